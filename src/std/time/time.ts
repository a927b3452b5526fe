import * as $ from "../../runtime/index.ts";
import { dateOf, isoWeekOf, monthNames, secondsPerDay, weekdayOf, yearDayOf } from "./calendar.ts";
import { Date, fromUnix, timeOf } from "./construct.ts";
import { type Duration, saturate, Second } from "./duration.ts";
import { format, pad, type Reading } from "./format.ts";
import { Local, Location, rulesOf, UTC, zoneAt } from "./location.ts";
import { appendBinary, appendText, unmarshalBinary, unmarshalJSON, unmarshalText } from "./marshal.ts";
import { timeMethods } from "./methods.ts";
import type { Month, Weekday } from "./names.ts";
import { quote } from "./quote.ts";
import type { Zone } from "./zones/rules.ts";

/** Seconds from the zero time to 1970. */
export const unixEpoch = 62_135_596_800;
/** Go keeps a monotonic reading only for 2^33 seconds from 1885. */
const monotonicEpoch = 59_453_308_800;
/** The Unix time before which Go's calendar wraps round. */
const calendarStart = -9_223_372_028_741_760_000n;

type Bytes = $.Slice<number>;

export class Time extends $.Struct {
  static $type: $.Type<Time> = /* @__PURE__ */ $.struct("time.Time", Time, () => ({
    fields: { wall: $.uint64, ext: $.int64, loc: Location.$type.ptr },
    ...timeMethods(Time.$type),
  }));

  /** Since the zero time; a bigint only when it is not a safe integer. */
  declare seconds: number | bigint;
  declare nanoseconds: number;
  /** Null for UTC, so that equal times in it are `==`. */
  declare loc: Location | null;
  declare monotonic: bigint | null;

  constructor(init: Partial<Time> = {}) {
    super();
    this.seconds = init.seconds ?? 0;
    this.nanoseconds = init.nanoseconds ?? 0;
    this.loc = init.loc ?? null;
    this.monotonic = init.monotonic ?? null;
  }

  // Go's own fields, which `fmt` and `reflect` show.
  get wall(): bigint {
    const packed = this.monotonic === null ? 0n : 2n ** 33n + BigInt(this.seconds) - BigInt(monotonicEpoch);
    return (packed << 30n) + BigInt(this.nanoseconds);
  }

  set wall(wall: bigint) {
    this.nanoseconds = Number(BigInt.asUintN(30, wall));
    this.monotonic = wall >> 63n ? 0n : null;
    this.seconds = Number(BigInt.asUintN(33, wall >> 30n)) + monotonicEpoch;
  }

  get ext(): bigint {
    return this.monotonic ?? BigInt(this.seconds);
  }

  /** Follows `wall`, when a type defined as `Time` is converted back. */
  set ext(ext: bigint) {
    if (this.monotonic !== null) this.monotonic = ext;
    else this.seconds = Number.isSafeInteger(Number(ext)) ? Number(ext) : ext;
  }

  override clone(): this {
    return new Time(this) as this;
  }

  override assign(source: Time): this {
    this.seconds = source.seconds;
    this.nanoseconds = source.nanoseconds;
    this.loc = source.loc;
    this.monotonic = source.monotonic;
    return this;
  }

  override equals(other: Time): boolean {
    return (
      this.seconds === other.seconds &&
      this.nanoseconds === other.nanoseconds &&
      this.loc === other.loc &&
      this.monotonic === other.monotonic
    );
  }

  toJSON(): string {
    return this.Format("2006-01-02T15:04:05.999999999Z07:00");
  }

  IsZero(): boolean {
    return this.seconds === 0 && this.nanoseconds === 0;
  }
  After(u: Time): boolean {
    return this.Compare(u) > 0;
  }
  Before(u: Time): boolean {
    return this.Compare(u) < 0;
  }
  Equal(u: Time): boolean {
    return this.Compare(u) === 0;
  }

