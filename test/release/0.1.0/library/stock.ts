// Package stock has one export of each shape.

import * as $ from "go2ts/runtime";
import * as errors from "go2ts/std/errors";
import * as fmt from "go2ts/std/fmt";
import * as iter from "go2ts/std/iter";
import * as slices from "go2ts/std/slices";
import * as sync from "go2ts/std/sync";
import * as time from "go2ts/std/time";

export const Limit = 100;

export const ErrMissing = errors.New("missing");

export type Grade = number;
export const Grade = {
  String(g: Grade): string {
    return $.array(["low", "high"]).at(g);
  },
};

export const Low: Grade = 0;
export const High: Grade = 1;

export class Item {
  declare Name: string;
  declare Count: number;
  declare Cents: bigint;
  declare Tags: $.Slice<string>;

  constructor(init: Partial<Item> = {}) {
    this.Name = init.Name ?? "";
    this.Count = init.Count ?? 0;
    this.Cents = init.Cents ?? 0n;
    this.Tags = init.Tags ?? $.nilSlice;
  }

  With(count: number): Item {
    const i = this.clone();
    i.Count = count;
    return i;
  }

  clone(): Item {
    return new Item(this);
  }

  static $type = /* @__PURE__ */ $.struct("stock.Item", Item, () => ({
    fields: { Name: $.string, Count: $.int, Cents: $.int64, Tags: $.string.slice },
  }));
}

export interface Watcher {
  Changed(name: string, count: number): void;
}
export const Watcher$type: $.Type<Watcher | null> = /* @__PURE__ */ $.named("stock.Watcher", () => ({
  underlying: $.interfaceOf({ Changed: $.funcOf([$.string, $.int], []) }),
}));

/** Store's lock is never held across a wait. */
export class Store {
  declare Watcher: Watcher | null;
  declare mu: sync.Mutex;
  declare items: globalThis.Map<string, Item | null>;

  constructor(init: Partial<Store> = {}) {
    this.Watcher = init.Watcher ?? null;
    this.mu = init.mu ?? new sync.Mutex();
    this.items = init.items ?? $.nilMap;
  }

  Add(...items: $.Variadic<Item>): void {
    this.mu.LockNow();
    try {
      for (const item of $.variadic(items)) {
        const item2 = item.clone();
        this.items.set(item2.Name, item2);
      }
    } finally {
      this.mu.Unlock();
    }
  }

  Take(name: string, count: number): [left: number, err: $.error] {
    this.mu.LockNow();
    const [item, ok] = $.lookup(this.items, name, null);
    this.mu.Unlock();
    if (!ok) {
      return [0, fmt.Errorf("%s: %w", name, ErrMissing)];
    }
    $.assumeNotNil(item);
    item.Count -= count;
    if (this.Watcher !== null) {
      $.immediate(this.Watcher.Changed(name, item.Count));
    }
    return [item.Count, null];
  }

  Counts(): globalThis.Map<string, number> {
    const counts = new globalThis.Map<string, number>();
    for (const [name, item] of this.items) {
      counts.set(name, item!.Count);
    }
    return counts;
  }

  static $type = /* @__PURE__ */ $.struct("stock.Store", Store, () => ({
    fields: { Watcher: Watcher$type, mu: sync.Mutex.$type, items: $.mapOf($.string, Item.$type.ptr) },
  }));
}

export function NewStore(): Store {
  return new Store({ items: new globalThis.Map<string, Item | null>() });
}

/** Till's lock is held across a wait. */
export class Till {
  declare mu: sync.Mutex;
  declare total: bigint;

  constructor(init: Partial<Till> = {}) {
    this.mu = init.mu ?? new sync.Mutex();
    this.total = init.total ?? 0n;
  }

  async Ring(cents: bigint): Promise<bigint> {
    await this.mu.Lock();
    try {
      const before = this.total;
      await time.Sleep(time.Millisecond);
      this.total = BigInt.asIntN(64, before + cents);
      return this.total;
    } finally {
      this.mu.Unlock();
    }
  }

  static $type = /* @__PURE__ */ $.struct("stock.Till", Till, () => ({
    fields: { mu: sync.Mutex.$type, total: $.int64 },
  }));
}

export class Stack<T> {
  declare $T: $.Type<T>;
  declare values: $.Slice<T>;

  constructor(T: $.Type<T>, init: Partial<Stack<T>> = {}) {
    this.$T = T;
    this.values = init.values ?? $.nilSlice;
  }

  Push(value: T): void {
    this.values = this.values.append(value, this.$T);
  }

  Pop(): [value: T, ok: boolean] {
    let value = this.$T.zero();
    let ok = false;
    if (this.values.length > 0) {
      value = this.values.at(this.values.length - 1);
      this.values = this.values.slice(0, this.values.length - 1);
      ok = true;
    }
    return [value, ok];
  }
}

export function Map<T, U>(U: $.Type<U>, values: $.Slice<T>, convert: ((arg: T) => U) | null): $.Slice<U> {
  const converted = $.makeSlice(U, values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values.at(i);
    converted.set(i, $.immediate(convert!(value)));
  }
  return converted;
}

export function First<T>(T: $.Type<T>, values: $.Slice<T>): T {
  let first = T.zero();
  if (values.length > 0) {
    first = values.at(0);
  }
  return first;
}

export function Describe(value: unknown): string {
  return fmt.Sprintf("%T %v", value, value);
}

export function Sum(...values: $.Variadic<number>): number {
  let total = 0;
  for (const value of $.variadic(values)) {
    total += value;
  }
  return total;
}

export function Double(n: $.Ref<number>): void {
  n.value = $.mul(n.value, 2);
}

export function Sorted(data: $.Slice<number>): $.Slice<number> {
  slices.Sort(data);
  return data;
}

export function Counter(): () => number {
  let n = 0;
  return () => {
    n++;
    return n;
  };
}

export function Upto(n: number): iter.Seq<number> {
  return (yield_: ((arg: number) => boolean) | null) => {
    for (let i = 0; i < n && yield_!(i); i++) {}
  };
}

export async function InParallel(
  names: $.Slice<string>,
  measure: ((arg: string) => number) | null,
): Promise<number> {
  const results = $.makeChan($.float64);
  for (const name of names) {
    $.go(async () => await results.send($.immediate(measure!(name))));
  }
  let total = 0.0;
  for (let i = 0; i < names.length; i++) {
    total += await results.receive();
  }
  return total;
}

export function Must(err: $.error): void {
  if (err !== null) {
    throw $.panic(err);
  }
}
