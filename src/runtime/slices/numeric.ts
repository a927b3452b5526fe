// One class per kind of typed array: see the note on Slice for why they repeat each other.
import { badIndex } from "./bounds.ts";
import { TypedSlice } from "./typed.ts";

export class Int8Slice<T> extends TypedSlice<T> {
  static override readonly Storage = Int8Array;

  override at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }
}

export class Int16Slice<T> extends TypedSlice<T> {
  static override readonly Storage = Int16Array;

  override at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }
}

export class Uint16Slice<T> extends TypedSlice<T> {
  static override readonly Storage = Uint16Array;

  override at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }
}

export class Int32Slice<T> extends TypedSlice<T> {
  static override readonly Storage = Int32Array;

  override at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }
}

export class Uint32Slice<T> extends TypedSlice<T> {
  static override readonly Storage = Uint32Array;

  override at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }
}

export class Int64Slice<T> extends TypedSlice<T> {
  static override readonly Storage = BigInt64Array;

  override at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }
}

export class Uint64Slice<T> extends TypedSlice<T> {
  static override readonly Storage = BigUint64Array;

  override at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }
}

export class Float32Slice<T> extends TypedSlice<T> {
  static override readonly Storage = Float32Array;

  override at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }
}

export class Float64Slice<T> extends TypedSlice<T> {
  static override readonly Storage = Float64Array;

  override at(i: number): T {
    return i >= 0 && i < this.length ? this.array[this.offset + i] : badIndex(i, this.length);
  }

  override set(i: number, value: T): void {
    if (i >= 0 && i < this.length) this.array[this.offset + i] = value;
    else badIndex(i, this.length);
  }
}
