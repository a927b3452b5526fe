// One class per kind of typed array: the note on Slice says why they repeat each other.
import { badIndex } from "./bounds.ts";
import { Int32Cursor } from "./cursor.ts";
import { Slabs } from "./slabs.ts";
import type { Slice } from "./slice.ts";
import { TypedSlice } from "./typed.ts";

export class Int8Slice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(Int8Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new Int8Slice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new Int8Slice(this.array, this.offset + start, length, capacity);
  }
}

export class Int16Slice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(Int16Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new Int16Slice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new Int16Slice(this.array, this.offset + start, length, capacity);
  }
}

export class Uint16Slice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(Uint16Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new Uint16Slice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new Uint16Slice(this.array, this.offset + start, length, capacity);
  }
}

export class Int32Slice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(Int32Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new Int32Slice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new Int32Slice(this.array, this.offset + start, length, capacity);
  }

  override append(value: T): Slice<T> {
    const { array, offset, length, capacity } = this;
    if (length === capacity) return this.grow(1).push(value);
    array[offset + length] = value;
    return new Int32Slice(array, offset, length + 1, capacity);
  }

  override [Symbol.iterator](): Iterator<T> {
    return new Int32Cursor(this.array, this.offset, this.length);
  }
}

export class Uint32Slice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(Uint32Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new Uint32Slice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new Uint32Slice(this.array, this.offset + start, length, capacity);
  }
}

export class Int64Slice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(BigInt64Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new Int64Slice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new Int64Slice(this.array, this.offset + start, length, capacity);
  }
}

export class Uint64Slice<T> extends TypedSlice<T> {
  constructor(array: T[], offset: number, length: number, capacity: number) {
    super();
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }

  private static readonly slabs = /* @__PURE__ */ new Slabs(BigUint64Array);

  static make(length: number, capacity: number): Slice<unknown> {
    return new Uint64Slice(this.slabs.room(capacity), this.slabs.offset, length, capacity);
  }

  at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }

  window(start: number, length: number, capacity: number): Slice<T> {
    return new Uint64Slice(this.array, this.offset + start, length, capacity);
  }
}
