// The POSIX `TZ` notation, such as "EST5EDT,M3.2.0,M11.1.0", with which a zone file covers the future.

import { dateOf, daysInMonth, daysOf, floorMod, isLeap, secondsPerDay, weekdayOf } from "../calendar.ts";
import type { Zone, ZoneRules } from "./rules.ts";

const notation =
  /^(<[^>]*>|[^-+,\d]{3,})([-+]?[\d:]+)(?:(<[^>]*>|[^-+,\d]{3,})([-+]?[\d:]+)?(?:[,;]([JM]?[\d.]+)(?:\/([-+]?[\d:]+))?,([JM]?[\d.]+)(?:\/([-+]?[\d:]+))?)?)?$/;

function secondsOf(clock: string): number {
  const [hours, minutes = 0, seconds = 0] = clock.replace(/^[-+]/, "").split(":").map(Number);
  const total = hours * 3600 + minutes * 60 + seconds;
  return clock[0] === "-" ? 0 - total : total;
}

function dayOf(rule: string, year: number): number {
  const [n, week, weekday] = rule.replace(/^[JM]/, "").split(".").map(Number);
  if (rule[0] === "J") return daysOf(year, 1, isLeap(year) && n >= 60 ? n + 1 : n);
  if (rule[0] !== "M") return daysOf(year, 1, n + 1);
  const first = daysOf(year, n, 1);
  const later = floorMod(weekday - weekdayOf(first), 7) + 7 * (week - 1);
  return first + (later < daysInMonth(year, n) ? later : later - 7);
}

export function posixRules(text: string): ZoneRules | undefined {
  const match = notation.exec(text);
  if (!match) return undefined;
  const [, name, west, summerName, summerWest] = match;
  const [fromDay = "M3.2.0", fromClock = "2", toDay = "M11.1.0", toClock = "2"] = match.slice(5);
  const bare = (quoted: string): string => quoted.replace(/^<|>$/g, "");
  const standard: Zone = { name: bare(name), offset: 0 - secondsOf(west), isDST: false };
  if (!summerName)
    return { at: () => standard, bounds: () => [-Infinity, Infinity], known: () => [standard] };

  const offset = summerWest ? 0 - secondsOf(summerWest) : standard.offset + 3600;
  const summer: Zone = { name: bare(summerName), offset, isDST: true };

  // As in Go, a period also ends with the year.
  function period(instant: number): [Zone, number, number] {
    const [year] = dateOf(Math.floor(instant / secondsPerDay));
    const from = dayOf(fromDay, year) * secondsPerDay + secondsOf(fromClock) - standard.offset;
    const to = dayOf(toDay, year) * secondsPerDay + secondsOf(toClock) - summer.offset;
    const [outer, inner, start, end] =
      from <= to ? [standard, summer, from, to] : [summer, standard, to, from];
    const newYear = daysOf(year, 1, 1) * secondsPerDay;
    if (instant < start) return [outer, newYear, start];
    return instant < end ? [inner, start, end] : [outer, end, newYear + 365 * secondsPerDay];
  }
  return {
    at: (instant) => period(instant)[0],
    bounds: (instant) => period(instant).slice(1) as [number, number],
    known: () => [standard, summer],
  };
}
