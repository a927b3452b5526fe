import type { Type } from "../types/type.ts";
import { badIndex } from "./bounds.ts";
import { grownCapacity } from "./capacity.ts";
import { Slice } from "./slice.ts";

/**
 * Structs or arrays, each owned by its element. The backing array stops at the last element that any slice
 * has reached, so spare capacity costs nothing.
 */
export class AggregateSlice<T> extends Slice<T> {
  declare private readonly elem: Type<T>;

  constructor(array: T[], offset: number, length: number, capacity: number, elem?: Type<T>) {
    super(array, offset, length, capacity);
    this.elem = elem!;
  }

  static override make(length: number, capacity: number, E: Type): Slice<unknown> {
    return new AggregateSlice([], 0, 0, capacity, E).window(0, length, capacity);
  }

  static override adopt(elements: unknown[], E?: Type): Slice<unknown> {
    return new AggregateSlice(elements, 0, elements.length, elements.length, E);
  }

  override at(i: number): T {
    if (!(i >= 0 && i < this.length)) badIndex(i, this.length);
    return this.array[this.offset + i] ?? this.elem.zero();
  }

  override append(value: T): Slice<T> {
    const { array, offset, length, capacity, elem } = this;
    if (length === capacity) return this.grow(1, elem, value).append(value);
    if (offset + length >= array.length) array.push(value);
    else elem.store(array[offset + length], value);
    return new AggregateSlice(array, offset, length + 1, capacity, elem);
  }

  override toArray(): T[] {
    return [...this];
  }

  override window(start: number, length: number, capacity: number): Slice<T> {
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

  override emptyLike(from: number, needed: number): Slice<T> {
    const { elem } = this;
    return new AggregateSlice([], 0, 0, grownCapacity(from, needed, elem.size, elem.hasPointers), elem);
  }
}
