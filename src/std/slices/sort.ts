import * as $ from "../../runtime/index.ts";
import * as cmp from "../cmp/index.ts";
import { isOrdered, lowerBound, sortElements, sortOrdered } from "../internal/sorting/elements.ts";
import { bisect, isSorted, type Sortable } from "../internal/sorting/sortable.ts";
import { sortStably } from "../internal/sorting/stable.ts";
import { sortUnstably } from "../internal/sorting/unstable.ts";
import type { Seq } from "../iter/index.ts";
import { Collect } from "./iterate.ts";
import type { Comparison } from "./search.ts";

export { isOrdered as IsSorted, sortOrdered as Sort };

function isNegative(order: number): boolean {
  return order < 0;
}

function byIndex<E>(x: $.Slice<E>, compare: Comparison<E>): Sortable["Less"] {
  return (i, j) => {
    const order = compare!(x.at(i), x.at(j));
    return $.isPending(order) ? $.after(order, isNegative) : order < 0;
  };
}

export function SortFunc<E>(E: $.Type<E>, x: $.Slice<E>, compare: Comparison<E>): void {
  return $.drive(sortElements(sortUnstably, E, x, byIndex(x, compare)));
}

export function SortStableFunc<E>(E: $.Type<E>, x: $.Slice<E>, compare: Comparison<E>): void {
  return $.drive(sortElements(sortStably, E, x, byIndex(x, compare)));
}

export function IsSortedFunc<E>(x: $.Slice<E>, compare: Comparison<E>): boolean {
  return $.drive(isSorted({ Less: byIndex(x, compare) }, x.length));
}

function collectSorted<E>(E: $.Type<E>, seq: Seq<E> | null, sort: (s: $.Slice<E>) => void): $.Slice<E> {
  return $.after(Collect(E, seq), (s) => $.after(sort(s), () => s));
}

export function Sorted<E>(E: $.Type<E>, seq: Seq<E> | null): $.Slice<E> {
  return collectSorted(E, seq, sortOrdered);
}

export function SortedFunc<E>(E: $.Type<E>, seq: Seq<E> | null, compare: Comparison<E>): $.Slice<E> {
  return collectSorted(E, seq, (s) => SortFunc(E, s, compare));
}

export function SortedStableFunc<E>(E: $.Type<E>, seq: Seq<E> | null, compare: Comparison<E>): $.Slice<E> {
  return collectSorted(E, seq, (s) => SortStableFunc(E, s, compare));
}

export function BinarySearch<E>(x: $.Slice<E>, target: E): [index: number, found: boolean] {
  const i = lowerBound(x, target, cmp.Less);
  return [i, i < x.length && cmp.Compare(x.at(i), target) === 0];
}

function* search<E, T>(x: $.Slice<E>, target: T, compare: Comparison<E, T>): $.Task<[number, boolean]> {
  const i = yield* bisect(x.length, (probe) => $.after(compare!(x.at(probe), target), (order) => order >= 0));
  return [i, i < x.length && (yield* $.wait(compare!(x.at(i), target))) === 0];
}

export function BinarySearchFunc<E, T>(
  x: $.Slice<E>,
  target: T,
  compare: Comparison<E, T>,
): [index: number, found: boolean] {
  return $.drive(search(x, target, compare));
}
