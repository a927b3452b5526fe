// One class per kind of typed array: the note on Slice says why they repeat each other.
import { badIndex } from "./bounds.ts";
import { Float64Cursor } from "./cursor.ts";
import { Slabs } from "./slabs.ts";
import type { Slice } from "./slice.ts";
import { TypedSlice } from "./typed.ts";

export class Float32Slice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(Float32Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new Float32Slice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new Float32Slice(this.array, this.offset + start, length, capacity);
  }
}

export class Float64Slice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(Float64Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new Float64Slice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new Float64Slice(this.array, this.offset + start, length, capacity);
  }

  override append(value: T): Slice<T> {
    const { array, offset, length, capacity } = this;
    if (length === capacity) return this.grow(1).push(value);
    array[offset + length] = value;
    return new Float64Slice(array, offset, length + 1, capacity);
  }

  override push(value: T): Slice<T> {
    if (this.length === this.capacity) return this.append(value);
    this.array[this.offset + this.length++] = value;
    return this;
  }

  override [Symbol.iterator](): Iterator<T> {
    return new Float64Cursor(this.array, this.offset, this.length);
  }
}
