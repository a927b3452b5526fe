import { runtimeError } from "../panics/panic.ts";
import { lastHigh32, low32, toBigInt, toInt } from "./convert.ts";

export function divisor(x: number): number;
export function divisor(x: bigint): bigint;
export function divisor(x: number | bigint): number | bigint {
  return x ? x : divideByZero();
}

function divideByZero(): never {
  throw runtimeError("integer divide by zero");
}

/** `int(x % uint64(n))`, by parts: the engine divides in a register only what fits an `int64`. */
export function mod64(x: number | bigint, n: number): number {
  if (!(n > 0 && n < 2 ** 31)) return toInt(toBigInt(x) % divisor(BigInt.asUintN(64, toBigInt(n))));
  if (typeof x === "number") return (x - Math.trunc(x / n) * n) | 0;
  const low = low32(x);
  const high = lastHigh32();
  // The top 20 bits count for their weight's remainder, which leaves a safe integer.
  const weight = 2 ** 44 - Math.trunc(2 ** 44 / n) * n;
  const reduced = (high >>> 12) * weight + (high & 0xfff) * 2 ** 32 + (low >>> 0);
  return (reduced - Math.trunc(reduced / n) * n) | 0;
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
