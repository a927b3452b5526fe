import { dateOf, monthNames, weekdayNames, weekdayOf, yearDayOf } from "./calendar.ts";
import { isFraction, splitLayout } from "./layout.ts";
import type { Zone } from "./zones/rules.ts";

/** What a calendar and a clock show. */
export interface Reading {
  days: number;
  /** Since midnight. */
  seconds: number;
  zone: Zone;
}

export function pad(n: number, width: number): string {
  return n < 0 ? "-" + pad(-n, width) : String(n).padStart(width, "0");
}

function formatOffset(element: string, offset: number): string {
  if (offset === 0 && element[0] === "Z") return "Z";
  const west = offset <= -60;
  const size = west ? -offset : offset;
  const separator = element[3] === ":" ? ":" : "";
  let text = (west ? "-" : "+") + pad(Math.trunc(size / 3600), 2);
  if (element.length > 3) text += separator + pad(Math.trunc(size / 60) % 60, 2);
  if (element.length > 6) text += separator + pad(size % 60, 2);
  return text;
}

function formatFraction(element: string, nanoseconds: number): string {
  const text = element[0] + pad(nanoseconds, 9).slice(0, element.length - 1);
  return element[1] === "9" ? text.replace(/[.,]?0*$/, "") : text;
}

export function format(layout: string, { days, seconds, zone }: Reading, nanoseconds: number): string {
  const [year, month, day] = dateOf(days);
  const hour = Math.floor(seconds / 3600);
  const minute = Math.floor(seconds / 60) % 60;

  function show(element: string): string | number {
    switch (element) {
      case "2006":
        return pad(year, 4);
      case "06":
        return pad(Math.abs(year) % 100, 2);
      case "January":
        return monthNames[month - 1];
      case "Jan":
        return monthNames[month - 1].slice(0, 3);
      case "01":
        return pad(month, 2);
      case "1":
        return month;
      case "Monday":
        return weekdayNames[weekdayOf(days)];
      case "Mon":
        return weekdayNames[weekdayOf(days)].slice(0, 3);
      case "02":
        return pad(day, 2);
      case "_2":
        return String(day).padStart(2);
      case "2":
        return day;
      case "002":
        return pad(yearDayOf(days), 3);
      case "__2":
        return String(yearDayOf(days)).padStart(3);
      case "15":
        return pad(hour, 2);
      case "03":
        return pad(hour % 12 || 12, 2);
      case "3":
        return hour % 12 || 12;
      case "04":
        return pad(minute, 2);
      case "4":
        return minute;
      case "05":
        return pad(seconds % 60, 2);
      case "5":
        return seconds % 60;
      case "PM":
        return hour < 12 ? "AM" : "PM";
      case "pm":
        return hour < 12 ? "am" : "pm";
      case "MST":
        return zone.name || formatOffset("-0700", zone.offset);
      default:
        return isFraction(element)
          ? formatFraction(element, nanoseconds)
          : formatOffset(element, zone.offset);
    }
  }

  const parts = splitLayout(layout);
  let text = parts[0];
  for (let i = 1; i < parts.length; i += 2) text += show(parts[i]) + parts[i + 1];
  return text;
}
