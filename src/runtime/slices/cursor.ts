// One iterator per common kind of slice: the note on Slice says why they repeat each other.
// Each has one result literal, so that the engine can avoid allocating it.
import type { Slice } from "./slice.ts";

abstract class Cursor<T> {
  declare protected slice: Slice<T>;
  declare protected index: number;

  [Symbol.iterator](): this {
    return this;
  }
}

export class PlainCursor<T> extends Cursor<T> {
  constructor(slice: Slice<T>) {
    super();
    this.slice = slice;
    this.index = 0;
  }

  next(): IteratorResult<T> {
    const done = this.index >= this.slice.length;
    return { done, value: done ? undefined : this.slice.at(this.index++) } as IteratorResult<T>;
  }
}

export class IntCursor<T> extends Cursor<T> {
  constructor(slice: Slice<T>) {
    super();
    this.slice = slice;
    this.index = 0;
  }

  next(): IteratorResult<T> {
    const done = this.index >= this.slice.length;
    return { done, value: done ? undefined : this.slice.at(this.index++) } as IteratorResult<T>;
  }
}

export class AggregateCursor<T> extends Cursor<T> {
  constructor(slice: Slice<T>) {
    super();
    this.slice = slice;
    this.index = 0;
  }

  next(): IteratorResult<T> {
    const done = this.index >= this.slice.length;
    return { done, value: done ? undefined : this.slice.at(this.index++) } as IteratorResult<T>;
  }
}

export class ByteCursor<T> extends Cursor<T> {
  constructor(slice: Slice<T>) {
    super();
    this.slice = slice;
    this.index = 0;
  }

  next(): IteratorResult<T> {
    const done = this.index >= this.slice.length;
    return { done, value: done ? undefined : this.slice.at(this.index++) } as IteratorResult<T>;
  }
}

export class Int32Cursor<T> extends Cursor<T> {
  constructor(slice: Slice<T>) {
    super();
    this.slice = slice;
    this.index = 0;
  }

  next(): IteratorResult<T> {
    const done = this.index >= this.slice.length;
    return { done, value: done ? undefined : this.slice.at(this.index++) } as IteratorResult<T>;
  }
}

export class Float64Cursor<T> extends Cursor<T> {
  constructor(slice: Slice<T>) {
    super();
    this.slice = slice;
    this.index = 0;
  }

  next(): IteratorResult<T> {
    const done = this.index >= this.slice.length;
    return { done, value: done ? undefined : this.slice.at(this.index++) } as IteratorResult<T>;
  }
}

export class TypedCursor<T> extends Cursor<T> {
  constructor(slice: Slice<T>) {
    super();
    this.slice = slice;
    this.index = 0;
  }

  next(): IteratorResult<T> {
    const done = this.index >= this.slice.length;
    return { done, value: done ? undefined : this.slice.at(this.index++) } as IteratorResult<T>;
  }
}
