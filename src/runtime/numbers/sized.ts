import { runtimeError } from "../panics/panic.ts";

export function divisor(x: number): number;
export function divisor(x: bigint): bigint;
export function divisor(x: number | bigint): number | bigint {
  return x ? x : divideByZero();
}

function divideByZero(): never {
  throw runtimeError("integer divide by zero");
}

export function shiftCount(n: number | bigint): number {
  if (typeof n === "number" && n >= 0 && n <= 64) return n;
  if (n < 0) throw runtimeError("negative shift amount");
  return n > 64 ? 64 : Number(n);
}

export function shl32(x: number, n: number): number {
  return n < 32 ? x << n : 0;
}

export function shr32(x: number, n: number): number {
  return x >> (n < 32 ? n : 31);
}

export function ushr32(x: number, n: number): number {
  return n < 32 ? x >>> n : 0;
}
