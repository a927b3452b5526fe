import type { Type } from "../types/type.ts";
import { badIndex } from "./bounds.ts";
import { grownCapacity } from "./capacity.ts";
import { Slice } from "./slice.ts";

interface TypedArray {
  readonly length: number;
  readonly BYTES_PER_ELEMENT: number;
  set(source: TypedArray, offset: number): void;
  subarray(start: number, end: number): TypedArray;
}

/** Below this many elements, a loop beats making a view to copy from. */
const shortCopy = 24;

/** Elements in a typed array. A subclass names the array's class, and has its own `at` and `set`. */
export class TypedSlice<T> extends Slice<T> {
  declare static readonly Storage: new (length: number) => unknown;

  static override make(length: number, capacity: number): Slice<unknown> {
    return new this(new this.Storage(capacity) as unknown[], 0, length, capacity);
  }

  static override adopt(elements: unknown[]): Slice<unknown> {
    const result = this.make(elements.length, elements.length);
    for (let i = 0; i < elements.length; i++) result.set(i, elements[i]);
    return result;
  }

  override append(value: T, E?: Type<T>): Slice<T> {
    const { length, capacity } = this;
    if (length === capacity) return this.grow(1, E, value).append(value, E);
    const result = this.window(0, length + 1, capacity);
    result.set(length, value);
    return result;
  }

  override toArray(): T[] {
    return [...this];
  }

  override write(start: number, source: Slice<T>, count: number): void {
    if (source.constructor === this.constructor && (count > shortCopy || source.array === this.array)) {
      const from = (source.array as unknown as TypedArray).subarray(source.offset, source.offset + count);
      (this.array as unknown as TypedArray).set(from, this.offset + start);
    } else {
      super.write(start, source, count);
    }
  }

  override emptyLike(from: number, needed: number): Slice<T> {
    const size = (this.array as unknown as TypedArray).BYTES_PER_ELEMENT;
    return (this.constructor as typeof TypedSlice).make(
      0,
      grownCapacity(from, needed, size, false),
    ) as Slice<T>;
  }
}

export class ByteSlice<T> extends TypedSlice<T> {
  static override readonly Storage = Uint8Array;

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
    return new ByteSlice(array, offset, length + 1, capacity);
  }

  override write(start: number, source: Slice<T>, count: number): void {
    const { array } = this;
    const to = this.offset + start;
    if (count > shortCopy || array === source.array) super.write(start, source, count);
    else for (let i = 0; i < count; i++) array[to + i] = source.at(i);
  }
}

export class BoolSlice<T> extends TypedSlice<T> {
  static override readonly Storage = Uint8Array;

  override at(i: number): T {
    return i >= 0 && i < this.length ? ((this.array[this.offset + i] === 1) as T) : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = (value ? 1 : 0) as T;
    else badIndex(i, this.length);
  }
}
