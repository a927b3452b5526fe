import * as $ from "../../runtime/index.ts";
import { dateOf, isoWeekOf, monthNames, weekdayOf, yearDayOf } from "./calendar.ts";
import { Date, fromUnix, timeOf } from "./construct.ts";
import { type Duration, saturate, Second } from "./duration.ts";
import { format, pad } from "./format.ts";
import { addSeconds, excess, instantOf, narrow, read, sign, zoneOf } from "./instant.ts";
import { Local, Location, rulesOf, UTC } from "./location.ts";
import { appendBinary, appendText, unmarshalBinary, unmarshalJSON, unmarshalText } from "./marshal.ts";
import { timeMethods } from "./methods.ts";
import type { Month, Weekday } from "./names.ts";
import { quote } from "./quote.ts";

/** Go keeps a monotonic reading only for 2^33 seconds from 1885. */
const monotonicEpoch = 59_453_308_800;

type Bytes = $.Slice<number>;

export class Time extends $.Struct {
  static $type: $.Type<Time> = /* @__PURE__ */ $.struct("time.Time", Time, () => ({
    fields: { wall: $.uint, ext: $.int, loc: Location.$type.ptr },
    ...timeMethods(Time.$type),
  }));

  // These hold what Go's do, since `fmt` shows them and a type defined as `Time` has nothing else. Usually they are
  // the nanoseconds and the seconds. With a monotonic reading, that is `ext`, and `wall` is a bigint that packs both.
  declare wall: number | bigint;
  declare ext: number | bigint;
  /** Null for UTC, so that equal times in it are `==`. */
  declare loc: Location | null;

  constructor(init?: Partial<Time>) {
    super();
    this.wall = init?.wall ?? 0;
    this.ext = init?.ext ?? 0;
    this.loc = init?.loc ?? null;
  }

  /** Since the zero time; a bigint only when it is not a safe integer. */
  get seconds(): number | bigint {
    return typeof this.wall === "number"
      ? this.ext
      : Number(BigInt.asUintN(33, this.wall >> 30n)) + monotonicEpoch;
  }

  get nanoseconds(): number {
    return typeof this.wall === "number" ? this.wall : Number(BigInt.asUintN(30, this.wall));
  }

  get monotonic(): bigint | null {
    return typeof this.wall === "number" ? null : BigInt(this.ext);
  }

  /** Adds the reading, if there is room for it. */
  withMonotonic(reading: bigint): this {
    const since = Number(this.seconds) - monotonicEpoch;
    if (since < 0 || since >= 2 ** 33 || reading !== saturate(reading)) return this;
    this.wall = (BigInt(2 ** 33 + since) << 30n) | BigInt(this.nanoseconds);
    this.ext = narrow(reading);
    return this;
  }

  override clone(): this {
    return new Time(this) as this;
  }

  override assign(source: Time): this {
    this.wall = source.wall;
    this.ext = source.ext;
    this.loc = source.loc;
    return this;
  }

  override equals(other: Time): boolean {
    return this.wall === other.wall && this.ext === other.ext && this.loc === other.loc;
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
    return this.monotonic === null ? later : later.withMonotonic(this.monotonic + d);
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