  Compare(u: Time): number {
    if (this.monotonic !== null && u.monotonic !== null) return sign(this.monotonic, u.monotonic);
    return sign(this.seconds, u.seconds) || sign(this.nanoseconds, u.nanoseconds);
  }

  Add(d: Duration): Time {
    const whole = Number(d / Second);
    const sum = this.nanoseconds + Number(d % Second);
    const carry = Math.floor(sum / 1e9);
    const later = timeOf(addSeconds(this.seconds, whole + carry), sum - carry * 1e9, this.loc);
    if (
      this.monotonic !== null &&
      later.seconds >= monotonicEpoch &&
      later.seconds < monotonicEpoch + 2 ** 33
    ) {
      const monotonic = this.monotonic + d;
      if (monotonic === saturate(monotonic)) later.monotonic = monotonic;
    }
    return later;
  }

  Sub(u: Time): Duration {
    if (this.monotonic !== null && u.monotonic !== null) return saturate(this.monotonic - u.monotonic);
    return saturate(
      (BigInt(this.seconds) - BigInt(u.seconds)) * Second + BigInt(this.nanoseconds - u.nanoseconds),
    );
  }

  AddDate(years: number, months: number, days: number): Time {
    const [year, month, day] = this.Date();
    const [hour, minute, second] = this.Clock();
    const sum = (a: number, b: number): number => (typeof b === "bigint" ? $.wide(BigInt(a) + b) : a + b);
    return Date(
      sum(year, years),
      sum(month, months),
      sum(day, days),
      hour,
      minute,
      second,
      this.nanoseconds,
      this.Location(),
    );
  }

  Truncate(d: Duration): Time {
    return this.In(this.Location()).Add(-excess(this, d));
  }

  Round(d: Duration): Time {
    const past = excess(this, d);
    return this.In(this.Location()).Add(d > 0n && 2n * past >= d ? d - past : -past);
  }

  Date(): [year: number, month: Month, day: number] {
    return dateOf(read(this).days);
  }
  Year(): number {
    return this.Date()[0];
  }
  Month(): Month {
    return this.Date()[1];
  }
  Day(): number {
    return this.Date()[2];
  }
  Weekday(): Weekday {
    return weekdayOf(read(this).days);
  }
  YearDay(): number {
    return yearDayOf(read(this).days);
  }
  ISOWeek(): [year: number, week: number] {
    return isoWeekOf(read(this).days);
  }

  Clock(): [hour: number, min: number, sec: number] {
    const { seconds } = read(this);
    return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  }

  Hour(): number {
    return this.Clock()[0];
  }
  Minute(): number {
    return this.Clock()[1];
  }
  Second(): number {
    return this.Clock()[2];
  }
  Nanosecond(): number {
    return this.nanoseconds;
  }

  Unix(): bigint {
    return BigInt.asIntN(64, BigInt(this.seconds) - 62_135_596_800n);
  }
  UnixMilli(): bigint {
    return BigInt.asIntN(64, this.Unix() * 1000n + BigInt(Math.floor(this.nanoseconds / 1e6)));
  }
  UnixMicro(): bigint {
    return BigInt.asIntN(64, this.Unix() * 1_000_000n + BigInt(Math.floor(this.nanoseconds / 1e3)));
  }
  UnixNano(): bigint {
    return BigInt.asIntN(64, this.Unix() * Second + BigInt(this.nanoseconds));
  }

  UTC(): Time {
    return timeOf(this.seconds, this.nanoseconds, null);
  }
  Local(): Time {
    return timeOf(this.seconds, this.nanoseconds, Local);
  }

  In(loc: Location | null): Time {
    if (loc === null) throw $.panic("time: missing Location in call to Time.In");
    return timeOf(this.seconds, this.nanoseconds, loc);
  }

  Location(): Location {
    return this.loc ?? UTC;
  }
  IsDST(): boolean {
    return zoneOf(this).isDST;
  }

  Zone(): [name: string, offset: number] {
    const { name, offset } = zoneOf(this);
    return [name, offset];
  }

