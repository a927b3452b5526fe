import * as $ from "../../runtime/index.ts";
import { mend } from "../internal/byte-strings.ts";
import { repeatedLength } from "../internal/limits.ts";
import { hasStray } from "../internal/runes.ts";
import { splitParts } from "./split.ts";

export function Clone(s: string): string {
  return s;
}

export function Join(elems: $.Slice<string>, sep: string): string {
  return mend(elems.toArray().join(sep));
}

export function Repeat(s: string, count: number): string {
  if (count < 0) throw $.panic("strings: negative Repeat count");
  if (s === "") return s;
  if (repeatedLength($.len(s), count) < 0) throw $.panic("strings: Repeat output length overflow");
  return hasStray(s) ? mend(s.repeat(count)) : s.repeat(count);
}

export function Replace(s: string, old: string, replacement: string, n: number): string {
  if (n === 0 || old === replacement) return s;
  const limit = n < 0 ? -1 : Number(n);
  if (old !== "") return mend(splitParts(s, old, false, limit < 0 ? -1 : limit + 1).join(replacement));
  const parts = ["", ...splitParts(s, "", false, limit)];
  if (limit < 0 || parts.length <= limit) parts.push("");
  return mend(parts.join(replacement));
}

export function ReplaceAll(s: string, old: string, replacement: string): string {
  return Replace(s, old, replacement, -1);
}

export function ToValidUTF8(s: string, replacement: string): string {
  return mend(s.replace(/[\ud800-\udfff]+/gu, () => replacement));
}
