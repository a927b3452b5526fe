import { compare } from "../strings/text.ts";

export function order<T>(a: T, b: T): number {
  if (typeof a === "string") return compare(a, b as string);
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN;
}

export function min<T>(first: T, ...rest: T[]): T {
  for (const x of rest) {
    if (typeof first === "number" && typeof x === "number") first = Math.min(first, x) as T;
    else if (order(x, first) < 0) first = x;
  }
  return first;
}

export function max<T>(first: T, ...rest: T[]): T {
  for (const x of rest) {
    if (typeof first === "number" && typeof x === "number") first = Math.max(first, x) as T;
    else if (order(x, first) > 0) first = x;
  }
  return first;
}
