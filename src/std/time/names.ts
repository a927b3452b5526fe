import * as $ from "../../runtime/index.ts";
import { monthNames, weekdayNames } from "./calendar.ts";

function unknown(kind: string, value: number): string {
  return `%!${kind}(${BigInt.asUintN(64, $.toBigInt(value))})`;
}

export type Month = number;
export const Month = {
  String: (m: Month): string => monthNames[Number(m) - 1] ?? unknown("Month", m),
};
export const Month$type: $.Type<Month> = /* @__PURE__ */ $.named("time.Month", () => ({
  underlying: $.int,
  methods: { String: $.funcOf([], [$.string]) },
  holder: Month,
}));

export type Weekday = number;
export const Weekday = {
  String: (d: Weekday): string => weekdayNames[d] ?? unknown("Weekday", d),
};
export const Weekday$type: $.Type<Weekday> = /* @__PURE__ */ $.named("time.Weekday", () => ({
  underlying: $.int,
  methods: { String: $.funcOf([], [$.string]) },
  holder: Weekday,
}));

export const January: Month = 1;
export const February: Month = 2;
export const March: Month = 3;
export const April: Month = 4;
export const May: Month = 5;
export const June: Month = 6;
export const July: Month = 7;
export const August: Month = 8;
export const September: Month = 9;
export const October: Month = 10;
export const November: Month = 11;
export const December: Month = 12;

export const Sunday: Weekday = 0;
export const Monday: Weekday = 1;
export const Tuesday: Weekday = 2;
export const Wednesday: Weekday = 3;
export const Thursday: Weekday = 4;
export const Friday: Weekday = 5;
export const Saturday: Weekday = 6;
