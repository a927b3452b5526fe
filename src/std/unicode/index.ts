import * as $ from "../../runtime/index.ts";
import { isSince, perRelease } from "../../runtime/release.ts";
import type { RangeTable } from "./ranges.ts";
import { L, M, N, P, S, Zs } from "./tables.ts";

export {
  LowerCase,
  MaxCase,
  SimpleFold,
  TitleCase,
  To,
  ToLower,
  ToTitle,
  ToUpper,
  UpperCase,
  UpperLower,
} from "./case.ts";
export * from "./classes.ts";
export * from "./groups.ts";
export { In, Is, IsOneOf, Range16, Range32, RangeTable } from "./ranges.ts";
export * from "./special-case.ts";
export * from "./tables.ts";

export const MaxRune = 0x10ffff;
export const ReplacementChar = 0xfffd;
export const MaxASCII = 0x7f;
export const MaxLatin1 = 0xff;
export let Version: string = /* @__PURE__ */ perRelease(
  () => (isSince(27) ? "17.0.0" : "15.0.0"),
  (version) => (Version = version),
);

export const GraphicRanges: $.Slice<RangeTable | null> = /* @__PURE__ */ $.slice<RangeTable | null>([
  L,
  M,
  N,
  P,
  S,
  Zs,
]);
export const PrintRanges: $.Slice<RangeTable | null> = /* @__PURE__ */ $.slice<RangeTable | null>([
  L,
  M,
  N,
  P,
  S,
]);
