import { compare } from "../strings/text.ts";

export function order<T>(a: T, b: T): number {
  if (typeof a === "string") return compare(a, b as string);
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN;
}

export function min<T>(a: T, b: T = a, ...rest: T[]): T {
  const least =
    typeof a === "number" && typeof b === "number" ? (Math.min(a, b) as T) : order(b, a) < 0 ? b : a;
  return rest.length > 0 ? min(least, ...rest) : least;
}

export function max<T>(a: T, b: T = a, ...rest: T[]): T {
  const most =
    typeof a === "number" && typeof b === "number" ? (Math.max(a, b) as T) : order(b, a) > 0 ? b : a;
  return rest.length > 0 ? max(most, ...rest) : most;
}
