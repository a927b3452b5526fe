import { badIndex } from "./bounds.ts";
import { grownCapacity } from "./capacity.ts";
import { ByteCursor, TypedCursor } from "./cursor.ts";
import { Slabs } from "./slabs.ts";
import { Slice } from "./slice.ts";

interface TypedArray {
  readonly BYTES_PER_ELEMENT: number;
  set(source: TypedArray, offset: number): void;
  subarray(start: number, end: number): TypedArray;
}

interface Maker {
  make(length: number, capacity: number): Slice<unknown>;
}

/** Below this many elements, a loop beats making a view to copy from. */
const shortCopy = 24;

/** Elements in a typed array. */
export abstract class TypedSlice<T> extends Slice<T> {
  static adopt(this: Maker, elements: unknown[]): Slice<unknown> {
    const result = this.make(elements.length, elements.length);
    for (let i = 0; i < elements.length; i++) result.set(i, elements[i]);
    return result;
  }

  append(value: T): Slice<T> {
    const { length, capacity } = this;
    if (length === capacity) return this.grow(1).push(value);
    const result = this.window(0, length + 1, capacity);
    result.set(length, value);
    return result;
  }

  push(value: T): Slice<T> {
    if (this.length === this.capacity) return this.append(value);
    this.set(this.length++, value);
    return this;
  }

  [Symbol.iterator](): Iterator<T> {
    return new TypedCursor(this.slice());
  }

  grow(count: number): Slice<T> {
    const { length } = this;
    const size = (this.array as unknown as TypedArray).BYTES_PER_ELEMENT;
    const capacity = grownCapacity(this.capacity, length + count, size, false);
    const result = (this.constructor as unknown as Maker).make(length, capacity) as Slice<T>;
    result.write(0, this, length);
    return result;
  }

  override write(start: number, source: Slice<T>, count: number): void {
    if (source.constructor === this.constructor && count > shortCopy) {
      const from = (source.array as unknown as TypedArray).subarray(source.offset, source.offset + count);
      (this.array as unknown as TypedArray).set(from, this.offset + start);
    } else {
      super.write(start, source, count);
    }
  }
}

export class ByteSlice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(Uint8Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new ByteSlice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new ByteSlice(this.array, this.offset + start, length, capacity);
  }

  override append(value: T): Slice<T> {
    const { array, offset, length, capacity } = this;
    if (length === capacity) return this.grow(1).push(value);
    array[offset + length] = value;
    return new ByteSlice(array, offset, length + 1, capacity);
  }

  override push(value: T): Slice<T> {
    if (this.length === this.capacity) return this.append(value);
    this.array[this.offset + this.length++] = value;
    return this;
  }

  override write(start: number, source: Slice<T>, count: number): void {
    const { array } = this;
    const to = this.offset + start;
    const overlaps = array === source.array && to > source.offset && to < source.offset + count;
    if (count > shortCopy || overlaps) super.write(start, source, count);
    else for (let i = 0; i < count; i++) array[to + i] = source.at(i);
  }

  override [Symbol.iterator](): Iterator<T> {
    return new ByteCursor(this.array, this.offset, this.length);
  }
}

export class BoolSlice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(Uint8Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new BoolSlice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? ((this.array[this.offset + i] === 1) as T) : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = (value ? 1 : 0) as T;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new BoolSlice(this.array, this.offset + start, length, capacity);
  }
}
