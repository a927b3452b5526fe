// An `int` or `uint` is typed as a number, but holds a bigint when it is wide.
import { fatal } from "../panics/fatal.ts";

let exact = false;

export function useExactInts(): void {
  exact = true;
}

export function hasExactInts(): boolean {
  return exact;
}

export function isSafe(x: number): boolean {
  return x >= -9007199254740991 && x <= 9007199254740991;
}

export function inexact(): never {
  return fatal("an int is beyond 2^53, where it is no longer exact: compile with --int exact");
}

export function checked(x: number): number {
  return isSafe(x) || typeof x === "bigint" ? x : inexact();
}

export function wide(constant: bigint): number {
  return constant as unknown as number;
}

/** A number if it is safe, and otherwise the bigint. */
export function narrow(x: bigint): number {
  return x >= -9007199254740991n && x <= 9007199254740991n ? Number(x) : wide(x);
}

export function toBigInt(x: number | bigint): bigint {
  return typeof x === "bigint" ? x : BigInt(checked(x));
}

export function toInt(x: number | bigint): number {
  if (typeof x === "number" && isSafe(x)) return x;
  const result = narrow(BigInt.asIntN(64, exact ? BigInt(x) : toBigInt(x)));
  return exact || typeof result === "number" ? result : inexact();
}

export function toUint(x: number | bigint): number {
  if (typeof x === "number" && x >= 0 && isSafe(x)) return x;
  return narrow(BigInt.asUintN(64, toBigInt(x)));
}

export function low32(x: number | bigint): number {
  return typeof x === "number" ? checked(x) | 0 : Number(BigInt.asIntN(32, x));
}

export function toFloat(x: number | bigint): number {
  return typeof x === "number" ? checked(x) : Number(x);
}

export function toFloat32(x: number | bigint): number {
  if (typeof x === "number" || isSafe(Number(x))) return Math.fround(toFloat(x));
  // Folding the low bits into one keeps the step through float64 from rounding.
  return Math.fround(Number((x >> 11n) | (x & 2047n ? 1n : 0n)) * 2048);
}

/** Like amd64, gives the least int64 for NaN and for anything out of range. */
export function truncate(f: number): bigint {
  return Math.abs(f) < 2 ** 63 ? BigInt(Math.trunc(f)) : -0x8000000000000000n;
}

export function truncateUnsigned(f: number): bigint {
  return f >= 2 ** 63 && f < 2 ** 64 ? BigInt(f) : BigInt.asUintN(64, truncate(f));
}

export function floatToInt(f: number): number {
  return isSafe(f) ? Math.trunc(f) + 0 : toInt(truncate(f));
}
