// Zones from `Intl`, for hosts without zone files: browsers, Windows and bare containers.

import { dateOf, daysOf, secondsPerDay } from "../calendar.ts";
import type { Zone, ZoneRules } from "./rules.ts";

/** A locale abbreviates only the zones that its speakers know. */
const locales = ["en-US", "en-GB", "en-AU", "en-IN", "en-ZA", "en-CA", "en-HK", "ja-JP", "id-ID"];

/** Abbreviations that no locale has, or that differ from the zone database's. */
const abbreviations: Record<string, string | undefined> = {
  "China Standard Time": "CST",
  "Cuba Daylight Time": "CDT",
  "Cuba Standard Time": "CST",
  "Gulf Standard Time": "+04",
  "Irish Standard Time": "IST",
  "Israel Daylight Time": "IDT",
  "Israel Standard Time": "IST",
  "Korean Standard Time": "KST",
  "Moscow Standard Time": "MSK",
  "Pakistan Standard Time": "PKT",
  "Philippine Standard Time": "PST",
  "Taipei Standard Time": "CST",
  "Taiwan Standard Time": "CST",
};

/** No zone changed before 1800, and `Date` ends after the year 275760. */
const firstChange = -5_364_662_400;
const lastInstant = 8_640_000_000_000;
const week = 7 * secondsPerDay;

function numericName(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  const digits = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, "0");
  return (offset < 0 ? "-" : "+") + digits.replace(/00$/, "");
}

/** The rules of an IANA zone, or of the host's own when no name is given. */
export function intlRules(timeZone?: string): ZoneRules | undefined {
  try {
    const canonical = new Intl.DateTimeFormat("en-US", { timeZone }).resolvedOptions().timeZone;
    // Unlike Go, `Intl` ignores case and accepts bare offsets.
    const miscased = canonical !== timeZone && canonical?.toLowerCase() === timeZone?.toLowerCase();
    if (timeZone !== undefined && (miscased || /^[-+]/.test(timeZone))) return undefined;
  } catch {
    return undefined;
  }

  const formats = new Map<string, Intl.DateTimeFormat>();
  function label(instant: number, timeZoneName: "short" | "long" | "longOffset", locale = "en-US"): string {
    let format = formats.get(locale + timeZoneName);
    if (!format)
      formats.set(
        locale + timeZoneName,
        (format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName })),
      );
    const parts = format.formatToParts(Math.min(Math.max(instant, firstChange), lastInstant) * 1000);
    return parts.find((part) => part.type === "timeZoneName")!.value;
  }

  function offsetAt(instant: number): number {
    const text = label(instant, "longOffset");
    const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d+/g) ?? []).map(Number);
    const offset = hours * 3600 + minutes * 60 + seconds;
    return text.includes("+") ? offset : 0 - offset;
  }

  function nameAt(instant: number, offset: number): string {
    const listed = abbreviations[label(instant, "long")];
    if (listed) return listed;
    for (const locale of locales) {
      const name = label(instant, "short", locale);
      if (/^[A-Z]{3,5}$/.test(name)) return name;
    }
    return offset % 60 === 0 ? numericName(offset) : "LMT";
  }

  function seasons(instant: number): number[] {
    const [year] = dateOf(Math.floor(instant / secondsPerDay));
    return [1, 7].map((month) => daysOf(year, month, 1) * secondsPerDay);
  }

  /** Asking `Intl` is slow, so names are found only when read. */
  function zoneAt(instant: number): Zone {
    const offset = offsetAt(instant);
    let name: string | undefined;
    return {
      offset,
      get name() {
        return (name ??= nameAt(instant, offset));
      },
      get isDST() {
        const long = label(instant, "long");
        if (long.startsWith("GMT")) return offset > Math.min(...seasons(instant).map(offsetAt));
        return /Daylight|Summer/.test(long);
      },
    };
  }

  /** The first instant of the nearest change of offset in one direction. */
  function change(instant: number, step: number, limit: number): number {
    const offset = offsetAt(instant);
    for (let same = instant; (limit - same) * step > 0; same += step) {
      let other = same + step;
      if (offsetAt(other) === offset) continue;
      while (Math.abs(other - same) > 1) {
        const middle = Math.floor((same + other) / 2);
        if (offsetAt(middle) === offset) same = middle;
        else other = middle;
      }
      return Math.max(same, other);
    }
    return step * Infinity;
  }

  let recent: { instant: number; zone: Zone } | undefined;
  return {
    at(instant) {
      if (recent?.instant !== instant) recent = { instant, zone: zoneAt(instant) };
      return recent.zone;
    },
    bounds(instant) {
      // From 2100 on, each year repeats the one before.
      const settled = 4_102_444_800;
      const next = change(Math.max(instant, firstChange), week, Math.max(instant, settled) + 53 * week);
      const from = next === Infinity ? Math.min(instant, settled) : instant;
      return [change(from, -week, firstChange), next];
    },
    known: (instant) => [instant, ...seasons(instant), ...seasons(Date.now() / 1000)].map(zoneAt),
  };
}
