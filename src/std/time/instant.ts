// Arithmetic on the seconds of a `Time`, which may need all 64 bits.

import { secondsPerDay } from "./calendar.ts";
import { type Duration, saturate, Second } from "./duration.ts";
import type { Reading } from "./format.ts";
import { zoneAt } from "./location.ts";
import type { Time } from "./time.ts";
import type { Zone } from "./zones/rules.ts";

/** Seconds from the zero time to 1970. */
export const unixEpoch = 62_135_596_800;
/** The Unix time before which Go's calendar wraps round. */
const calendarStart = -9_223_372_028_741_760_000n;

export function sign(a: number | bigint, b: number | bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Stops at the ends of the range, so that adding never reverses the order of two times. */
export function addSeconds(seconds: number | bigint, more: number): number | bigint {
  if (typeof seconds === "number" && Number.isSafeInteger(seconds + more)) return seconds + more;
  const sum = BigInt(seconds) + BigInt(more);
  return sum < saturate(sum) ? saturate(sum) + 1n : saturate(sum);
}

/** How far the time is past a multiple of `d` since the zero time. */
export function excess(t: Time, d: Duration): Duration {
  return d > 0n ? (((BigInt(t.seconds) * Second + BigInt(t.nanoseconds)) % d) + d) % d : 0n;
}

export function instantOf(t: Time): number {
  return typeof t.seconds === "number" ? t.seconds - unixEpoch : Number(t.Unix());
}

export function zoneOf(t: Time): Zone {
  return zoneAt(t.loc, instantOf(t));
}

export function read(t: Time): Reading {
  const instant = instantOf(t);
  const zone = zoneAt(t.loc, instant);
  if (Math.abs(instant) < 2 ** 52) {
    const days = Math.floor((instant + zone.offset) / secondsPerDay);
    return { days, seconds: instant + zone.offset - days * secondsPerDay, zone };
  }
  const elapsed = BigInt.asUintN(64, t.Unix() + BigInt(zone.offset) - calendarStart);
  return { days: Number(elapsed / 86400n + calendarStart / 86400n), seconds: Number(elapsed % 86400n), zone };
}

export function narrow(n: number | bigint): number | bigint {
  return Number.isSafeInteger(Number(n)) ? Number(n) : n;
}
