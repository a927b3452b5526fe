// What slices do given a descriptor. It is apart from `Slice`, so that code without descriptors does without it.
import type { Type } from "../types/type.ts";
import { grownCapacity } from "./capacity.ts";
import { filled } from "./filled.ts";
import { grown, IntSlice, PlainSlice, type Slice } from "./slice.ts";

/** How slices of some element type are stored. */
export interface Backing {
  make(length: number, capacity: number, E: Type): Slice<unknown>;
  adopt(elements: unknown[], E: Type): Slice<unknown>;
}

export const plainBacking: Backing = {
  make: (length, capacity, E) => new PlainSlice(filled(capacity, E.zero()), 0, length, capacity),
  adopt: (elements) => new PlainSlice(elements, 0, elements.length, elements.length),
};

export const intBacking: Backing = {
  make: (length, capacity) => new IntSlice(filled(capacity, 0), 0, length, capacity),
  adopt: (elements) => new IntSlice(elements, 0, elements.length, elements.length),
};

export function grownAs<T>(E: Type<T>, old: Slice<T>, count: number): Slice<T> {
  const { backing, size, hasPointers } = E;
  if (backing === plainBacking) return grown(old, count, size, hasPointers, E.zero());
  const empty = backing.make(
    0,
    grownCapacity(old.capacity, old.length + count, size, hasPointers),
    E,
  ) as Slice<T>;
  return old.length === 0 ? empty : empty.extend(old);
}

export function typedAs<T>(E: Type<T>, slice: Slice<T>): Slice<T> {
  if (!(slice instanceof PlainSlice && E.isAggregate)) return slice;
  return (E.backing.adopt(slice.array, E) as Slice<T>).window(slice.offset, slice.length, slice.capacity);
}
