import { fatal } from "../panics/fatal.ts";
import { runtimeError } from "../panics/panic.ts";
import type { Type } from "../types/type.ts";
import { badIndex } from "./bounds.ts";
import { grownCapacity } from "./capacity.ts";
import { AggregateCursor } from "./cursor.ts";
import { Slice } from "./slice.ts";

/**
 * Structs or arrays, each owned by its element. The backing array is empty after the last element that any slice
 * has reached, so spare capacity costs no structs.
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
    return new AggregateSlice(room(capacity), 0, 0, capacity, E).window(0, length, capacity);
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
    if (length === capacity) return this.grow(1).push(value);
    const old = array[offset + length];
    if (old === undefined) array[offset + length] = value;
    else elem.store(old, value);
    return new AggregateSlice(array, offset, length + 1, capacity, elem);
  }

  push(value: T): Slice<T> {
    if (this.length === this.capacity) return this.moved(1).push(value);
    this.array[this.offset + this.length++] = value;
    return this;
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  [Symbol.iterator](): Iterator<T> {
    return new AggregateCursor(this.array, this.offset, this.length, this.elem);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    const { array, elem } = this;
    const offset = this.offset + start;
    if (offset + length > 0 && array[offset + length - 1] === undefined) this.reach(offset + length);
    return new AggregateSlice(array, offset, length, capacity, elem);
  }

  private reach(end: number): void {
    const { array, elem } = this;
    // Elements of no size are all alike, and Go allows any number of them.
    if (end > longestRoom && elem.size === 0) return;
    let i = Math.min(end, array.length);
    while (i > 0 && array[i - 1] === undefined) i--;
    while (i < end) array[i++] = elem.zero();
  }

  override write(start: number, source: Slice<T>, count: number): void {
    const { array, elem } = this;
    if (elem.size === 0) return;
    const to = this.offset + start;
    if (array === source.array && to > source.offset) {
      this.reach(to + count);
      for (let i = count - 1; i >= 0; i--) elem.store(array[to + i], source.at(i));
      return;
    }
    for (let i = 0; i < count; i++) {
      if (array[to + i] === undefined) array[to + i] = elem.copy(source.at(i));
      else elem.store(array[to + i], source.at(i));
    }
  }

  grow(count: number): Slice<T> {
    const result = this.moved(count);
    const { array, elem, length } = result;
    const { copy } = elem.shape;
    if (elem.size > 0) for (let i = 0; i < length; i++) array[i] = copy!(array[i]) as T;
    return result;
  }

  /** The same structs, with room for `count` more. */
  private moved(count: number): AggregateSlice<T> {
    const { elem, offset, length } = this;
    if (!Number.isSafeInteger(Number(length) + Number(count))) {
      if (BigInt(length) + BigInt(count) < 2n ** 63n) fatal("runtime: out of memory");
      throw runtimeError("growslice: len out of range");
    }
    const { size, hasPointers } = elem.layout;
    const capacity = grownCapacity(this.capacity, length + count, size, hasPointers);
    const array = room<T>(size === 0 ? 0 : capacity);
    if (size > 0) for (let i = 0; i < length; i++) array[i] = this.array[offset + i];
    return new AggregateSlice(array, 0, length, capacity, elem);
  }
}

/** A longer array grows as it is filled. */
const longestRoom = 0x100000;

const room = <T>(capacity: number): T[] => new Array<T>(capacity < longestRoom ? capacity : longestRoom);
