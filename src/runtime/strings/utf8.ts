// Between strings and bytes. A byte that is not part of valid UTF-8 is the lone surrogate 0xDC00 + byte.

export const replacement = 0xfffd;

/** Below this length, a loop beats a call to the host's codec. */
const short = 48;

/** How many characters to pass to `String.fromCharCode` at once. */
export const longestCall = 4096;

export const isStray = (point: number): boolean => point >= 0xdc80 && point <= 0xdcff;

/** The bytes that a code point takes. A lone surrogate that is no stray counts as U+FFFD. */
export function widthOf(point: number): number {
  return point < 0x80 ? 1 : point < 0x800 ? 2 : point > 0xffff ? 4 : isStray(point) ? 1 : 3;
}

/** Reads the whole string, where `len` may find it in the cache. */
export function byteLength(s: string): number {
  if (s.length > short && !/[^\0-\x7f]/.test(s)) return s.length;
  let length = 0;
  for (let i = 0; i < s.length; i++) {
    const point = s.codePointAt(i)!;
    if (point > 0xffff) i++;
    length += widthOf(point);
  }
  return length;
}

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

export function encode(s: string): Uint8Array {
  if (s.length > short && !/\p{Cs}/u.test(s)) return (encoder ??= new TextEncoder()).encode(s);
  const bytes = new Uint8Array(byteLength(s));
  encodeInto(s, bytes, 0);
  return bytes;
}

/** Writes all of a string, for which there must be room. */
export function encodeInto(s: string, bytes: Uint8Array, at: number): void {
  for (let i = 0; i < s.length; i++) {
    let point = s.codePointAt(i)!;
    const width = widthOf(point);
    if (width === 1) {
      bytes[at++] = point;
      continue;
    }
    if (width === 4) i++;
    else if (point >> 11 === 0x1b) point = replacement;
    let shift = 6 * (width - 1);
    bytes[at++] = (0xf00 >> width) | (point >> shift);
    while (shift > 0) bytes[at++] = 0x80 | ((point >> (shift -= 6)) & 0x3f);
  }
}

export function decode(bytes: Uint8Array): string {
  return decodeRange(bytes, 0, bytes.length);
}

export function decodeRange(bytes: Uint8Array, start: number, end: number): string {
  if (end - start === 1 && bytes[start] < 0x80) return String.fromCharCode(bytes[start]);
  if (end - start > short) {
    const text = (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(
      bytes.subarray(start, end),
    );
    if (!text.includes("\ufffd")) return text;
  }
  let text = "";
  let points: number[] = [];
  for (let i = start; i < end;) {
    const point = bytes[i] < 0x80 ? bytes[i] : pointAt(bytes, i, end);
    i += widthOf(point);
    if (point > 0xffff) points.push(0xd7c0 + (point >> 10), 0xdc00 | (point & 0x3ff));
    else points.push(point);
    if (points.length >= longestCall) {
      text += String.fromCharCode.apply(null, points);
      points = [];
    }
  }
  return text + String.fromCharCode.apply(null, points);
}

/** The code point of the sequence that starts at a non-ASCII byte, or that byte as a stray. */
function pointAt(bytes: Uint8Array, i: number, end: number): number {
  const lead = bytes[i];
  const stray = 0xdc00 + lead;
  const width = Math.clz32(~lead << 24);
  if (width < 2 || width > 4 || i + width > end) return stray;
  let point = lead & (0x7f >> width);
  for (let k = 1; k < width; k++) {
    if (bytes[i + k] >> 6 !== 2) return stray;
    point = (point << 6) | (bytes[i + k] & 0x3f);
  }
  return widthOf(point) === width && point >> 11 !== 0x1b && point <= 0x10ffff ? point : stray;
}
