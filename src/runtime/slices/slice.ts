import { showAs } from "../inspect.ts";
import type { Type } from "../types/type.ts";
import { badBounds, badIndex } from "./bounds.ts";
import { grownCapacity } from "./capacity.ts";
import { IntCursor, PlainCursor } from "./cursor.ts";
import { filled } from "./filled.ts";

/** The nil slice's array. Naming that slice itself would bring its class into every bundle. */
const nowhere: never[] = [];

/**
 * A window on a backing array. Subclasses repeat their constructors and hot methods word for word: the engine
 * gathers type feedback per function, and code that has seen many kinds of array is several times slower.
 */
export abstract class Slice<T> {
  static readonly shown = /* @__PURE__ */ showAs(this, (slice) => [...slice]);

  /** A typed array in some subclasses. */
  declare array: T[];
  declare offset: number;
  declare length: number;
  declare capacity: number;

  abstract at(i: number): T;
  abstract set(i: number, value: T): void;
  abstract append(value: T, E?: Type<T>): Slice<T>;
  /** `append` for a caller that alone holds this object, and any structs in it. It may therefore grow in place. */
  abstract push(value: T, E?: Type<T>): Slice<T>;
  abstract [Symbol.iterator](): Iterator<T>;
  /** An unchecked reslice. */
  abstract window(start: number, length: number, capacity: number): Slice<T>;
  /** A copy with room for `count` more. Without `E`, a new value or its slice shows the element type. */
  abstract grow(count: number, E: Type<T> | undefined, sample: T): Slice<T>;

  get isNil(): boolean {
    return this.array === nowhere;
  }

  slice(low = 0, high = this.length, max?: number): Slice<T> {
    const { capacity } = this;
    const limit = max ?? capacity;
    if (!(low >= 0 && low <= high && high <= limit && limit <= capacity))
      badBounds(low, high, max, capacity, "capacity");
    return this.window(low, high - low, limit - low);
  }

  /** `slice` in place, for a caller that alone holds this object. */
  reslice(low: number, high?: number, max?: number): void {
    const { offset, length, capacity } = this.slice(low, high, max);
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  appendAll(source: Slice<T> | ArrayLike<T>, E?: Type<T>): Slice<T> {
    const count = source.length;
    if (count === 0) return this;
    const fits = count <= this.capacity - this.length;
    if (source instanceof Slice) {
      const base = this.capacity > 0 || E ? this : source.window(0, 0, 0);
      return (fits ? (E?.typed(this) ?? this) : base.grow(count, E, source.at(0))).extend(source);
    }
    let result = fits ? this : this.grow(count, E, source[0]);
    for (let i = 0; i < count; i++) result = result.append(source[i], E);
    return result;
  }

  toArray(): T[] {
    return [...this];
  }

  toJSON(): T[] {
    return [...this];
  }

  /** Copies the first `count` elements of a source, which may overlap, to index `start`. Unchecked. */
  write(start: number, source: Slice<T>, count: number): void {
    const { array } = this;
    const to = this.offset + start;
    if (array === source.array && to > source.offset) {
      for (let i = count - 1; i >= 0; i--) array[to + i] = array[source.offset + i];
    } else {
      for (let i = 0; i < count; i++) array[to + i] = source.at(i);
    }
  }

  /** Appends within capacity. */
  extend(source: Slice<T>): Slice<T> {
    this.write(this.length, source, source.length);
    return this.window(0, this.length + source.length, this.capacity);
  }
}

/** Strings, pointers and other values that the engine holds by reference. */
export class PlainSlice<T> extends Slice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  append(value: T, E?: Type<T>): Slice<T> {
    const { array, offset, length, capacity } = this;
    if (length === capacity) return this.grow(1, E, value).push(value, E);
    array[offset + length] = E ? E.store(array[offset + length], value) : value;
    return new PlainSlice(array, offset, length + 1, capacity);
  }

  push(value: T, E?: Type<T>): Slice<T> {
    if (this.length === this.capacity) return this.append(value, E);
    this.array[this.offset + this.length++] = value;
    return this;
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return this.isNil ? this : new PlainSlice(this.array, this.offset + start, length, capacity);
  }

  grow(count: number, E: Type<T> | undefined, sample: T): Slice<T> {
    if (E) return E.grown(this, count);
    if (typeof sample === "number" || typeof sample === "bigint") return grown(this, count, 8, false, 0 as T);
    if (typeof sample === "string") return grown(this, count, 16, true, "" as T);
    if (typeof sample === "boolean") return grown(this, count, 1, false, false as T);
    return sample instanceof Slice
      ? grown(this, count, 24, true, nilSlice as T)
      : grown(this, count, 8, true, null as T);
  }

  [Symbol.iterator](): Iterator<T> {
    return new PlainCursor(this.array, this.offset, this.length);
  }
}

/** Numbers in a plain array, which holds small integers unboxed and wide ones as they are. */
export class IntSlice<T> extends Slice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  append(value: T, E?: Type<T>): Slice<T> {
    const { array, offset, length, capacity } = this;
    if (length === capacity) return this.grow(1, E).push(value);
    array[offset + length] = value;
    return new IntSlice(array, offset, length + 1, capacity);
  }

  push(value: T, E?: Type<T>): Slice<T> {
    if (this.length === this.capacity) return this.append(value, E);
    this.array[this.offset + this.length++] = value;
    return this;
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new IntSlice(this.array, this.offset + start, length, capacity);
  }

  /** A literal of narrower numbers is one of these too, and grows by their size. */
  grow(count: number, E?: Type<T>): Slice<T> {
    return E ? E.grown(this, count) : grown(this, count, 8, false, 0 as T);
  }

  [Symbol.iterator](): Iterator<T> {
    return new IntCursor(this.array, this.offset, this.length);
  }

  override write(start: number, source: Slice<T>, count: number): void {
    const { array } = this;
    const to = this.offset + start;
    if (array === source.array && to > source.offset) {
      for (let i = count - 1; i >= 0; i--) array[to + i] = array[source.offset + i];
    } else {
      for (let i = 0; i < count; i++) array[to + i] = source.at(i);
    }
  }
}

/** A copy in a plain array, with room for `count` more elements of this size and zero value. */
export function grown<T>(
  old: Slice<T>,
  count: number,
  size: number,
  hasPointers: boolean,
  zero: T,
): Slice<T> {
  const capacity = grownCapacity(old.capacity, old.length + count, size, hasPointers);
  return new (zero === 0 ? IntSlice : PlainSlice)(filled(capacity, zero), 0, 0, capacity).extend(old);
}

export const nilSlice: Slice<never> = /* @__PURE__ */ new PlainSlice<never>(nowhere, 0, 0, 0);

/** A Go array. Unlike an alias, an interface lets an array type refer to itself. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface FixedArray<T> extends Slice<T> {}
