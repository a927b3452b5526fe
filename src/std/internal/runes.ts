// Runes in byte slices, and in strings by UTF-16 index.

import type * as $ from "../../runtime/index.ts";

export const runeError = 0xfffd;

/** A rune and its size in bytes, in one number so that decoding allocates nothing. */
export type Decoded = number;

const invalid: Decoded = (runeError << 3) | 1;

export function runeOf(decoded: Decoded): number {
  return decoded >> 3;
}

export function sizeOf(decoded: Decoded): number {
  return decoded & 7;
}

export function isInvalid(decoded: Decoded): boolean {
  return decoded === invalid;
}

/** The size of the encoding that `lead` starts, or 1 if it starts none. */
export function sequenceSize(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** How many bytes from `start` begin a valid encoding. The one at `start` must be a lead byte. */
export function validPrefix(p: $.Slice<number>, start: number, end: number): number {
  const lead = p.at(start);
  const limit = Math.min(sequenceSize(lead), end - start);
  // The second byte rules out overlong forms, surrogates and values past the last rune.
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let n = 1; n < limit; n++, low = 0x80, high = 0xbf) {
    const next = p.at(start + n);
    if (next < low || next > high) return n;
  }
  return limit;
}

export function decodeAt(p: $.Slice<number>, start: number, end: number = p.length): Decoded {
  const lead = p.at(start);
  if (lead < 0x80) return (lead << 3) | 1;
  const size = sequenceSize(lead);
  if (size === 1 || validPrefix(p, start, end) < size) return invalid;
  let r = lead & (0x7f >> size);
  for (let n = 1; n < size; n++) r = (r << 6) | (p.at(start + n) & 0x3f);
  return (r << 3) | size;
}

export function decodeBefore(p: $.Slice<number>, end: number): Decoded {
  let start = end - 1;
  while (start > 0 && end - start < 4 && (p.at(start) & 0xc0) === 0x80) start--;
  const decoded = decodeAt(p, start, end);
  return start + sizeOf(decoded) === end ? decoded : invalid;
}

export function isValidRune(r: number): boolean {
  return r >= 0 && r <= 0x10ffff && (r < 0xd800 || r > 0xdfff);
}

/** The bytes that `r` takes when written. An invalid rune is written as U+FFFD. */
export function encodedSize(r: number): number {
  return r < 0 || r > 0x10ffff ? 3 : r < 0x80 ? 1 : r < 0x800 ? 2 : r < 0x10000 ? 3 : 4;
}

/** Writes `r` from `start`, last byte first so that a short slice panics untouched. */
export function encodeAt(p: $.Slice<number>, start: number, r: number): number {
  const size = encodedSize(r);
  let bits = isValidRune(r) ? r : runeError;
  for (let n = size - 1; n > 0; n--, bits >>= 6) p.set(start + n, 0x80 | (bits & 0x3f));
  p.set(start, size === 1 ? bits : ((0xf00 >> size) & 0xff) | bits);
  return size;
}

export function runeAt(s: string, index: number): number {
  const unit = s.charCodeAt(index);
  if (unit < 0xd800 || unit > 0xdfff) return unit;
  const point = s.codePointAt(index)!;
  return point > 0xffff ? point : runeError;
}

export function runeBefore(s: string, index: number): number {
  const unit = s.charCodeAt(index - 1);
  if (unit < 0xd800 || unit > 0xdfff) return unit;
  const point = s.codePointAt(index - 2) ?? 0;
  return point > 0xffff ? point : runeError;
}

/** The UTF-16 units that a rune takes. */
export function unitsOf(r: number): number {
  return r > 0xffff ? 2 : 1;
}

export function isStray(unit: number): boolean {
  return unit >= 0xdc80 && unit <= 0xdcff;
}

export function isASCII(s: string): boolean {
  return !/[^\0-\x7f]/.test(s);
}

/** Whether `s` holds a byte that is not part of valid UTF-8. */
export function hasStray(s: string): boolean {
  if (s.length === 1) return isStray(s.charCodeAt(0));
  return /[\udc80-\udcff]/u.test(s);
}

/** The size in bytes of the units from `start` to `end`. */
export function byteSpan(s: string, start: number, end: number): number {
  let size = end - start;
  if (size > 32 && isASCII(s.slice(start, end))) return size;
  for (let i = start; i < end; i++) {
    const unit = s.charCodeAt(i);
    if (unit < 0x80 || isStray(unit)) continue;
    size += unit < 0x800 ? 1 : 2;
    if (runeAt(s, i) > 0xffff) i++;
  }
  return size;
}
