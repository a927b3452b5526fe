import * as $ from "../../runtime/index.ts";
import { grownCapacity } from "../../runtime/slices/capacity.ts";

/** The length of `count` repeats of `size` items, or -1 if that overflows an `int`. */
export function repeatedLength(size: number, count: number): number {
  const length = size * Number(count);
  if (length <= 2 ** 48) return length;
  if (BigInt(size) * BigInt(count) >= 1n << 63n) return -1;
  throw $.runtimeError("makeslice: len out of range");
}

/** The capacity that `append` gives a full byte slice which must now hold `needed` bytes. */
export function grownByteCapacity(capacity: number, needed: number): number {
  return grownCapacity(capacity, needed, 1, false);
}
