import * as $ from "../../../runtime/index.ts";
import { type Arithmetic, int32, int64, uint32, uint64, uintptr } from "./arithmetic.ts";

export function cellMethods(T: $.Type): Record<string, $.Type> {
  return {
    CompareAndSwap: $.funcOf([T, T], [$.bool]),
    Load: $.funcOf([], [T]),
    Store: $.funcOf([T], []),
    Swap: $.funcOf([T], [T]),
  };
}

export class Cell<T> extends $.Struct {
  declare v: T;

  constructor(zero: T) {
    super();
    this.v = zero;
  }

  CompareAndSwap(old: T, value: T): boolean {
    if (this.v !== old) return false;
    this.v = value;
    return true;
  }

  Load(): T {
    return this.v;
  }

  Store(value: T): void {
    this.v = value;
  }

  Swap(value: T): T {
    const old = this.v;
    this.v = value;
    return old;
  }
}

abstract class Integer<T> extends Cell<T> {
  protected abstract get arithmetic(): Arithmetic<T>;

  Add(delta: T): T {
    return (this.v = this.arithmetic.add(this.v, delta));
  }

  And(mask: T): T {
    return this.Swap(this.arithmetic.and(this.v, mask));
  }

  Or(mask: T): T {
    return this.Swap(this.arithmetic.or(this.v, mask));
  }
}

function integerType<C>(name: string, cell: new () => C, T: $.Type): $.Type<C> {
  return $.struct(`sync/atomic.${name}`, cell, () => {
    const operation = $.funcOf([T], [T]);
    return {
      fields: { v: T },
      pointerMethods: { ...cellMethods(T), Add: operation, And: operation, Or: operation },
    };
  });
}

export class Int32 extends Integer<number> {
  static $type: $.Type<Int32> = /* @__PURE__ */ integerType("Int32", Int32, $.int32);

  constructor(_init: Partial<Int32> = {}) {
    super(0);
  }

  protected get arithmetic(): Arithmetic<number> {
    return int32;
  }
}

export class Int64 extends Integer<bigint> {
  static $type: $.Type<Int64> = /* @__PURE__ */ integerType("Int64", Int64, $.int64);

  constructor(_init: Partial<Int64> = {}) {
    super(0n);
  }

  protected get arithmetic(): Arithmetic<bigint> {
    return int64;
  }
}

export class Uint32 extends Integer<number> {
  static $type: $.Type<Uint32> = /* @__PURE__ */ integerType("Uint32", Uint32, $.uint32);

  constructor(_init: Partial<Uint32> = {}) {
    super(0);
  }

  protected get arithmetic(): Arithmetic<number> {
    return uint32;
  }
}

export class Uint64 extends Integer<bigint> {
  static $type: $.Type<Uint64> = /* @__PURE__ */ integerType("Uint64", Uint64, $.uint64);

  constructor(_init: Partial<Uint64> = {}) {
    super(0n);
  }

  protected get arithmetic(): Arithmetic<bigint> {
    return uint64;
  }
}

export class Uintptr extends Integer<number> {
  static $type: $.Type<Uintptr> = /* @__PURE__ */ integerType("Uintptr", Uintptr, $.uintptr);

  constructor(_init: Partial<Uintptr> = {}) {
    super(0);
  }

  protected get arithmetic(): Arithmetic<number> {
    return uintptr;
  }
}

export class Bool extends Cell<boolean> {
  static $type: $.Type<Bool> = /* @__PURE__ */ $.struct("sync/atomic.Bool", Bool, () => ({
    layout: { size: 4, align: 4 },
    fields: { v: $.bool },
    pointerMethods: cellMethods($.bool),
  }));

  constructor(_init: Partial<Bool> = {}) {
    super(false);
  }
}

export class Pointer<T> extends Cell<$.Pointer<T>> {
  static $type = /* @__PURE__ */ $.generic(<T>(T: $.Type<T>): $.Type<Pointer<T>> =>
    $.struct("sync/atomic.Pointer", Pointer<T>, () => ({
      fields: { v: T.ptr },
      pointerMethods: cellMethods(T.ptr),
    })),
  );

  declare readonly $T: $.Type<T>;

  constructor(T: $.Type<T>, _init: Partial<Pointer<T>> = {}) {
    super(null);
    this.$T = T;
  }

  override CompareAndSwap(old: $.Pointer<T>, value: $.Pointer<T>): boolean {
    return $.samePointer(this.v, old) && super.CompareAndSwap(this.v, value);
  }
}
