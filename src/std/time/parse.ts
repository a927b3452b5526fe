import * as $ from "../../runtime/index.ts";
import { dateOf, daysInMonth, daysOf, isLeap, monthNames, secondsPerDay, weekdayNames } from "./calendar.ts";
import { isFraction, splitLayout } from "./layout.ts";
import { FixedZone, type Location, offsetOfName, offsetOfReading, UTC, zoneAt } from "./location.ts";
import { ParseError } from "./parse-error.ts";
import { quote } from "./quote.ts";

const zoneName =
  /ChST|MeST|GMT(?:[-+]0*(?:1?\d|2[0-3])(?!\d))?|[-+]0*(?:1?\d|2[0-3])(?!\d)|(?:WITA|[A-Z]{3,4}T|[A-Z]{3})(?![A-Z])/y;

/** Reads the elements of one value. A method gives false when the text does not fit. */
class Fields {
  readonly text: string;
  position = 0;
  /** The field whose value was read, but is impossible. */
  outOfRange = "";

  year = 0;
  month = -1;
  day = -1;
  yearDay = -1;
  hour = 0;
  minute = 0;
  second = 0;
  nanosecond = 0;
  half = "";
  isUTC = false;
  offset: number | undefined = undefined;
  zoneName = "";

  constructor(text: string) {
    this.text = text;
  }

  /** A run of spaces matches any run of spaces, or the end. */
  literal(expected: string): boolean {
    for (let i = 0; i < expected.length; i++) {
      if (expected[i] === " ") {
        if (this.take(/ +|$/y) === undefined) return false;
        while (expected[i + 1] === " ") i++;
      } else if (this.text[this.position] === expected[i]) this.position++;
      else return false;
    }
    return true;
  }

  element(element: string, next: string | undefined): boolean {
    const fewest = element[0] === "0" ? element.length : 1;
    switch (element) {
      case "2006":
        return (this.year = this.digits(4, 4)) >= 0;
      case "06": {
        const year = Number(this.take(/[-+\d]\d/y));
        this.year = year + (year >= 69 ? 1900 : 2000);
        return !Number.isNaN(year);
      }
      case "January":
      case "Jan":
        return (this.month = this.name(monthNames, element) + 1) > 0;
      case "01":
      case "1":
        return this.within((this.month = this.digits(fewest, 2)), 1, 12, "month");
      case "Monday":
      case "Mon":
        return this.name(weekdayNames, element) >= 0;
      case "02":
      case "_2":
      case "2":
        if (element === "_2") this.take(/ /y);
        return (this.day = this.digits(fewest, 2)) >= 0;
      case "002":
      case "__2":
        if (element === "__2") this.take(/ {1,2}/y);
        return (this.yearDay = this.digits(fewest, 3)) >= 0;
      case "15":
        return this.within((this.hour = this.digits(1, 2)), 0, 23, "hour");
      case "03":
      case "3":
        return this.within((this.hour = this.digits(fewest, 2)), 0, 12, "hour");
      case "04":
      case "4":
        return this.within((this.minute = this.digits(fewest, 2)), 0, 59, "minute");
      case "05":
      case "5":
        if (!this.within((this.second = this.digits(fewest, 2)), 0, 59, "second")) return false;
        // A fraction may follow the seconds even when the layout has none.
        return isFraction(next) || this.fraction(".9");
      case "PM":
      case "pm":
        this.half = this.take(element === "PM" ? /[AP]M/y : /[ap]m/y)?.toLowerCase() ?? "";
        return this.half !== "";
      case "MST":
        if (this.take(/UTC/y)) return (this.isUTC = true);
        return this.text.length - this.position >= 3 && (this.zoneName = this.take(zoneName) ?? "") !== "";
      default:
        return isFraction(element) ? this.fraction(element) : this.zoneOffset(element);
    }
  }

  /** Settles the month and day, and says what is wrong with them. */
  settleDate(): string | undefined {
    if (this.yearDay >= 0) {
      if (this.yearDay < 1 || this.yearDay > (isLeap(this.year) ? 366 : 365))
        return "day-of-year out of range";
      const [, month, day] = dateOf(daysOf(this.year, 1, this.yearDay));
      if (this.month >= 0 && this.month !== month) return "day-of-year does not match month";
      if (this.day >= 0 && this.day !== day) return "day-of-year does not match day";
      [this.month, this.day] = [month, day];
    }
    if (this.month < 0) this.month = 1;
    if (this.day < 0) this.day = 1;
    return this.day < 1 || this.day > daysInMonth(this.year, this.month) ? "day out of range" : undefined;
  }

