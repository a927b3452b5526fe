import * as $ from "../../runtime/index.ts";
import { Less } from "../cmp/index.ts";
import { lowerBound } from "../internal/sorting/elements.ts";
import { bisect } from "../internal/sorting/sortable.ts";

export function Search(n: number, f: ((i: number) => $.Awaitable<boolean>) | null): number {
  return $.drive(bisect(n, f!));
}

function* find(n: number, cmp: ((i: number) => $.Awaitable<number>) | null): $.Task<[number, boolean]> {
  const i = yield* bisect(n, (probe) => $.after(cmp!(probe), (order) => order <= 0));
  return [i, i < n && (yield* $.wait(cmp!(i))) === 0];
}

export function Find(
  n: number,
  cmp: ((i: number) => $.Awaitable<number>) | null,
): [i: number, found: boolean] {
  return $.drive(find(n, cmp));
}

export function SearchInts(a: $.Slice<number>, x: number): number {
  return lowerBound(a, x, Less);
}

export function SearchFloat64s(a: $.Slice<number>, x: number): number {
  return lowerBound(a, x, (element) => !(element >= x));
}

export function SearchStrings(a: $.Slice<string>, x: string): number {
  return lowerBound(a, x, Less);
}
