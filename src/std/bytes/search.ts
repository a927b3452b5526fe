import * as $ from "../../runtime/index.ts";
import { decodeAt, decodeBefore, isValidRune, runeError, runeOf, sizeOf } from "../internal/runes.ts";
import { runesFold } from "../strings/case.ts";
import { ContainsRune as stringContains, type RuneTest } from "../strings/search.ts";
import { RuneCount } from "../unicode/utf8/index.ts";

export type Bytes = $.Slice<number>;

/** How many bytes of `part` agree with `s` from `start`, up to `limit`. */
function agreement(s: Bytes, start: number, part: Bytes, limit: number): number {
  let n = 0;
  while (n < limit && s.at(start + n) === part.at(n)) n++;
  return n;
}

function matchesAt(s: Bytes, start: number, part: Bytes): boolean {
  return agreement(s, start, part, part.length) === part.length;
}

export function Equal(a: Bytes, b: Bytes): boolean {
  return a.length === b.length && matchesAt(a, 0, b);
}

export function Compare(a: Bytes, b: Bytes): number {
  const limit = Math.min(a.length, b.length);
  const n = agreement(a, 0, b, limit);
  return Math.sign(n < limit ? a.at(n) - b.at(n) : a.length - b.length);
}

export function HasPrefix(s: Bytes, prefix: Bytes): boolean {
  return s.length >= prefix.length && matchesAt(s, 0, prefix);
}

export function HasSuffix(s: Bytes, suffix: Bytes): boolean {
  return s.length >= suffix.length && matchesAt(s, s.length - suffix.length, suffix);
}

export function EqualFold(s: Bytes, t: Bytes): boolean {
  let i = 0;
  let j = 0;
  while (i < s.length && j < t.length) {
    const a = decodeAt(s, i);
    const b = decodeAt(t, j);
    if (!runesFold(runeOf(a), runeOf(b))) return false;
    i += sizeOf(a);
    j += sizeOf(b);
  }
  return i === s.length && j === t.length;
}

function indexByteFrom(s: Bytes, c: number, start: number): number {
  // A view costs about as much as looking at this many bytes.
  const near = Math.min(s.length, start + 48);
  for (let i = start; i < near; i++) if (s.at(i) === c) return i;
  return near < s.length ? $.view(s).indexOf(c, near) : -1;
}

export function IndexByte(s: Bytes, c: number): number {
  return indexByteFrom(s, c, 0);
}

export function LastIndexByte(s: Bytes, c: number): number {
  return $.view(s).lastIndexOf(c);
}

/** Knuth, Morris and Pratt's search, for input so repetitive that trying each place would be quadratic. */
function linearSearch(s: Bytes, sep: Bytes, start: number): number {
  const border = new Int32Array(sep.length);
  const extend = (matched: number, c: number): number => {
    while (matched > 0 && sep.at(matched) !== c) matched = border[matched - 1];
    return sep.at(matched) === c ? matched + 1 : 0;
  };
  for (let i = 1; i < sep.length; i++) border[i] = extend(border[i - 1], sep.at(i));
  for (let i = start, matched = 0; i < s.length; i++) {
    matched = extend(matched, s.at(i));
    if (matched === sep.length) return i + 1 - matched;
  }
  return -1;
}

export function indexFrom(s: Bytes, sep: Bytes, start: number): number {
  if (sep.length === 0) return start;
  let wasted = 0;
  for (let i = start; ; i++) {
    i = indexByteFrom(s, sep.at(0), i);
    if (i < 0 || i + sep.length > s.length) return -1;
    const matched = agreement(s, i, sep, sep.length);
    if (matched === sep.length) return i;
    wasted += matched;
    if (wasted > 4 * (i - start + sep.length)) return linearSearch(s, sep, i);
  }
}

export function Index(s: Bytes, sep: Bytes): number {
  return indexFrom(s, sep, 0);
}

export function LastIndex(s: Bytes, sep: Bytes): number {
  for (let i = s.length - sep.length; i >= 0; i--) if (matchesAt(s, i, sep)) return i;
  return -1;
}

