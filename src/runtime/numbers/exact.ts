// `int`: a number while safe, and a bigint beyond.
// Each wide operation is wrapped where it stands, so that the engine does it in a register.
import { big, isSafe, wrapInt as wrap } from "./convert.ts";
import { and, andNot, div, mod, or, powerOfTwo, shr, xor } from "./int.ts";
import { ushl64 } from "./shifts.ts";
import { divisor, shiftCount } from "./sized.ts";

export function add(a: number, b: number): number {
  if (typeof a === "number" && typeof b === "number") {
    const result = a + b;
    if (isSafe(result)) return result;
  }
  return wrap(BigInt.asIntN(64, big(a) + big(b)));
}

export function sub(a: number, b: number): number {
  if (typeof a === "number" && typeof b === "number") {
    const result = a - b;
    if (isSafe(result)) return result;
  }
  return wrap(BigInt.asIntN(64, big(a) - big(b)));
}

export function exactMul(a: number, b: number): number {
  if (typeof a === "number" && typeof b === "number") {
    const result = a * b + 0;
    if (isSafe(result)) return result;
  }
  return wrap(BigInt.asIntN(64, big(a) * big(b)));
}

export function neg(a: number): number {
  return sub(0, a);
}

export function not(a: number): number {
  return sub(-1, a);
}

export function exactDiv(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number" ? div(a, b) : wrap(big(a) / divisor(big(b)));
}

export function exactMod(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number" ? mod(a, b) : wrap(big(a) % divisor(big(b)));
}

export function exactAnd(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? and(a, b)
    : wrap(BigInt.asIntN(64, big(a) & big(b)));
}

export function exactOr(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number" ? or(a, b) : wrap(BigInt.asIntN(64, big(a) | big(b)));
}

export function exactXor(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? xor(a, b)
    : wrap(BigInt.asIntN(64, big(a) ^ big(b)));
}

export function exactAndNot(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? andNot(a, b)
    : wrap(BigInt.asIntN(64, big(a) & ~big(b)));
}

export function exactShl(a: number, count: number | bigint): number {
  const n = shiftCount(count);
  if (typeof a === "number") {
    const result = a * powerOfTwo(n);
    if (isSafe(result)) return result;
  }
  return wrap(ushl64(big(a), n));
}

export function exactShr(a: number, count: number | bigint): number {
  return typeof a === "number" ? shr(a, count) : wrap(big(a) >> BigInt(shiftCount(count)));
}
