// One iterator per common kind of slice: the note on Slice says why they repeat each other.
// Each has one result literal, with one kind of value, so that the engine need allocate neither.
import type { Type } from "../types/type.ts";
import type { Slice } from "./slice.ts";

export class PlainCursor<T> {
  /** Shows V8 that a result may hold anything. Finding that out from a first fraction can leave a loop ten times slower. */
  static readonly result = { done: true, value: undefined };

  declare private array: T[];
  declare private offset: number;
  declare private length: number;

  constructor(array: T[], offset: number, length: number) {
    this.array = array;
    this.offset = offset;
    this.length = length;
  }

  next(): IteratorResult<T> {
    const done = this.length-- <= 0;
    return { done, value: done ? undefined : this.array[this.offset++] } as IteratorResult<T>;
  }
}

export class IntCursor<T> {
  declare private array: T[];
  declare private offset: number;
  declare private length: number;

  constructor(array: T[], offset: number, length: number) {
    this.array = array;
    this.offset = offset;
    this.length = length;
  }

  next(): IteratorResult<T> {
    const done = this.length-- <= 0;
    return { done, value: done ? 0 : this.array[this.offset++] } as IteratorResult<T>;
  }
}

export class ByteCursor<T> {
  declare private array: T[];
  declare private offset: number;
  declare private length: number;

  constructor(array: T[], offset: number, length: number) {
    this.array = array;
    this.offset = offset;
    this.length = length;
  }

  next(): IteratorResult<T> {
    const done = this.length-- <= 0;
    return { done, value: done ? 0 : this.array[this.offset++] } as IteratorResult<T>;
  }
}

export class Int32Cursor<T> {
  declare private array: T[];
  declare private offset: number;
  declare private length: number;

  constructor(array: T[], offset: number, length: number) {
    this.array = array;
    this.offset = offset;
    this.length = length;
  }

  next(): IteratorResult<T> {
    const done = this.length-- <= 0;
    return { done, value: done ? 0 : this.array[this.offset++] } as IteratorResult<T>;
  }
}

export class Float64Cursor<T> {
  declare private array: T[];
  declare private offset: number;
  declare private length: number;

  constructor(array: T[], offset: number, length: number) {
    this.array = array;
    this.offset = offset;
    this.length = length;
  }

  next(): IteratorResult<T> {
    const done = this.length-- <= 0;
    return { done, value: done ? 0 : this.array[this.offset++] } as IteratorResult<T>;
  }
}

export class AggregateCursor<T> {
  declare private array: T[];
  declare private offset: number;
  declare private length: number;
  declare private elem: Type<T>;

  constructor(array: T[], offset: number, length: number, elem: Type<T>) {
    this.array = array;
    this.offset = offset;
    this.length = length;
    this.elem = elem;
  }

  next(): IteratorResult<T> {
    const done = this.length-- <= 0;
    const value = done ? undefined : (this.array[this.offset++] ?? this.elem.zero());
    return { done, value } as IteratorResult<T>;
  }
}

export class TypedCursor<T> {
  declare private slice: Slice<T>;
  declare private index: number;

  constructor(slice: Slice<T>) {
    this.slice = slice;
    this.index = 0;
  }

  next(): IteratorResult<T> {
    const done = this.index >= this.slice.length;
    return { done, value: done ? undefined : this.slice.at(this.index++) } as IteratorResult<T>;
  }
}
