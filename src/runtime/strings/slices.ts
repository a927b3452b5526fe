// Between strings and slices.
import { bytes } from "../slices/make.ts";
import { Int32Slice } from "../slices/integers.ts";
import type { Slice } from "../slices/slice.ts";
import { ByteSlice } from "../slices/typed.ts";
import { fromRune } from "./text.ts";
import { byteLength, decode, decodeRange, encode, encodeInto, longestCall, replacement } from "./utf8.ts";

/** Up to this length, encoding in place beats making an array to copy from. */
const short = 256;

export function toBytes(s: string): Slice<number> {
  if (s.length > short) return bytes(encode(s));
  const length = byteLength(s);
  const result = ByteSlice.make(length, length) as Slice<number>;
  encodeInto(s, result.array as unknown as Uint8Array, result.offset);
  return result;
}

export function fromBytes(slice: Slice<number>): string {
  if (!(slice instanceof ByteSlice)) return decode(new Uint8Array(slice.toArray()));
  return decodeRange(slice.array as unknown as Uint8Array, slice.offset, slice.offset + slice.length);
}

export function toRunes(s: string): Slice<number> {
  const { array, offset } = Int32Slice.make(0, s.length) as Slice<number>;
  let length = 0;
  for (let i = 0; i < s.length; i++) {
    const point = s.codePointAt(i)!;
    if (point > 0xffff) i++;
    array[offset + length++] = point >> 11 === 0x1b ? replacement : point;
  }
  return new Int32Slice(array, offset, length, length);
}

export function fromRunes(slice: Slice<number>): string {
  let text = "";
  for (let start = 0; start < slice.length; start += longestCall) {
    const points = new Array<number>(Math.min(slice.length - start, longestCall));
    let bits = 0;
    for (let i = 0; i < points.length; i++) bits |= points[i] = slice.at(start + i);
    text += bits >>> 15 === 0 ? String.fromCharCode.apply(null, points) : points.map(fromRune).join("");
  }
  return text;
}

export function appendString(slice: Slice<number>, s: string): Slice<number> {
  if (s.length > short || !(slice instanceof ByteSlice)) return slice.appendAll(toBytes(s));
  const count = byteLength(s);
  const room: Slice<number> = count <= slice.capacity - slice.length ? slice : slice.grow(count);
  encodeInto(s, room.array as unknown as Uint8Array, room.offset + room.length);
  return room.window(0, room.length + count, room.capacity);
}

export function copyString(target: Slice<number>, s: string): number {
  // Each unit gives at least one byte, and one more unit keeps a surrogate pair whole.
  const source = toBytes(s.length > target.length ? s.slice(0, target.length + 1) : s);
  const count = Math.min(target.length, source.length);
  if (count > 0) target.write(0, source, count);
  return count;
}
