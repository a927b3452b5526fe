// The ways to make a `Time`.

import * as $ from "../../runtime/index.ts";
import { daysOf, secondsPerDay } from "./calendar.ts";
import { current } from "../../runtime/tasks/goroutine.ts";
import { monotonicNow, wallNow } from "./clock.ts";
import { type Duration, saturate, Second } from "./duration.ts";
import { narrow, unixEpoch } from "./instant.ts";
import { Local, type Location, offsetOfReading, UTC } from "./location.ts";
import type { Month } from "./names.ts";
import { parse } from "./parse.ts";
import { Time } from "./time.ts";

/** `seconds` counts from the zero time. */
export function timeOf(seconds: number | bigint, nanoseconds: number, location: Location | null): Time {
  const t = new Time();
  t.ext = narrow(seconds);
  t.wall = nanoseconds;
  t.loc = location === UTC ? null : location;
  return t;
}

export function fromUnix(seconds: bigint, nanoseconds: number, location: Location | null): Time {
  return timeOf(BigInt.asIntN(64, seconds + BigInt(unixEpoch)), nanoseconds, location);
}

function floorDivide(n: bigint, d: bigint): [quotient: bigint, remainder: number] {
  const remainder = ((n % d) + d) % d;
  return [(n - remainder) / d, Number(remainder)];
}

export function Unix(sec: bigint, nsec: bigint): Time {
  const [carry, nanoseconds] = floorDivide(nsec, Second);
  return fromUnix(sec + carry, nanoseconds, Local);
}

export function UnixMilli(msec: bigint): Time {
  return Unix(0n, msec * 1_000_000n);
}

export function UnixMicro(usec: bigint): Time {
  return Unix(0n, usec * 1000n);
}

export function Now(): Time {
  if (current.bubble) return Unix(0n, current.bubble.now());
  const milliseconds = performance.now();
  const [seconds, nanoseconds] = wallNow(milliseconds);
  const t = timeOf(seconds + unixEpoch, nanoseconds, null);
  t.loc = Local;
  return t.withMonotonic(monotonicNow(milliseconds));
}

export function Since(t: Time): Duration {
  return t.monotonic === null || current.bubble ? Now().Sub(t) : saturate(monotonicNow() - t.monotonic);
}

export function Until(t: Time): Duration {
  return t.monotonic === null || current.bubble ? t.Sub(Now()) : saturate(t.monotonic - monotonicNow());
}

/** Up to this size, no product below leaves the safe integers. */
const small = 1e8;

export function Date(
  year: number,
  month: Month,
  day: number,
  hour: number,
  min: number,
  sec: number,
  nsec: number,
  loc: Location | null,
): Time {
  if (loc === null) throw $.panic("time: missing Location in call to Date");
  const parts = [year, month, day, hour, min, sec];
  if (nsec >= 0 && nsec < 1e9 && parts.every((n) => n > -small && n < small)) {
    const reading = daysOf(year, month, day) * secondsPerDay + hour * 3600 + min * 60 + sec;
    return timeOf(reading - offsetOfReading(loc, reading) + unixEpoch, nsec, loc);
  }
  const [y, m, d, h, mi, s] = parts.map((n) => $.toBigInt(n));
  const [carry, nanoseconds] = floorDivide($.toBigInt(nsec), Second);
  // The calendar repeats every 400 years, which are 4800 months or 146097 days.
  const [cycles, months] = floorDivide(y * 12n + m, 4800n);
  const days = cycles * 146097n + BigInt(daysOf(0, months, 0)) + d;
  const reading = BigInt.asIntN(64, ((days * 24n + h) * 60n + mi) * 60n + s + carry);
  return fromUnix(reading - BigInt(offsetOfReading(loc, Number(reading))), nanoseconds, loc);
}

function parseTime(
  layout: string,
  value: string,
  assumed: Location | null,
  local: Location | null,
): [Time, $.error] {
  const parsed = parse(layout, value, assumed, local);
  if (!Array.isArray(parsed)) return [new Time(), parsed];
  return [timeOf(parsed[0] + unixEpoch, parsed[1], parsed[2]), null];
}

export function Parse(layout: string, value: string): [Time, $.error] {
  return parseTime(layout, value, UTC, Local);
}

export function ParseInLocation(layout: string, value: string, loc: Location | null): [Time, $.error] {
  return parseTime(layout, value, loc, loc);
}
