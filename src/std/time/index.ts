export { Date, Now, Parse, ParseInLocation, Since, Unix, UnixMicro, UnixMilli, Until } from "./construct.ts";
export {
  Duration,
  Duration$type,
  Hour,
  Microsecond,
  Millisecond,
  Minute,
  Nanosecond,
  ParseDuration,
  Second,
} from "./duration.ts";
export {
  ANSIC,
  DateOnly,
  DateTime,
  Kitchen,
  Layout,
  RFC1123,
  RFC1123Z,
  RFC3339,
  RFC3339Nano,
  RFC822,
  RFC822Z,
  RFC850,
  RubyDate,
  Stamp,
  StampMicro,
  StampMilli,
  StampNano,
  TimeOnly,
  UnixDate,
} from "./layout.ts";
export {
  FixedZone,
  LoadLocation,
  LoadLocationFromTZData,
  Local,
  Location,
  set$Local,
  UTC,
} from "./location.ts";
export * from "./names.ts";
export { ParseError } from "./parse-error.ts";
export { Time } from "./time.ts";
export { After, AfterFunc, NewTicker, NewTimer, Sleep, Tick, Ticker, Timer } from "./timer.ts";
