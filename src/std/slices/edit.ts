import * as $ from "../../runtime/index.ts";
import { repeatedLength } from "../internal/limits.ts";
import type { Equality, Test } from "./search.ts";

export function Clip<E>(s: $.Slice<E>): $.Slice<E> {
  return s.slice(0, s.length, s.length);
}

export function Clone<E>(E: $.Type<E>, s: $.Slice<E>): $.Slice<E> {
  return s.isNil ? s : $.makeSlice(E, 0).appendAll(s, E);
}

export function Grow<E>(E: $.Type<E>, s: $.Slice<E>, n: number): $.Slice<E> {
  if (n < 0) throw $.panic("cannot be negative");
  const spare = s.capacity - s.length;
  if (n <= spare) return s;
  if (n > 2 ** 48) throw $.runtimeError("growslice: len out of range");
  return s
    .slice(0, s.capacity)
    .appendAll($.makeSlice(E, n - spare), E)
    .slice(0, s.length);
}

export function Concat<E>(E: $.Type<E>, ...args: $.Variadic<$.Slice<E>>): $.Slice<E> {
  const parts = $.variadic(args).toArray();
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  return parts.reduce((all, part) => all.appendAll(part, E), Grow(E, $.nilSlice, size));
}

export function Repeat<E>(E: $.Type<E>, x: $.Slice<E>, count: number): $.Slice<E> {
  if (count < 0) throw $.panic("cannot be negative");
  const length = repeatedLength(x.length, count);
  if (length < 0) throw $.panic("the result of (len(x) * count) overflows");
  const repeated = $.makeSlice(E, length);
  for (let filled = $.copy(repeated, x, E); filled < length; filled *= 2) {
    $.copy(repeated.slice(filled), repeated.slice(0, filled), E);
  }
  return repeated;
}

export function Reverse<E>(E: $.Type<E>, s: $.Slice<E>): void {
  for (let i = 0, j = s.length - 1; i < j; i++, j--) {
    const first = E.copy(s.at(i));
    s.set(i, E.store(s.at(i), s.at(j)));
    s.set(j, E.store(s.at(j), first));
  }
}

/** Shortens `s`, and zeroes what it drops. */
function shrink<E>(E: $.Type<E>, s: $.Slice<E>, length: number): $.Slice<E> {
  $.clearSlice(s.slice(length), E);
  return s.slice(0, length);
}

/** Puts `values` in place of the elements from `i` to `j`. */
function splice<E>(E: $.Type<E>, s: $.Slice<E>, i: number, j: number, values: $.Slice<E>): $.Slice<E> {
  const tail = s.slice(j);
  const length = i + values.length + tail.length;
  if (length <= s.length) {
    $.copy(s.slice(i), values, E);
    $.copy(s.slice(i + values.length), tail, E);
    return shrink(E, s, length);
  }
  if (tail.length === 0) return s.slice(0, i).appendAll(values, E);
  const grown =
    length <= s.capacity ? s.slice(0, length) : s.slice(0, i).appendAll($.makeSlice(E, length - i), E);
  // The values may lie in the part that moves.
  const kept = values.array === s.array ? Clone(E, values) : values;
  $.copy(grown.slice(i + values.length), tail, E);
  $.copy(grown.slice(i), kept, E);
  return grown;
}

export function Insert<E>(E: $.Type<E>, s: $.Slice<E>, i: number, ...v: $.Variadic<E>): $.Slice<E> {
  return splice(E, s, i, i, $.variadic(v, E));
}

export function Replace<E>(
  E: $.Type<E>,
  s: $.Slice<E>,
  i: number,
  j: number,
  ...v: $.Variadic<E>
): $.Slice<E> {
  s.slice(i, j);
  return splice(E, s, i, j, $.variadic(v, E));
}

export function Delete<E>(E: $.Type<E>, s: $.Slice<E>, i: number, j: number): $.Slice<E> {
  s.slice(i, j, s.length);
  return splice(E, s, i, j, $.nilSlice);
}

function* removeWhere<E>(
  E: $.Type<E>,
  s: $.Slice<E>,
  unwanted: (i: number) => $.Awaitable<boolean>,
): $.Task<$.Slice<E>> {
  let kept = 0;
  for (let i = 0; i < s.length; i++) {
    const answer = unwanted(i);
    if ($.isPending(answer) ? yield* $.wait(answer) : answer) continue;
    if (kept < i) s.set(kept, E.store(s.at(kept), s.at(i)));
    kept++;
  }
  return shrink(E, s, kept);
}

export function DeleteFunc<E>(E: $.Type<E>, s: $.Slice<E>, del: Test<E>): $.Slice<E> {
  return $.drive(removeWhere(E, s, (i) => del!(s.at(i))));
}

export function CompactFunc<E>(E: $.Type<E>, s: $.Slice<E>, eq: Equality<E>): $.Slice<E> {
  return $.drive(removeWhere(E, s, (i) => i > 0 && eq!(s.at(i), s.at(i - 1))));
}

export function Compact<E>(E: $.Type<E>, s: $.Slice<E>): $.Slice<E> {
  return CompactFunc(E, s, (a, b) => E.equal(a, b));
}
