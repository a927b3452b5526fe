import { showAs } from "../inspect.ts";
import type { Type } from "../types/type.ts";
import { badBounds, badIndex } from "./bounds.ts";
import { grownCapacity } from "./capacity.ts";
import { IntCursor, PlainCursor } from "./cursor.ts";
import { filled } from "./filled.ts";

/** How slices of some element type are stored. */
export interface Backing {
  make(length: number, capacity: number, E: Type): Slice<unknown>;
  adopt(elements: unknown[], E: Type): Slice<unknown>;
}

/**
 * A window on a backing array. Subclasses repeat their constructors and hot methods word for word: the engine
 * gathers type feedback per function, and code that has seen many kinds of array is several times slower.
 */
export abstract class Slice<T> {
  static readonly shown = /* @__PURE__ */ showAs(this, (slice) => slice.toArray());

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
  abstract [Symbol.iterator](): IterableIterator<T>;
  /** An unchecked reslice. */
  abstract window(start: number, length: number, capacity: number): Slice<T>;
  /** A copy with room for `count` more. Without `E`, a new value or its slice shows the element type. */
  abstract grow(count: number, E: Type<T> | undefined, sample: T): Slice<T>;

  get isNil(): boolean {
    return (this as unknown) === nilSlice;
  }

  slice(low = 0, high = this.length, max?: number): Slice<T> {
    const limit = max ?? this.capacity;
    if (!(low >= 0 && low <= high && high <= limit && limit <= this.capacity)) {
      badBounds(low, high, max, this.capacity, "capacity");
    }
    return this.window(low, high - low, limit - low);
  }

  appendAll(source: Slice<T> | ArrayLike<T>, E?: Type<T>): Slice<T> {
    const count = source.length;
    if (count === 0) return this;
    const fits = count <= this.capacity - this.length;
    if (source instanceof Slice) {
      const base = this.capacity > 0 || E ? this : source.window(0, 0, 0);
      return (fits ? this.typed(E) : base.grow(count, E, source.at(0))).extend(source);
    }
    let result = fits ? this : this.grow(count, E, source[0]);
    for (let i = 0; i < count; i++) result = result.append(source[i], E);
    return result;
  }

  toArray(): T[] {
    return [...this];
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** The same window, knowing that it holds aggregates even if it was made without `E`. */
  typed(E: Type<T> | undefined): Slice<T> {
    if (!(this instanceof PlainSlice && E?.isAggregate)) return this;
    return (E.backing.adopt(this.array, E) as Slice<T>).window(this.offset, this.length, this.capacity);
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

  static make(length: number, capacity: number, E: Type): Slice<unknown> {
    return new PlainSlice(filled(capacity, E.zero()), 0, length, capacity);
  }

  static adopt(elements: unknown[]): Slice<unknown> {
    return new PlainSlice(elements, 0, elements.length, elements.length);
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
    if (length === capacity) return this.grow(1, E, value).append(value, E);
    array[offset + length] = E?.isAggregate ? E.store(array[offset + length], value) : value;
    return new PlainSlice(array, offset, length + 1, capacity);
  }

  push(value: T, E?: Type<T>): Slice<T> {
    if (this.length === this.capacity || E?.isAggregate) return this.append(value, E);
    this.array[this.offset + this.length++] = value;
    return this;
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return this.isNil ? this : new PlainSlice(this.array, this.offset + start, length, capacity);
  }

  grow(count: number, E: Type<T> | undefined, sample: T): Slice<T> {
    if (E && E.backing !== PlainSlice) {
      const capacity = grownCapacity(this.capacity, this.length + count, E.size, E.hasPointers);
      const empty = E.backing.make(0, capacity, E) as Slice<T>;
      return this.length === 0 ? empty : empty.extend(this);
    }
    if (!E && (typeof sample === "number" || typeof sample === "bigint"))
      return grown(this, count, 8, false, 0 as T);
    const zero = E
      ? E.zero()
      : typeof sample === "string"
        ? ""
        : typeof sample === "boolean"
          ? false
          : sample instanceof Slice
            ? nilSlice
            : null;
    const size = E?.size ?? (zero ? 24 : zero === "" ? 16 : zero === null ? 8 : 1);
    return grown(this, count, size, E?.hasPointers ?? size > 1, zero as T);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new PlainCursor(this);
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

  static make(length: number, capacity: number): Slice<unknown> {
    return new IntSlice(filled(capacity, 0), 0, length, capacity);
  }

  static adopt(elements: unknown[]): Slice<unknown> {
    return new IntSlice(elements, 0, elements.length, elements.length);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  append(value: T): Slice<T> {
    const { array, offset, length, capacity } = this;
    if (length === capacity) return this.grow(1).append(value);
    array[offset + length] = value;
    return new IntSlice(array, offset, length + 1, capacity);
  }

  push(value: T): Slice<T> {
    if (this.length === this.capacity) return this.append(value);
    this.array[this.offset + this.length++] = value;
    return this;
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new IntSlice(this.array, this.offset + start, length, capacity);
  }

  grow(count: number): Slice<T> {
    return grown(this, count, 8, false, 0 as T);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new IntCursor(this);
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

/** Up to this length, a loop beats the engine's own `concat`. */
const shortArray = 64;

function grown<T>(old: Slice<T>, count: number, size: number, hasPointers: boolean, zero: T): Slice<T> {
  const { array, offset, length } = old;
  const capacity = grownCapacity(old.capacity, length + count, size, hasPointers);
  const isLong = length > shortArray;
  const elements = isLong
    ? (length === array.length ? array : array.slice(offset, offset + length)).concat(
        filled(capacity - length, zero),
      )
    : filled(capacity, zero);
  const result =
    zero === 0 ? new IntSlice(elements, 0, length, capacity) : new PlainSlice(elements, 0, length, capacity);
  if (!isLong) result.write(0, old, length);
  return result;
}

export const nilSlice: Slice<never> = /* @__PURE__ */ new PlainSlice<never>([], 0, 0, 0);

/** A Go array. Unlike an alias, an interface lets an array type refer to itself. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface FixedArray<T> extends Slice<T> {}
