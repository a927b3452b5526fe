import * as $ from "../../../runtime/index.ts";

export interface Arithmetic<T> {
  add(a: T, b: T): T;
  and(a: T, b: T): T;
  or(a: T, b: T): T;
}

export const int32: Arithmetic<number> = {
  add: (a, b) => (a + b) | 0,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
};
export const uint32: Arithmetic<number> = {
  add: (a, b) => (a + b) >>> 0,
  and: (a, b) => (a & b) >>> 0,
  or: (a, b) => (a | b) >>> 0,
};
export const int64: Arithmetic<bigint> = {
  add: (a, b) => BigInt.asIntN(64, a + b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
};
export const uint64: Arithmetic<bigint> = {
  add: (a, b) => BigInt.asUintN(64, a + b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
};
export const uintptr: Arithmetic<number> = { add: $.uadd, and: $.uand, or: $.uor };
