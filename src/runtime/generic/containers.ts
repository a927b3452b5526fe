// For operands whose type parameter allows several kinds of container.
import { clearSlice } from "../slices/operations.ts";
import type { Type } from "../types/type.ts";
import { nilMap } from "../maps/map.ts";
import { nilSlice, type Slice } from "../slices/slice.ts";
import { byteAt, len, substring } from "../strings/indexing.ts";
import { nilChan } from "../tasks/channel.ts";
import type { Unchecked } from "../types/type.ts";

export function lengthOf(x: unknown): number {
  if (typeof x === "string") return len(x);
  return x instanceof Map ? x.size : (x as { length: number }).length;
}

export function capacityOf(x: unknown): number {
  return (x as { capacity: number }).capacity;
}

export function elementOf<T = Unchecked>(x: unknown, i: number): T {
  return typeof x === "string" ? (byteAt(x, i) as T) : (x as Slice<T>).at(i);
}

export function sliceOf<T>(x: T, low?: number, high?: number): T {
  return (typeof x === "string" ? substring(x, low, high) : (x as Slice<unknown>).slice(low, high)) as T;
}

export function isNil(x: unknown): boolean {
  return x === null || x === nilSlice || x === nilMap || x === nilChan;
}

/** `clear` of a type parameter that may be a map or a slice. */
export function clearAny<T>(T: Type<T>, x: T): void {
  if (x instanceof Map) x.clear();
  else clearSlice(x as Slice<unknown>, T.elem);
}
