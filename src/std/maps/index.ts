import * as $ from "../../runtime/index.ts";
import { sequence } from "../internal/sequence.ts";
import type { Seq, Seq2 } from "../iter/index.ts";

export function All<K, V>(m: Map<K, V>): Seq2<K, V> {
  return (emit) => sequence(() => $.range(m))(([key, value]) => emit!(key, value));
}

export function Keys<K, V>(m: Map<K, V>): Seq<K> {
  return (emit) => All(m)((key) => emit!(key));
}

export function Values<K, V>(m: Map<K, V>): Seq<V> {
  return (emit) => All(m)((_, value) => emit!(value));
}

export function Insert<K, V>(K: $.Type<K>, V: $.Type<V>, m: Map<K, V>, seq: Seq2<K, V> | null): void {
  const finished = seq!((key, value) => {
    m.set(K.copy(key), V.copy(value));
    return true;
  });
  return finished as void;
}

export function Collect<K, V>(K: $.Type<K>, V: $.Type<V>, seq: Seq2<K, V> | null): Map<K, V> {
  const m = $.makeMap<K, V>(K);
  return $.after(Insert(K, V, m, seq), () => m);
}

export function Copy<K, V>(K: $.Type<K>, V: $.Type<V>, dst: Map<K, V>, src: Map<K, V>): void {
  for (const [key, value] of $.range(src)) dst.set(K.copy(key), V.copy(value));
}

export function Clone<K, V>(K: $.Type<K>, V: $.Type<V>, m: Map<K, V>): Map<K, V> {
  if (m === $.nilMap) return m;
  const clone = $.makeMap<K, V>(K);
  Copy(K, V, clone, m);
  return clone;
}

export function DeleteFunc<K, V>(
  m: Map<K, V>,
  del: ((key: K, value: V) => $.Awaitable<boolean>) | null,
): void {
  const finished = All(m)((key, value) =>
    $.after(del!(key, value), (unwanted) => {
      if (unwanted) m.delete(key);
      return true;
    }),
  );
  return finished as void;
}

function* allEqual<K, V1, V2>(
  m1: Map<K, V1>,
  m2: Map<K, V2>,
  eq: ((a: V1, b: V2) => $.Awaitable<boolean>) | null,
): $.Task<boolean> {
  if (m1.size !== m2.size) return false;
  for (const [key, value] of $.range(m1)) {
    const other = m2.get(key);
    if (other === undefined || !(yield* $.wait(eq!(value, other)))) return false;
  }
  return true;
}

export function EqualFunc<K, V1, V2>(
  m1: Map<K, V1>,
  m2: Map<K, V2>,
  eq: ((a: V1, b: V2) => $.Awaitable<boolean>) | null,
): boolean {
  return $.drive(allEqual(m1, m2, eq));
}

export function Equal<K, V>(V: $.Type<V>, m1: Map<K, V>, m2: Map<K, V>): boolean {
  return EqualFunc(m1, m2, (a, b) => V.equal(a, b));
}
