import { fatal } from "../panics/fatal.ts";
import { runtimeError } from "../panics/panic.ts";
import type { Type } from "../types/type.ts";
import { badIndex } from "./bounds.ts";
import { grownCapacity } from "./capacity.ts";
import { AggregateCursor } from "./cursor.ts";
import { Slice } from "./slice.ts";

/**
 * Structs or arrays, each owned by its element. The backing array stops at the last element that any slice
 * has reached, so spare capacity costs nothing.
 */
export class AggregateSlice<T> extends Slice<T> {
  declare private readonly elem: Type<T>;

  constructor(array: T[], offset: number, length: number, capacity: number, elem: Type<T>) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
    this.elem = elem;
  }

  static make(length: number, capacity: number, E: Type): Slice<unknown> {
    if (typeof length === "bigint") return new AggregateSlice([], 0, length, capacity, E);
    return new AggregateSlice([], 0, 0, capacity, E).window(0, length, capacity);
  }

  static adopt(elements: unknown[], E: Type): Slice<unknown> {
    return new AggregateSlice(elements, 0, elements.length, elements.length, E);
  }

  at(i: number): T {
    if (!(i >= 0 && i < this.length)) badIndex(i, this.length);
    return this.array[this.offset + i] ?? this.elem.zero();
  }

  append(value: T): Slice<T> {
    const { array, offset, length, capacity, elem } = this;
    if (length === capacity) return this.grow(1).append(value);
    if (offset + length >= array.length) array.push(value);
    else elem.store(array[offset + length], value);
    return new AggregateSlice(array, offset, length + 1, capacity, elem);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new AggregateCursor(this);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    const { array, elem } = this;
    const offset = this.offset + start;
    // Elements of no size are all alike, and Go allows any number of them.
    if (offset + length > array.length && (length < 1 << 20 || elem.size > 0)) {
      while (array.length < offset + length) array.push(elem.zero());
    }
    return new AggregateSlice(array, offset, length, capacity, elem);
  }

  override write(start: number, source: Slice<T>, count: number): void {
    const { array, elem } = this;
    if (elem.size === 0) return;
    const to = this.offset + start;
    if (array === source.array && to > source.offset) {
      while (array.length < to + count) array.push(elem.zero());
      for (let i = count - 1; i >= 0; i--) elem.store(array[to + i], source.at(i));
      return;
    }
    for (let i = 0; i < count; i++) {
      if (to + i < array.length) elem.store(array[to + i], source.at(i));
      else array.push(elem.copy(source.at(i)));
    }
  }

  grow(count: number): Slice<T> {
    const { elem, length } = this;
    if (!Number.isSafeInteger(Number(length) + Number(count))) {
      if (BigInt(length) + BigInt(count) < 2n ** 63n) fatal("runtime: out of memory");
      throw runtimeError("growslice: len out of range");
    }
    const { copy } = elem.shape;
    const array = elem.size === 0 ? [] : this.array.slice(this.offset, this.offset + length);
    for (let i = 0; i < array.length; i++) array[i] = copy!(array[i]) as T;
    return new AggregateSlice(
      array,
      0,
      length,
      grownCapacity(this.capacity, length + count, elem.size, elem.hasPointers),
      elem,
    );
  }
}
