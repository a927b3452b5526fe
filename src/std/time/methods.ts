import * as $ from "../../runtime/index.ts";
import { type Signatures, signatures } from "../internal/signatures.ts";
import { Duration$type } from "./duration.ts";
import { Location } from "./location.ts";
import { Month$type, Weekday$type } from "./names.ts";

/** The method sets of `Time`, for its descriptor. */
export function timeMethods(time: $.Type): { methods: Signatures; pointerMethods: Signatures } {
  const bytes = $.byte.slice;
  return {
    methods: {
      ...signatures("Add Round Truncate", [Duration$type], [time]),
      ...signatures("AddDate", [$.int, $.int, $.int], [time]),
      ...signatures("After Before Equal", [time], [$.bool]),
      ...signatures("AppendBinary AppendText", [bytes], [bytes, $.error]),
      ...signatures("AppendFormat", [bytes, $.string], [bytes]),
      ...signatures("Clock", [], [$.int, $.int, $.int]),
      ...signatures("Compare", [time], [$.int]),
      ...signatures("Date", [], [$.int, Month$type, $.int]),
      ...signatures("Day Hour Minute Nanosecond Second Year YearDay", [], [$.int]),
      ...signatures("Format", [$.string], [$.string]),
      ...signatures("GoString String", [], [$.string]),
      ...signatures("GobEncode MarshalBinary MarshalJSON MarshalText", [], [bytes, $.error]),
      ...signatures("ISOWeek", [], [$.int, $.int]),
      ...signatures("In", [Location.$type.ptr], [time]),
      ...signatures("IsDST IsZero", [], [$.bool]),
      ...signatures("Local UTC", [], [time]),
      ...signatures("Location", [], [Location.$type.ptr]),
      ...signatures("Month", [], [Month$type]),
      ...signatures("Sub", [time], [Duration$type]),
      ...signatures("Unix UnixMicro UnixMilli UnixNano", [], [$.int64]),
      ...signatures("Weekday", [], [Weekday$type]),
      ...signatures("Zone", [], [$.string, $.int]),
      ...signatures("ZoneBounds", [], [time, time]),
    },
    pointerMethods: signatures("GobDecode UnmarshalBinary UnmarshalJSON UnmarshalText", [bytes], [$.error]),
  };
}
