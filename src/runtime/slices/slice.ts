import { showAs } from "../inspect.ts";
import type { Type } from "../types/type.ts";
import { badBounds, badIndex } from "./bounds.ts";
import { grownCapacity } from "./capacity.ts";

/** How slices of some element type are stored. */
export interface Backing {
  make(length: number, capacity: number, E: Type): Slice<unknown>;
  adopt(elements: unknown[], E: Type): Slice<unknown>;
}

type Constructor<T> = new (array: T[], offset: number, length: number, capacity: number) => Slice<T>;

/**
 * A window on a backing array. Subclasses repeat the hot methods word for word: the engine gathers type
 * feedback per function, so that each copy only ever sees one kind of array.
 */
export class Slice<T> {
  static readonly shown = /* @__PURE__ */ showAs(this, (slice) => slice.toArray());

  /** A typed array in some subclasses. */
  declare readonly array: T[];
  declare readonly offset: number;
  declare readonly length: number;
  declare readonly capacity: number;

  constructor(array: T[], offset: number, length: number, capacity: number) {
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  static make(length: number, capacity: number, E: Type): Slice<unknown> {
    return new this(filled(capacity, E.zero()), 0, length, capacity);
  }

  static adopt(elements: unknown[], _E?: Type): Slice<unknown> {
    return new this(elements, 0, elements.length, elements.length);
  }

  get isNil(): boolean {
    return (this as unknown) === nilSlice;
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  slice(low = 0, high = this.length, max?: number): Slice<T> {
    const limit = max ?? this.capacity;
    if (!(low >= 0 && low <= high && high <= limit && limit <= this.capacity)) {
      badBounds(low, high, max, this.capacity, "capacity");
    }
    return this.window(low, high - low, limit - low);
  }

  append(value: T, E?: Type<T>): Slice<T> {
    const { array, offset, length, capacity } = this;
    if (length === capacity) return this.grow(1, E, value).append(value, E);
    array[offset + length] = E?.isAggregate ? E.store(array[offset + length], value) : value;
    return new Slice(array, offset, length + 1, capacity);
  }

  appendAll(source: Slice<T> | ArrayLike<T>, E?: Type<T>): Slice<T> {
    const { length } = this;
    const count = source.length;
    if (count === 0) return this;
    if (source instanceof Slice) {
      const room =
        count <= this.capacity - length ? this.typed(E) : this.grow(count, E, source.at(0), source);
      return room.extend(source);
    }
    let result = count <= this.capacity - length ? this : this.grow(count, E, source[0]);
    for (let i = 0; i < count; i++) result = result.append(source[i], E);
    return result;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new Cursor(this, false) as IterableIterator<T>;
  }

  entries(): IterableIterator<[index: number, value: T]> {
    return new Cursor(this, true) as IterableIterator<[number, T]>;
  }

  toArray(): T[] {
    return this.array.slice(this.offset, this.offset + this.length);
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** An unchecked reslice. */
  window(start: number, length: number, capacity: number): Slice<T> {
    if (this.capacity === 0) return this;
    return new (this.constructor as Constructor<T>)(this.array, this.offset + start, length, capacity);
  }

  /** The same window, knowing that it holds aggregates even if it was made without `E`. */
  typed(E: Type<T> | undefined): Slice<T> {
    if (!E?.isAggregate || this.constructor !== Slice) return this;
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

  /** A copy with room for `count` more. Without `E`, the new value or its slice shows the element type. */
  grow(count: number, E: Type<T> | undefined, sample: T, model: Slice<T> = this): Slice<T> {
    const needed = this.length + count;
    const empty = E
      ? (E.backing.make(0, grownCapacity(this.capacity, needed, E.size, E.hasPointers), E) as Slice<T>)
      : (this.capacity > 0 ? this : model).emptyLike(this.capacity, needed, sample);
    return this.length === 0 ? empty : empty.extend(this);
  }

  /** An empty slice stored as this one is, with the capacity that growth from `from` to `needed` gives. */
  emptyLike(from: number, needed: number, sample: T): Slice<T> {
    const kind = typeof sample;
    const numeric = kind === "number" || kind === "bigint";
    const zero = numeric ? 0 : kind === "string" ? "" : kind === "boolean" ? false : null;
    const capacity = grownCapacity(
      from,
      needed,
      zero === "" ? 16 : zero === false ? 1 : 8,
      !numeric && zero !== false,
    );
    return new (numeric ? IntSlice : Slice)(filled(capacity, zero as T), 0, 0, capacity);
  }
}

/** Numbers in a plain array, which holds small integers unboxed and wide ones as they are. */
export class IntSlice<T> extends Slice<T> {
  override at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  override append(value: T, E?: Type<T>): Slice<T> {
    const { array, offset, length, capacity } = this;
    if (length === capacity) return this.grow(1, E, value).append(value, E);
    array[offset + length] = value;
    return new IntSlice(array, offset, length + 1, capacity);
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

class Cursor<T> {
  declare private readonly slice: Slice<T>;
  declare private readonly indexed: boolean;
  declare private index: number;

  constructor(slice: Slice<T>, indexed: boolean) {
    this.slice = slice;
    this.indexed = indexed;
    this.index = 0;
  }

  // One result literal, so that the engine can avoid allocating it.
  next(): IteratorResult<unknown> {
    const i = this.index++;
    const done = i >= this.slice.length;
    const value = done ? undefined : this.indexed ? [i, this.slice.at(i)] : this.slice.at(i);
    return { done, value } as IteratorResult<unknown>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** V8 makes a longer `new Array` a hash table, but joins two halves into a flat one. */
const longestFlatArray = 0x2000000;

function filled<T>(length: number, zero: T): T[] {
  if (length > longestFlatArray)
    return filled(length >> 1, zero).concat(filled(length - (length >> 1), zero));
  return new Array<T>(length).fill(zero);
}

export const nilSlice: Slice<never> = /* @__PURE__ */ new Slice<never>([], 0, 0, 0);

/** A Go array. The optional member is never set: it lets types tell arrays from slices. */
export type FixedArray<T> = Slice<T> & { readonly $fixed?: true };
