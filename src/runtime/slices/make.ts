import { fatal } from "../panics/fatal.ts";
import { runtimeError } from "../panics/panic.ts";
import type { Type } from "../types/type.ts";
import { type FixedArray, IntSlice, nilSlice, PlainSlice, type Slice } from "./slice.ts";
import { ByteSlice } from "./typed.ts";

export function slice<T>(elements: T[], E?: Type<T>): Slice<T> {
  if (E !== undefined) return E.backing.adopt(elements, E) as Slice<T>;
  const { length } = elements;
  return typeof elements[0] === "number"
    ? new IntSlice(elements, 0, length, length)
    : new PlainSlice(elements, 0, length, length);
}

/** Shares a Uint8Array, and copies anything else. */
export function bytes(elements: ArrayLike<number>): Slice<number> {
  const { length } = elements;
  if (!(elements instanceof Uint8Array)) return ByteSlice.adopt(elements as number[]) as Slice<number>;
  const array =
    elements.constructor === Uint8Array
      ? elements
      : new Uint8Array(elements.buffer, elements.byteOffset, length);
  return new ByteSlice(array as unknown as number[], 0, length, length);
}

export function makeSlice<T>(E: Type<T>, length: number, capacity = length): Slice<T> {
  if (!(length >= 0 && length <= capacity && capacity < 1 << 26)) checkSizes(E.size, length, capacity);
  return E.backing.make(length, capacity, E) as Slice<T>;
}

/** Gives the capacity, if that many elements of this size can be had. */
export function checkSizes(size: number, length: number, capacity: number): number {
  if (length < 0 || length > 2 ** 48 / size) throw runtimeError("makeslice: len out of range");
  if (capacity < length || capacity > 2 ** 48 / size) throw runtimeError("makeslice: cap out of range");
  return capacity > 2 ** 32 && size ? fatal("runtime: out of memory") : capacity;
}

export function makeArray<T>(E: Type<T>, length: number, entries?: T[] | Record<number, T>): FixedArray<T> {
  if (Array.isArray(entries) && entries.length === length) return E.backing.adopt(entries, E) as Slice<T>;
  const array = E.backing.make(length, length, E) as Slice<T>;
  if (entries) for (const index in entries) array.set(Number(index), entries[index]);
  return array;
}

/** Stands for `s...`, so that the slice itself reaches the callee. */
export class Spread<T> {
  declare readonly $slice: Slice<T>;

  constructor(slice: Slice<T>) {
    this.$slice = slice;
  }
}

export type Variadic<T> = (T | Spread<T>)[];

export function spread<T>(slice: Slice<T>): Spread<T> {
  return new Spread(slice);
}

export function variadic<T>(args: Variadic<T>, E?: Type<T>): Slice<T> {
  if (args.length === 0) return nilSlice;
  const first = args[0];
  if (first instanceof Spread) return first.$slice;
  return slice(E?.isAggregate ? args.map((value) => E.copy(value as T)) : (args as T[]), E);
}

/** An array of exactly these elements. */
export function array<T>(elements: T[]): FixedArray<T>;
export function array<T>(E: Type<T>, elements: T[]): FixedArray<T>;
export function array<T>(first: Type<T> | T[], elements?: T[]): FixedArray<T> {
  return elements ? slice(elements, first as Type<T>) : slice(first as T[]);
}
