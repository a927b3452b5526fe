import * as $ from "../../runtime/index.ts";
import type { Unchecked } from "../../runtime/types/type.ts";
import { Coroutine } from "./coroutine.ts";

/**
 * Whether `yield` gives a boolean or a promise of one depends on the program, so its result is left open.
 * Going through a method lets a sequence declare its parameter with or without `null`.
 */
type Sequence<Item extends unknown[]> = {
  run(yield_: ((...item: Item) => Unchecked) | null): $.Awaitable<void>;
}["run"];

export type Seq<V> = Sequence<[value: V]>;
export type Seq2<K, V> = Sequence<[key: K, value: V]>;

export const Seq$type = /* @__PURE__ */ $.generic(<V>(V: $.Type<V>): $.Type<Seq<V> | null> =>
  $.named("iter.Seq", () => ({ underlying: $.funcOf([$.funcOf([V], [$.bool])], []) })),
);

export const Seq2$type = /* @__PURE__ */ $.generic(
  <K, V>(K: $.Type<K>, V: $.Type<V>): $.Type<Seq2<K, V> | null> =>
    $.named("iter.Seq2", () => ({ underlying: $.funcOf([$.funcOf([K, V], [$.bool])], []) })),
);

export function Pull<V>(V: $.Type<V>, seq: Seq<V> | null): [next: () => [V, boolean], stop: () => void] {
  const coroutine = new Coroutine<[V, boolean]>(
    "iter.Pull",
    (emit) => seq!((value) => emit([V.copy(value), true])),
    () => [V.zero(), false],
  );
  return [() => coroutine.next(), () => coroutine.stop()];
}

export function Pull2<K, V>(
  K: $.Type<K>,
  V: $.Type<V>,
  seq: Seq2<K, V> | null,
): [next: () => [K, V, boolean], stop: () => void] {
  const coroutine = new Coroutine<[K, V, boolean]>(
    "iter.Pull2",
    (emit) => seq!((key, value) => emit([K.copy(key), V.copy(value), true])),
    () => [K.zero(), V.zero(), false],
  );
  return [() => coroutine.next(), () => coroutine.stop()];
}
