import * as $ from "../../runtime/index.ts";
import { fromRaw, toRaw } from "../internal/byte-strings.ts";
import { hasStray, isValidRune, runeAt, runeBefore, runeError, unitsOf } from "../internal/runes.ts";
import { RuneCountInString } from "../unicode/utf8/index.ts";
import { byteOffset, keep } from "./offsets.ts";

export type RuneTest = ((r: number) => $.Awaitable<boolean>) | null;

export function Compare(a: string, b: string): number {
  return Math.sign($.compare(a, b));
}

export function Contains(s: string, substr: string): boolean {
  return hasStray(substr) ? Index(s, substr) >= 0 : s.includes(substr);
}

export function HasPrefix(s: string, prefix: string): boolean {
  // `s[i:]` from inside a character is a rope, which `startsWith` would copy whole.
  if (s.length > 8192 && prefix.length < 64) return $.substring(s, 0, $.len(prefix)) === prefix;
  if (s.startsWith(prefix)) return true;
  return hasStray(prefix) && toRaw(s.slice(0, prefix.length + 1)).startsWith(toRaw(prefix));
}

export function HasSuffix(s: string, suffix: string): boolean {
  if (!hasStray(suffix)) return s.endsWith(suffix);
  return toRaw(s.slice(-suffix.length - 3)).endsWith(toRaw(suffix));
}

export function Index(s: string, substr: string): number {
  return hasStray(substr) ? toRaw(s).indexOf(toRaw(substr)) : byteOffset(s, s.indexOf(substr));
}

export function LastIndex(s: string, substr: string): number {
  return hasStray(substr) ? toRaw(s).lastIndexOf(toRaw(substr)) : byteOffset(s, s.lastIndexOf(substr));
}

export function IndexByte(s: string, c: number): number {
  if (c < 0x80) return byteOffset(s, s.indexOf(String.fromCharCode(c)));
  for (let i = 0, size = $.len(s); i < size; i++) if ($.byteAt(s, i) === c) return i;
  return -1;
}

export function LastIndexByte(s: string, c: number): number {
  if (c < 0x80) return byteOffset(s, s.lastIndexOf(String.fromCharCode(c)));
  for (let i = $.len(s) - 1; i >= 0; i--) if ($.byteAt(s, i) === c) return i;
  return -1;
}

function findRune(s: string, r: number): number {
  if (r === runeError) return s.search(/[\ud800-\udfff\ufffd]/u);
  return isValidRune(r) ? s.indexOf($.fromRune(r)) : -1;
}

export function IndexRune(s: string, r: number): number {
  return byteOffset(s, findRune(s, r));
}

export function ContainsRune(s: string, r: number): boolean {
  if (r >= 0x80 || s.length > 16) return findRune(s, r) >= 0;
  for (let i = 0; i < s.length; i++) if (s.charCodeAt(i) === r) return true;
  return false;
}

export function IndexAny(s: string, chars: string): number {
  for (let i = 0; i < s.length;) {
    const r = runeAt(s, i);
    if (ContainsRune(chars, r)) return byteOffset(s, i);
    i += unitsOf(r);
  }
  return -1;
}

export function LastIndexAny(s: string, chars: string): number {
  for (let i = s.length; i > 0;) {
    const r = runeBefore(s, i);
    i -= unitsOf(r);
    if (ContainsRune(chars, r)) return byteOffset(s, i);
  }
  return -1;
}

export function ContainsAny(s: string, chars: string): boolean {
  return IndexAny(s, chars) >= 0;
}

/** The index of the first rune from `start` for which `test` gives `wanted`, or the length. */
export function* scanForward(s: string, start: number, test: RuneTest, wanted: boolean): $.Task<number> {
  for (let i = start; i < s.length;) {
    const r = runeAt(s, i);
    const answer = test!(r);
    if (($.isPending(answer) ? yield* $.wait(answer) : answer) === wanted) return i;
    i += unitsOf(r);
  }
  return s.length;
}

/** The index just after the last rune for which `test` gives `wanted`, or 0. */
export function* scanBackward(s: string, test: RuneTest, wanted: boolean): $.Task<number> {
  for (let i = s.length; i > 0;) {
    const r = runeBefore(s, i);
    const answer = test!(r);
    if (($.isPending(answer) ? yield* $.wait(answer) : answer) === wanted) return i;
    i -= unitsOf(r);
  }
  return 0;
}

export function IndexFunc(s: string, f: RuneTest): number {
  return $.after($.drive(scanForward(s, 0, f, true)), (i) => (i < s.length ? byteOffset(s, i) : -1));
}

export function LastIndexFunc(s: string, f: RuneTest): number {
  return $.after($.drive(scanBackward(s, f, true)), (end) =>
    end === 0 ? -1 : byteOffset(s, end - unitsOf(runeBefore(s, end))),
  );
}

export function ContainsFunc(s: string, f: RuneTest): boolean {
  return $.after($.drive(scanForward(s, 0, f, true)), (i) => i < s.length);
}

function occurrences(s: string, substr: string): number {
  let count = 0;
  for (let i = s.indexOf(substr); i >= 0; i = s.indexOf(substr, i + substr.length)) count++;
  return count;
}

export function Count(s: string, substr: string): number {
  if (substr === "") return RuneCountInString(s) + 1;
  return hasStray(substr) ? occurrences(toRaw(s), toRaw(substr)) : occurrences(s, substr);
}

type Parts = [before: string, after: string, found: boolean];

function cutAt(s: string, sep: string, i: number): Parts {
  return i < 0 ? [s, "", false] : [s.slice(0, i), keep(s, i + sep.length), true];
}

/** For a separator that may match part of a character. */
function cutBytes(s: string, sep: string, search: "indexOf" | "lastIndexOf"): Parts {
  const [raw, rawSep] = [toRaw(s), toRaw(sep)];
  const [before, after, found] = cutAt(raw, rawSep, raw[search](rawSep));
  return [fromRaw(before), fromRaw(after), found];
}

export function Cut(s: string, sep: string): Parts {
  return hasStray(sep) ? cutBytes(s, sep, "indexOf") : cutAt(s, sep, s.indexOf(sep));
}

export function CutLast(s: string, sep: string): Parts {
  return hasStray(sep) ? cutBytes(s, sep, "lastIndexOf") : cutAt(s, sep, s.lastIndexOf(sep));
}