  /** The Unix time at which a clock in UTC shows what was read. */
  reading(): number {
    const hour =
      this.half === "pm" && this.hour < 12
        ? this.hour + 12
        : this.half === "am" && this.hour === 12
          ? 0
          : this.hour;
    return (
      daysOf(this.year, this.month, this.day) * secondsPerDay + hour * 3600 + this.minute * 60 + this.second
    );
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  /** Gives -1 when there are too few. */
  private digits(fewest: number, most: number): number {
    let value = 0;
    for (let count = 0; count < most; count++, this.position++) {
      const digit = this.text.charCodeAt(this.position) - 48;
      if (!(digit >= 0 && digit <= 9)) return count < fewest ? -1 : value;
      value = value * 10 + digit;
    }
    return value;
  }

  private within(value: number, low: number, high: number, field: string): boolean {
    if (value >= 0 && (value < low || value > high)) this.outOfRange = field;
    return value >= low && value <= high;
  }

  private name(names: readonly string[], element: string): number {
    return names.findIndex((full) => {
      const name = element.length === 3 ? full.slice(0, 3) : full;
      const found = this.text.slice(this.position, this.position + name.length);
      if (found.toLowerCase() !== name.toLowerCase()) return false;
      this.position += name.length;
      return true;
    });
  }

  private fraction(element: string): boolean {
    let digits: string | undefined;
    if (element[1] === "9") {
      digits = this.take(/[.,]\d+/y)?.slice(1, 10);
      if (digits === undefined) return true;
    } else {
      const text = this.text.slice(this.position, (this.position += element.length));
      digits = text.slice(1, 10);
      if (text.length < element.length || !isFraction(text) || !/^[-+]?\d+$/.test(digits)) return false;
    }
    if (Number(digits) < 0) this.outOfRange = "fractional second";
    this.nanosecond = Math.abs(Number(digits)) * 10 ** (9 - digits.length);
    return this.outOfRange === "";
  }

  private zoneOffset(element: string): boolean {
    if (element[0] === "Z" && this.take(/Z/y)) return (this.isUTC = true);
    const start = this.position;
    const end = start + element.length;
    const stride = element[3] === ":" ? 3 : 2;
    if (end > this.text.length) return false;
    for (let at = start + 3; stride === 3 && at < end; at += 3) if (this.text[at] !== ":") return false;

    const values = [0, 0, 0];
    for (let i = 0, at = start + 1; at < end && values[0] >= 0 && values[1] >= 0; at += stride) {
      this.position = at;
      values[i++] = this.digits(2, 2);
    }
    this.position = end;
    const [hours, minutes, seconds] = values;
    if (hours > 24) this.outOfRange = "time zone offset hour";
    if (minutes > 60) this.outOfRange = "time zone offset minute";
    if (seconds > 60) this.outOfRange = "time zone offset second";
    const sign = this.text[start];
    const size = hours * 3600 + minutes * 60 + seconds;
    this.offset = sign === "-" ? 0 - size : size;
    return this.outOfRange === "" && Math.min(...values) >= 0 && (sign === "+" || sign === "-");
  }
}

/** Go matches byte by byte, which shows in where an error points. */
function unitPerByte(text: string): string {
  if (!/[\x80-\uffff]/.test(text)) return text;
  return Array.from($.encode(text), (byte) => String.fromCharCode(byte)).join("");
}

function fromUnits(units: string): string {
  return $.decode(Uint8Array.from(units, (unit) => unit.charCodeAt(0)));
}

type Parsed = [instant: number, nanosecond: number, location: Location | null];

/** `assumed` is the location of a value that names no zone; `local` gives meaning to one that does. */
export function parse(
  layout: string,
  value: string,
  assumed: Location | null,
  local: Location | null,
): Parsed | ParseError {
  const fields = new Fields(unitPerByte(value));
  const rest = (position: number): string => fromUnits(fields.text.slice(position));
  const fail = (element: string, position: number, problem?: string): ParseError =>
    new ParseError({
      Layout: layout,
      Value: value,
      LayoutElem: element,
      ValueElem: rest(position),
      Message: problem ? `: ${problem}` : "",
    });

  const parts = splitLayout(unitPerByte(layout));
  for (let i = 0; i < parts.length; i++) {
    const start = fields.position;
    if (i % 2 === 0) {
      if (!fields.literal(parts[i])) return fail(fromUnits(parts[i]), fields.position);
    } else if (!fields.element(parts[i], parts[i + 2])) {
      if (fields.outOfRange) return fail(parts[i], fields.position, `${fields.outOfRange} out of range`);
      return fail(parts[i], start);
    }
  }
  const { position } = fields;
  const problem =
    position < fields.text.length ? `extra text: ${quote(rest(position))}` : fields.settleDate();
  return problem ? fail("", position, problem) : locate(fields, assumed, local);
}

function locate(fields: Fields, assumed: Location | null, local: Location | null): Parsed {
  const { nanosecond, offset, zoneName: name } = fields;
  const reading = fields.reading();
  if (fields.isUTC) return [reading, nanosecond, UTC];
  if (offset !== undefined) {
    const zone = zoneAt(local, reading - offset);
    const isLocal = zone.offset === offset && (name === "" || name === zone.name);
    return [reading - offset, nanosecond, isLocal ? local : FixedZone(name, offset)];
  }
  if (name !== "") {
    const known = offsetOfName(local, name, reading);
    if (known !== undefined) return [reading - known, nanosecond, local];
    return [
      reading,
      nanosecond,
      FixedZone(name, name.startsWith("GMT") ? Number(name.slice(3)) * 3600 + 0 : 0),
    ];
  }
  if (assumed === null) throw $.panic("time: missing Location in call to Date");
  return [reading - offsetOfReading(assumed, reading), nanosecond, assumed];
}
