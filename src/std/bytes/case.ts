import * as $ from "../../runtime/index.ts";
import * as strings from "../strings/case.ts";
import type { SpecialCase } from "../unicode/special-case.ts";
import type { Bytes } from "./search.ts";

function viaString(s: Bytes, change: (text: string) => string): Bytes {
  return $.after(change($.fromBytes(s)), (text) => $.appendString($.makeSlice($.byte, 0, s.length), text));
}

function mapRunes(mapping: strings.RuneMapping, s: Bytes): Bytes {
  return viaString(s, (text) => strings.Map(mapping, text));
}
export { mapRunes as Map };

export function ToUpper(s: Bytes): Bytes {
  return viaString(s, strings.ToUpper);
}

export function ToLower(s: Bytes): Bytes {
  return viaString(s, strings.ToLower);
}

export function ToTitle(s: Bytes): Bytes {
  return viaString(s, strings.ToTitle);
}

export function Title(s: Bytes): Bytes {
  return viaString(s, strings.Title);
}

export function ToUpperSpecial(c: SpecialCase, s: Bytes): Bytes {
  return viaString(s, (text) => strings.ToUpperSpecial(c, text));
}

export function ToLowerSpecial(c: SpecialCase, s: Bytes): Bytes {
  return viaString(s, (text) => strings.ToLowerSpecial(c, text));
}

export function ToTitleSpecial(c: SpecialCase, s: Bytes): Bytes {
  return viaString(s, (text) => strings.ToTitleSpecial(c, text));
}
