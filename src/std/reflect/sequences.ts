// Iterators over types and values.
import * as $ from "../../runtime/index.ts";
import { contentOf } from "../internal/reflected.ts";
import { MakeFunc } from "./call.ts";
import { isInteger } from "../internal/kinds.ts";
import { integerIn, integerOf } from "./numbers.ts";
import { reflectType } from "./type.ts";
import { makeValue, type Value, valueSlice } from "./value.ts";

type Yield<Items extends unknown[]> = ((...items: Items) => $.Awaitable<boolean>) | null;
type Sequence<Items extends unknown[]> = (yield_: Yield<Items>) => void;

function sequence<Items extends unknown[]>(source: () => Iterable<Items>): Sequence<Items> {
  return (yield_) =>
    $.drive(function* () {
      for (const items of source()) if (!(yield* $.wait(yield_!(...items)))) return;
    });
}

function* upTo<Items>(count: number, at: (index: number) => Items): Iterable<Items> {
  for (let i = 0; i < count; i++) yield at(i);
}

export function counted<Items extends [unknown] | [unknown, unknown]>(
  count: number,
  at: (index: number) => Items,
): Sequence<Items> {
  return sequence(() => upTo(count, at));
}

function isIterator(type: $.Type, arity: number): boolean {
  if (type.params.length !== 1 || type.results.length !== 0) return false;
  const body = type.params[0];
  return (
    body.kind === "func" &&
    body.params.length === arity &&
    body.results.length === 1 &&
    body.results[0] === $.bool
  );
}

/** Whether a `range` loop with this many variables can run over the type. */
export function canRange(type: $.Type, arity: number): boolean {
  if (type.kind === "func") return isIterator(type, arity);
  if (type.kind === "pointer") return type.elem.kind === "array";
  return isInteger(type) || type.kind === "chan"
    ? arity === 1
    : ["array", "slice", "string", "map"].includes(type.kind);
}

function* steps(v: Value, arity: number): Iterable<Value[]> {
  const type = v.type!;
  if (isInteger(type)) {
    const count = integerIn(type, contentOf(v));
    for (let i = 0n; i < count; i++) yield [makeValue(type, integerOf(type, i))];
  } else if (type.kind === "string") {
    for (const [i, r] of $.runeEntries(v.String()))
      yield [makeValue($.int, i), makeValue($.rune, r)].slice(0, arity);
  } else if (type.kind === "map") {
    for (const iter = v.MapRange(); iter.Next();) yield [iter.Key(), iter.Value()].slice(0, arity);
  } else {
    const list = type.kind === "pointer" ? v.Elem() : v;
    yield* upTo(v.Len(), (i) => (arity === 1 ? [makeValue($.int, i)] : [makeValue($.int, i), list.Index(i)]));
  }
}

function* drain(channel: Value, yield_: Yield<Value[]>): $.Task<void> {
  for (;;) {
    const [received, ok] = yield* $.wait(channel.Recv());
    if (!ok || !(yield* $.wait(yield_!(received)))) return;
  }
}

function callIterator(v: Value, yield_: Yield<Value[]>): void {
  const body = MakeFunc(reflectType(v.type!.params[0]), (args) =>
    $.after(yield_!(...args), (more) => valueSlice([makeValue($.bool, more)])),
  );
  return $.after(v.Call(valueSlice([body])), () => undefined);
}

export function rangeOver(borrowed: Value, arity: number): Sequence<Value[]> {
  const v = borrowed.clone();
  const type = $.notNil(v.type);
  if (!canRange(type, arity))
    throw $.panic(
      `reflect: ${type} cannot produce iter.${arity === 1 ? "Seq[Value]" : "Seq2[Value, Value]"}`,
    );
  if (type.kind === "func") return (yield_) => callIterator(v, yield_);
  return type.kind === "chan" ? (yield_) => $.drive(drain(v, yield_)) : sequence(() => steps(v, arity));
}
