import * as $ from "../../runtime/index.ts";
import { perRelease } from "../../runtime/release.ts";
import { applyDelta, LowerCase, MaxCase, TitleCase, To, UpperCase } from "./case.ts";
import * as data from "./data.ts";
import { unpackCases } from "./packed.ts";

export const d$type: $.Type<$.FixedArray<number>> = /* @__PURE__ */ $.named("unicode.d", () => ({
  underlying: $.arrayOf($.rune, MaxCase),
}));

export class CaseRange extends $.Struct {
  static $type: $.Type<CaseRange> = /* @__PURE__ */ $.struct("unicode.CaseRange", CaseRange, () => ({
    fields: { Lo: $.uint32, Hi: $.uint32, Delta: d$type },
  }));

  declare Lo: number;
  declare Hi: number;
  declare Delta: $.FixedArray<number>;

  constructor(init: Partial<CaseRange> = {}) {
    super();
    this.Lo = init.Lo ?? 0;
    this.Hi = init.Hi ?? 0;
    this.Delta = init.Delta ?? $.makeArray($.rune, MaxCase);
  }
}

function caseRanges(packed: string): $.Slice<CaseRange> {
  const rows = unpackCases(packed);
  const ranges: CaseRange[] = [];
  for (let i = 0; i < rows.length; i += 5) {
    const Delta = $.makeArray($.rune, MaxCase, rows.slice(i + 2, i + 5));
    ranges.push(new CaseRange({ Lo: rows[i], Hi: rows[i + 1], Delta }));
  }
  return $.slice(ranges);
}

function toSpecial(special: SpecialCase, toCase: number, r: number): number {
  for (const { Lo, Hi, Delta } of special) {
    if (r >= Lo && r <= Hi) return applyDelta(toCase, r, Lo, Delta.at(toCase));
  }
  return To(toCase, r);
}

export type SpecialCase = $.Slice<CaseRange>;

export const SpecialCase = {
  ToUpper: (special: SpecialCase, r: number): number => toSpecial(special, UpperCase, r),
  ToLower: (special: SpecialCase, r: number): number => toSpecial(special, LowerCase, r),
  ToTitle: (special: SpecialCase, r: number): number => toSpecial(special, TitleCase, r),
};

export const SpecialCase$type: $.Type<SpecialCase> = /* @__PURE__ */ $.named("unicode.SpecialCase", () => {
  const mapping = $.funcOf([$.rune], [$.rune]);
  return {
    underlying: CaseRange.$type.slice,
    methods: { ToLower: mapping, ToTitle: mapping, ToUpper: mapping },
    holder: SpecialCase,
  };
});

export let CaseRanges: $.Slice<CaseRange> = /* @__PURE__ */ perRelease(
  () => caseRanges(data.cases),
  (ranges) => (CaseRanges = ranges),
);
export const TurkishCase: SpecialCase = /* @__PURE__ */ caseRanges(data.turkishCases);
export const AzeriCase: SpecialCase = TurkishCase;