  ZoneBounds(): [start: Time, end: Time] {
    const [start, end] = rulesOf(this.loc)?.bounds(instantOf(this)) ?? [-Infinity, Infinity];
    const at = (bound: number): Time =>
      Number.isFinite(bound) ? fromUnix(BigInt(bound), 0, this.loc) : new Time();
    return [at(start), at(end)];
  }

  Format(layout: string): string {
    return format(layout, read(this), this.nanoseconds);
  }
  AppendFormat(b: Bytes, layout: string): Bytes {
    return $.appendString(b, this.Format(layout));
  }

  String(): string {
    const text = this.Format("2006-01-02 15:04:05.999999999 -0700 MST");
    if (this.monotonic === null) return text;
    const size = this.monotonic < 0n ? -this.monotonic : this.monotonic;
    return `${text} m=${this.monotonic < 0n ? "-" : "+"}${size / Second}.${pad(Number(size % Second), 9)}`;
  }

  GoString(): string {
    const [year, month, day] = this.Date();
    const location =
      this.loc === null ? "UTC" : this.loc === Local ? "Local" : `Location(${quote(this.loc.name)})`;
    const parts = [
      year,
      `time.${monthNames[month - 1]}`,
      day,
      ...this.Clock(),
      this.nanoseconds,
      `time.${location}`,
    ];
    return `time.Date(${parts.join(", ")})`;
  }

  AppendBinary(b: Bytes): [Bytes, $.error] {
    return appendBinary(this, b);
  }

  MarshalBinary(): [Bytes, $.error] {
    return appendBinary(this, $.nilSlice);
  }
  GobEncode(): [Bytes, $.error] {
    return this.MarshalBinary();
  }
  UnmarshalBinary(data: Bytes): $.error {
    return unmarshalBinary(this, data);
  }
  GobDecode(data: Bytes): $.error {
    return unmarshalBinary(this, data);
  }
  AppendText(b: Bytes): [Bytes, $.error] {
    return appendText(this, b, "AppendText");
  }
  MarshalText(): [Bytes, $.error] {
    return appendText(this, $.nilSlice, "MarshalText");
  }
  MarshalJSON(): [Bytes, $.error] {
    return appendText(this, $.nilSlice, "MarshalJSON", '"');
  }
  UnmarshalText(data: Bytes): $.error {
    return unmarshalText(this, $.fromBytes(data));
  }
  UnmarshalJSON(data: Bytes): $.error {
    return unmarshalJSON(this, $.fromBytes(data));
  }
}

function sign(a: number | bigint, b: number | bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Stops at the ends of the range, so that adding never reverses the order of two times. */
function addSeconds(seconds: number | bigint, more: number): number | bigint {
  if (typeof seconds === "number" && Number.isSafeInteger(seconds + more)) return seconds + more;
  const sum = BigInt(seconds) + BigInt(more);
  return sum < saturate(sum) ? saturate(sum) + 1n : saturate(sum);
}

/** How far the time is past a multiple of `d` since the zero time. */
function excess(t: Time, d: Duration): Duration {
  return d > 0n ? (((BigInt(t.seconds) * Second + BigInt(t.nanoseconds)) % d) + d) % d : 0n;
}

function instantOf(t: Time): number {
  return typeof t.seconds === "number" ? t.seconds - unixEpoch : Number(t.Unix());
}

function zoneOf(t: Time): Zone {
  return zoneAt(t.loc, instantOf(t));
}

function read(t: Time): Reading {
  const instant = instantOf(t);
  const zone = zoneAt(t.loc, instant);
  if (Math.abs(instant) < 2 ** 52) {
    const days = Math.floor((instant + zone.offset) / secondsPerDay);
    return { days, seconds: instant + zone.offset - days * secondsPerDay, zone };
  }
  const elapsed = BigInt.asUintN(64, t.Unix() + BigInt(zone.offset) - calendarStart);
  return { days: Number(elapsed / 86400n + calendarStart / 86400n), seconds: Number(elapsed % 86400n), zone };
}