export function Contains(s: Bytes, subslice: Bytes): boolean {
  return Index(s, subslice) >= 0;
}

export function Count(s: Bytes, sep: Bytes): number {
  if (sep.length === 0) return RuneCount(s) + 1;
  let count = 0;
  for (let i = Index(s, sep); i >= 0; i = indexFrom(s, sep, i + sep.length)) count++;
  return count;
}

type Parts = [before: Bytes, after: Bytes, found: boolean];

function cutAt(s: Bytes, sep: Bytes, i: number): Parts {
  return i < 0 ? [s, $.nilSlice, false] : [s.slice(0, i), s.slice(i + sep.length), true];
}

export function Cut(s: Bytes, sep: Bytes): Parts {
  return cutAt(s, sep, Index(s, sep));
}

export function CutLast(s: Bytes, sep: Bytes): Parts {
  return cutAt(s, sep, LastIndex(s, sep));
}

export function IndexRune(s: Bytes, r: number): number {
  if (r === runeError) return IndexAny(s, "\ufffd");
  if (!isValidRune(r)) return -1;
  return r < 0x80 ? IndexByte(s, r) : Index(s, $.toBytes($.fromRune(r)));
}

export function ContainsRune(s: Bytes, r: number): boolean {
  return IndexRune(s, r) >= 0;
}

/** The offset of the first rune whose presence in `chars` is as wanted, or the length. */
export function firstInSet(s: Bytes, chars: string, wanted: boolean): number {
  for (let i = 0; i < s.length;) {
    const decoded = decodeAt(s, i);
    if (stringContains(chars, runeOf(decoded)) === wanted) return i;
    i += sizeOf(decoded);
  }
  return s.length;
}

/** The offset just after the last rune whose presence in `chars` is as wanted, or 0. */
export function lastInSet(s: Bytes, chars: string, wanted: boolean): number {
  for (let i = s.length; i > 0;) {
    const decoded = decodeBefore(s, i);
    if (stringContains(chars, runeOf(decoded)) === wanted) return i;
    i -= sizeOf(decoded);
  }
  return 0;
}

function startOfRuneBefore(s: Bytes, end: number): number {
  return end === 0 ? -1 : end - sizeOf(decodeBefore(s, end));
}

export function IndexAny(s: Bytes, chars: string): number {
  const i = firstInSet(s, chars, true);
  return i < s.length ? i : -1;
}

export function LastIndexAny(s: Bytes, chars: string): number {
  return startOfRuneBefore(s, lastInSet(s, chars, true));
}

export function ContainsAny(s: Bytes, chars: string): boolean {
  return IndexAny(s, chars) >= 0;
}

/** The offset of the first rune for which `test` gives `wanted`, or -1. */
export function* scanForward(s: Bytes, test: RuneTest, wanted: boolean): $.Task<number> {
  for (let i = 0; i < s.length;) {
    const decoded = decodeAt(s, i);
    const answer = test!(runeOf(decoded));
    if (($.isPending(answer) ? yield* $.wait(answer) : answer) === wanted) return i;
    i += sizeOf(decoded);
  }
  return -1;
}

/** The offset just after the last rune for which `test` gives `wanted`, or 0. */
export function* scanBackward(s: Bytes, test: RuneTest, wanted: boolean): $.Task<number> {
  for (let i = s.length; i > 0;) {
    const decoded = decodeBefore(s, i);
    const answer = test!(runeOf(decoded));
    if (($.isPending(answer) ? yield* $.wait(answer) : answer) === wanted) return i;
    i -= sizeOf(decoded);
  }
  return 0;
}

export function IndexFunc(s: Bytes, f: RuneTest): number {
  return $.drive(scanForward(s, f, true));
}

export function LastIndexFunc(s: Bytes, f: RuneTest): number {
  return $.after($.drive(scanBackward(s, f, true)), (end) => startOfRuneBefore(s, end));
}

export function ContainsFunc(s: Bytes, f: RuneTest): boolean {
  return $.after(IndexFunc(s, f), (i) => i >= 0);
}
