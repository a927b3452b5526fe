// An `int` or `uint` is typed as a number, but holds a bigint when it is wide.
import { fatal } from "../panics/fatal.ts";

let exact = true;

/**
 * Each module of `--int number` calls this, since its plain operators cannot take a bigint. From then on the runtime and
 * the library stop rather than make a wide `int`, also for an exact module in the same process.
 */
export function useNumberInts(): void {
  exact = false;
}

/** Does nothing: it is kept for the modules that call it. */
export function useExactInts(): void {}

export function hasExactInts(): boolean {
  return exact;
}

export function isSafe(x: number): boolean {
  return x > -(2 ** 53) && x < 2 ** 53;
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

// The engine stores a bigint here straight from a register, where `Number` would first allocate it.
const whole = /* @__PURE__ */ new BigInt64Array([1n]);
const halves = /* @__PURE__ */ (() => new Int32Array(whole.buffer))();
const lower = /* @__PURE__ */ (() => halves[1])();

/** Wraps to 64 unsigned bits, and gives a number if that is safe. */
export function wrapUint(x: bigint): number {
  whole[0] = x;
  const high = halves[lower ^ 1];
  const low = halves[lower] >>> 0;
  if (high === 0) return low;
  return high >>> 21 === 0 ? high * 4294967296 + low : wide(BigInt.asUintN(64, x));
}

/** Wraps to 64 signed bits, and gives a number if that is safe. */
export function wrapInt(x: bigint): number {
  whole[0] = x;
  const low = halves[lower];
  const high = halves[lower ^ 1];
  if (high === low >> 31) return low;
  const value = high * 4294967296 + (low >>> 0);
  return isSafe(value) ? value : wide(whole[0]);
}

/** Unlike `toBigInt`, it takes the operand to be exact. */
export function big(x: number | bigint): bigint {
  return typeof x === "bigint" ? x : (x | 0) === x ? BigInt(x | 0) : BigInt(x);
}

export function toBigInt(x: number | bigint): bigint {
  if (typeof x === "bigint") return x;
  // The engine converts inline only what it knows to have 32 bits.
  return (x | 0) === x ? BigInt(x | 0) : BigInt(checked(x));
}

export function toInt(x: number | bigint): number {
  if (typeof x === "number" && isSafe(x)) return x;
  const result = wrapInt(typeof x === "bigint" ? x : BigInt(exact ? x : checked(x)));
  return exact || typeof result === "number" ? result : inexact();
}

export function toUint(x: number | bigint): number {
  if (typeof x === "number" && x >= 0 && isSafe(x)) return x;
  return wrapUint(toBigInt(x));
}

export function low32(x: number | bigint): number {
  if (typeof x === "number") return checked(x) | 0;
  whole[0] = x;
  return halves[lower];
}

export function toFloat(x: number | bigint): number {
  return typeof x === "number" ? checked(x) : Number(x);
}

export function fromHalves(high: number, low: number): bigint {
  halves[lower] = low;
  halves[lower ^ 1] = high;
  return BigInt.asUintN(64, whole[0]);
}

/** The high half of the bigint that `low32` was last given. */
export function lastHigh32(): number {
  return halves[lower ^ 1];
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
