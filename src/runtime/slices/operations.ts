import type { Type } from "../types/type.ts";
import type { Backing } from "./backing.ts";
import { badBounds, boundsError } from "./bounds.ts";
import type { FixedArray, Slice } from "./slice.ts";

export function copy<T>(target: Slice<T>, source: Slice<T>, E?: Type<T>): number {
  const count = Math.min(target.length, source.length);
  if (count > 0) (E?.typed(target) ?? target).write(0, source, count);
  return count;
}

export function clearSlice<T>(slice: Slice<T>, E: Type<T>): void {
  const zero = E.zero();
  if (!E.isAggregate) slice.array.fill(zero, slice.offset, slice.offset + slice.length);
  else if (E.size > 0) for (const element of slice) E.store(element, zero);
}

/** The bytes of a slice, shared with it. */
export function view(slice: Slice<number>): Uint8Array {
  const { array, offset, length } = slice;
  if (!(array instanceof Uint8Array)) return new Uint8Array(slice.toArray());
  return length === array.length ? array : array.subarray(offset, offset + length);
}

export function sliceArray<T>(array: FixedArray<T>, low = 0, high = array.length, max?: number): Slice<T> {
  const limit = max ?? array.length;
  if (!(low >= 0 && low <= high && high <= limit && limit <= array.length)) {
    badBounds(low, high, max, array.length, "length");
  }
  return array.window(low, high - low, limit - low);
}

export function arrayPointer<T>(slice: Slice<T>, length: number): FixedArray<T> | null {
  checkConversion(slice, length);
  return slice.isNil ? null : slice.window(0, length, length);
}

export function toFixedArray<T>(slice: Slice<T>, length: number, E: Type<T>): FixedArray<T> {
  checkConversion(slice, length);
  return (E.backing.make(0, length, E) as Slice<T>).extend(slice.window(0, length, length));
}

function checkConversion(slice: Slice<unknown>, length: number): void {
  if (slice.length >= length) return;
  throw boundsError(
    `cannot convert slice with length ${slice.length} to array or pointer to array with length ${length}`,
  );
}

/** A copy of an array whose elements are not themselves structs or arrays. */
export function cloneArray<T>(source: FixedArray<T>): FixedArray<T> {
  const { array, offset, length } = source;
  const Same = source.constructor as Backing &
    (new (array: T[], offset: number, length: number, capacity: number) => Slice<T>);
  if (Array.isArray(array)) return new Same(array.slice(offset, offset + length), 0, length, length);
  const result = Same.make(length, length, undefined as never) as Slice<T>;
  result.write(0, source, length);
  return result;
}

/** For elements that `===` compares as Go does. */
export function equalArrays<T>(a: FixedArray<T>, b: FixedArray<T>): boolean {
  for (let index = 0; index < a.length; index++) if (a.at(index) !== b.at(index)) return false;
  return true;
}
