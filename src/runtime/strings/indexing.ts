import { badBounds, badIndex } from "../slices/bounds.ts";
import { intern, longestCompared, measure, type Measured, remember } from "./cache.ts";
import { byteLength, decodeRange } from "./utf8.ts";

/** Up to this length, reading a string beats looking it up. */
const short = 16;

// The last two strings that were found to be ASCII, when short enough that comparing with them is cheap.
let ascii = "";
let olderAscii = "";

function noteAscii(s: string): void {
  olderAscii = ascii;
  ascii = s;
}

// The same for longer ones. Comparing may read all of a look-alike, so now and then they are interned.
let longAscii = "";
let olderLongAscii = "";
/** One less than a prime, so that each of the strings that a loop takes in turn is noted. */
const comparisonsPerIntern = 250;
let comparisonsLeft = 0;

function noteLongAscii(s: string): void {
  intern(s);
  if (s === longAscii || s === olderLongAscii) return;
  olderLongAscii = longAscii;
  longAscii = s;
}

function isRecentAscii(s: string): boolean {
  if (s.length <= longestCompared) return s === ascii || s === olderAscii;
  return comparisonsLeft-- > 0 && (s === longAscii || s === olderLongAscii);
}

function isShortAscii(s: string): boolean {
  if (s.length > short) return false;
  let bits = 0;
  for (let i = 0; i < s.length; i++) bits |= s.charCodeAt(i);
  return bits < 0x80;
}

/** Undefined for an ASCII string that has no entry. */
function lookUp(s: string): Measured | undefined {
  const entry = isShortAscii(s) ? undefined : measure(s);
  if (entry?.source !== undefined) return entry;
  if (s.length <= longestCompared) noteAscii(s);
  else if (comparisonsLeft < 0) {
    comparisonsLeft = comparisonsPerIntern;
    // Interning copies a substring, which a loop that keeps cutting could not afford.
    if (entry!.countdown >= 0) noteLongAscii(s);
  }
  return entry;
}

export function len(s: string): number {
  if (isRecentAscii(s)) return s.length;
  return s.length <= short ? byteLength(s) : (lookUp(s) ?? s).length;
}

export function byteAt(s: string, i: number): number {
  return isRecentAscii(s) && i >= 0 && i < s.length ? s.charCodeAt(i) : measuredByteAt(s, i);
}

function measuredByteAt(s: string, i: number): number {
  const entry = lookUp(s);
  const { length } = entry ?? s;
  if (!(i >= 0 && i < length)) badIndex(i, length);
  return entry?.source === undefined ? s.charCodeAt(i) : entry.source.bytes[entry.start + i];
}

/** A string that has been looked up, for a loop to index. */
class StringBytes {
  declare readonly length: number;
  declare private readonly text: string;
  declare private readonly bytes: Uint8Array | undefined;
  declare private readonly start: number;

  constructor(text: string, entry: Measured | undefined) {
    this.length = (entry ?? text).length;
    this.text = text;
    this.bytes = entry?.source?.bytes;
    this.start = entry?.start ?? 0;
  }

  at(i: number): number {
    if (!(i >= 0 && i < this.length)) badIndex(i, this.length);
    return this.bytes === undefined ? this.text.charCodeAt(i) : this.bytes[this.start + i];
  }
}

export function bytesOf(s: string): StringBytes {
  return new StringBytes(s, isRecentAscii(s) ? undefined : lookUp(s));
}

export function substring(s: string, low = 0, high?: number): string {
  const entry = isRecentAscii(s) ? undefined : lookUp(s);
  const { length } = entry ?? s;
  high ??= length;
  if (!(low >= 0 && low <= high && high <= length)) badBounds(low, high, undefined, length, "length");
  if (high - low === length) return s;
  if (entry?.source !== undefined) return cut(entry, entry.start + low, entry.start + high);
  const result = s.slice(low, high);
  if (result.length > 2 * short) remember(result, undefined, 0, result.length);
  return result;
}

function cut(entry: Measured, start: number, end: number): string {
  const source = entry.source!;
  const { bytes } = source;
  if (end - start <= short) return decodeRange(bytes, start, end);
  const { units } = source;
  let first = start;
  let last = end;
  while (units[first] < 0) first++;
  while (units[last] < 0) last--;
  let result = source.text.slice(units[first], units[last]);
  if (first > start) result = decodeRange(bytes, start, first) + result;
  if (last < end) result += decodeRange(bytes, last, end);
  remember(result, source, start, end - start);
  return result;
}
