// `uint` and `uintptr`: a number while safe, and a bigint beyond.
// Each wide operation is wrapped where it stands, so that the engine does it in a register.
import { big, isSafe, wrapUint as wrap } from "./convert.ts";
import { and, andNot, div, mod, or, powerOfTwo, shr, xor } from "./int.ts";
import { ushl64, ushr64 } from "./shifts.ts";
import { divisor, shiftCount } from "./sized.ts";

export function uadd(a: number, b: number): number {
  if (typeof a === "number" && typeof b === "number") {
    const result = a + b;
    if (result >= 0 && isSafe(result)) return result;
  }
  return wrap(BigInt.asUintN(64, big(a) + big(b)));
}

export function usub(a: number, b: number): number {
  if (typeof a === "number" && typeof b === "number") {
    const result = a - b;
    if (result >= 0 && isSafe(result)) return result;
  }
  return wrap(BigInt.asUintN(64, big(a) - big(b)));
}

export function umul(a: number, b: number): number {
  if (typeof a === "number" && typeof b === "number") {
    const result = a * b + 0;
    if (result >= 0 && isSafe(result)) return result;
  }
  return wrap(BigInt.asUintN(64, big(a) * big(b)));
}

export function uneg(a: number): number {
  return usub(0, a);
}

export function unot(a: number): number {
  return wrap(~big(a));
}

export function udiv(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number" ? div(a, b) : wrap(big(a) / divisor(big(b)));
}

export function umod(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number" ? mod(a, b) : wrap(big(a) % divisor(big(b)));
}

export function uand(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? and(a, b)
    : wrap(BigInt.asUintN(64, big(a) & big(b)));
}

export function uor(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? or(a, b)
    : wrap(BigInt.asUintN(64, big(a) | big(b)));
}

export function uxor(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? xor(a, b)
    : wrap(BigInt.asUintN(64, big(a) ^ big(b)));
}

export function uandNot(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? andNot(a, b)
    : wrap(BigInt.asUintN(64, big(a) & ~big(b)));
}

export function ushl(a: number, count: number | bigint): number {
  const n = shiftCount(count);
  if (typeof a === "number") {
    const result = a * powerOfTwo(n);
    if (isSafe(result)) return result;
  }
  return wrap(ushl64(big(a), n));
}

export function ushr(a: number, count: number | bigint): number {
  return typeof a === "number" ? shr(a, count) : wrap(ushr64(a, shiftCount(count)));
}
