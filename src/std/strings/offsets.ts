// Parsers eat long strings a piece at a time. The runtime knows the size of what `$.substring` made,
// so going through it keeps each step, and the `len` after it, from reading the whole rest again.

import * as $ from "../../runtime/index.ts";
import { byteSpan } from "../internal/runes.ts";

const long = 1024;

/** The byte offset of a UTF-16 index. It keeps -1. */
export function byteOffset(s: string, index: number): number {
  if (index <= 0) return index;
  return index > long && 2 * index > s.length
    ? $.len(s) - byteSpan(s, index, s.length)
    : byteSpan(s, 0, index);
}

/** `s.slice(start, end)`. */
export function keep(s: string, start: number, end: number = s.length): string {
  if (end - start < long || end - start === s.length) return s.slice(start, end);
  return $.substring(s, byteOffset(s, start), byteOffset(s, end));
}
