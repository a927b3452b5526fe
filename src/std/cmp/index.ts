import * as $ from "../../runtime/index.ts";

export type Ordered = number | bigint | string;

export function Compare<T>(x: T, y: T): number {
  if (x === y) return 0;
  if (typeof x === "string") return $.compare(x, y as string) < 0 ? -1 : 1;
  if (x < y) return -1;
  if (x > y) return 1;
  // A NaN is less than anything else.
  return Number(x === x) - Number(y === y);
}

export function Less<T>(x: T, y: T): boolean {
  return Compare(x, y) < 0;
}

export function Or<T>(T: $.Type<T>, ...vals: $.Variadic<T>): T {
  const zero = T.zero();
  const values = $.variadic(vals, T);
  for (let i = 0; i < values.length; i++) if (!T.equal(values.at(i), zero)) return T.copy(values.at(i));
  return zero;
}
