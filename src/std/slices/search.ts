import * as $ from "../../runtime/index.ts";
import * as cmp from "../cmp/index.ts";

export type Test<E> = ((element: E) => $.Awaitable<boolean>) | null;
export type Equality<A, B = A> = ((a: A, b: B) => $.Awaitable<boolean>) | null;
export type Comparison<A, B = A> = ((a: A, b: B) => $.Awaitable<number>) | null;

export function Index<E>(E: $.Type<E>, s: $.Slice<E>, v: E): number {
  if (typeof v !== "object") {
    for (let i = 0; i < s.length; i++) if (s.at(i) === v) return i;
    return -1;
  }
  for (let i = 0; i < s.length; i++) if (E.equal(v, s.at(i))) return i;
  return -1;
}

export function Contains<E>(E: $.Type<E>, s: $.Slice<E>, v: E): boolean {
  return Index(E, s, v) >= 0;
}

/** The first index below `length` at which `test` gives `wanted`, or -1. */
function* firstIndex(
  length: number,
  test: (i: number) => $.Awaitable<boolean>,
  wanted: boolean,
): $.Task<number> {
  for (let i = 0; i < length; i++) {
    const answer = test(i);
    if (($.isPending(answer) ? yield* $.wait(answer) : answer) === wanted) return i;
  }
  return -1;
}

export function IndexFunc<E>(s: $.Slice<E>, f: Test<E>): number {
  return $.drive(firstIndex(s.length, (i) => f!(s.at(i)), true));
}

export function ContainsFunc<E>(s: $.Slice<E>, f: Test<E>): boolean {
  return $.after(IndexFunc(s, f), (i) => i >= 0);
}

export function Equal<E>(E: $.Type<E>, s1: $.Slice<E>, s2: $.Slice<E>): boolean {
  if (s1.length !== s2.length) return false;
  for (let i = 0; i < s1.length; i++) if (!E.equal(s1.at(i), s2.at(i))) return false;
  return true;
}

export function EqualFunc<E1, E2>(s1: $.Slice<E1>, s2: $.Slice<E2>, eq: Equality<E1, E2>): boolean {
  if (s1.length !== s2.length) return false;
  return $.after($.drive(firstIndex(s1.length, (i) => eq!(s1.at(i), s2.at(i)), false)), (i) => i < 0);
}

export function Compare<E>(s1: $.Slice<E>, s2: $.Slice<E>): number {
  return CompareFunc(s1, s2, cmp.Compare);
}

function* firstDifference<E1, E2>(
  s1: $.Slice<E1>,
  s2: $.Slice<E2>,
  compare: Comparison<E1, E2>,
): $.Task<number> {
  for (let i = 0; i < s1.length && i < s2.length; i++) {
    const answer = compare!(s1.at(i), s2.at(i));
    const order = $.isPending(answer) ? yield* $.wait(answer) : answer;
    if (order !== 0) return order;
  }
  return Math.sign(s1.length - s2.length);
}

export function CompareFunc<E1, E2>(s1: $.Slice<E1>, s2: $.Slice<E2>, compare: Comparison<E1, E2>): number {
  return $.drive(firstDifference(s1, s2, compare));
}

function first<E>(s: $.Slice<E>, caller: string): E {
  if (s.length === 0) throw $.panic(`slices.${caller}: empty list`);
  return s.at(0);
}

export function Min<E>(x: $.Slice<E>): E {
  let least = first(x, "Min");
  for (let i = 1; i < x.length; i++) least = $.min(least, x.at(i));
  return least;
}

export function Max<E>(x: $.Slice<E>): E {
  let greatest = first(x, "Max");
  for (let i = 1; i < x.length; i++) greatest = $.max(greatest, x.at(i));
  return greatest;
}

function* extreme<E>(
  E: $.Type<E>,
  x: $.Slice<E>,
  compare: Comparison<E>,
  caller: "MinFunc" | "MaxFunc",
): $.Task<E> {
  let best = first(x, caller);
  for (let i = 1; i < x.length; i++) {
    const answer = compare!(x.at(i), best);
    const order = $.isPending(answer) ? yield* $.wait(answer) : answer;
    if (caller === "MinFunc" ? order < 0 : order > 0) best = x.at(i);
  }
  return E.copy(best);
}

export function MinFunc<E>(E: $.Type<E>, x: $.Slice<E>, compare: Comparison<E>): E {
  return $.drive(extreme(E, x, compare, "MinFunc"));
}

export function MaxFunc<E>(E: $.Type<E>, x: $.Slice<E>, compare: Comparison<E>): E {
  return $.drive(extreme(E, x, compare, "MaxFunc"));
}
