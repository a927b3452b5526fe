import type { Complex } from "../numbers/complex.ts";
import { hasExactInts } from "../numbers/convert.ts";
import * as exact from "../numbers/exact.ts";
import { and, andNot, div, mod, mul, or, shl, shr, xor } from "../numbers/int.ts";
import { divisor, shiftCount, shl32, shr32, ushr32 } from "../numbers/sized.ts";
import * as uint from "../numbers/unsigned.ts";
import { concat } from "../strings/text.ts";
import type { Kind } from "../types/shape.ts";
import type { Type } from "../types/type.ts";

export interface Operators<T> {
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  mod(a: T, b: T): T;
  and(a: T, b: T): T;
  or(a: T, b: T): T;
  xor(a: T, b: T): T;
  andNot(a: T, b: T): T;
  shl(a: T, count: number | bigint): T;
  shr(a: T, count: number | bigint): T;
  neg(a: T): T;
  not(a: T): T;
}

const known: Partial<Operators<unknown>>[] = [];
let unchecked: Operators<number> | undefined;

export function ops<T>(T: Type<T>): Operators<T> {
  if (T.kind === "int" && !hasExactInts())
    return (unchecked ??= numberInts()) as Operators<unknown> as Operators<T>;
  return (known[T.id] ??= operatorsFor(T.kind, T.size * 8)) as Operators<T>;
}

function operatorsFor(kind: Kind, bits: number): Partial<Operators<unknown>> {
  if (kind === "string") return { add: concat };
  if (kind === "int") return exactInts();
  if (kind === "uint" || kind === "uintptr") return uints();
  if (kind.startsWith("float")) return floats(bits === 32 ? Math.fround : (x) => x);
  if (kind.startsWith("complex")) return complexes(bits === 64 ? (x) => x.round32() : (x) => x);
  if (bits === 64)
    return longs(kind === "int64" ? (x) => BigInt.asIntN(64, x) : (x) => BigInt.asUintN(64, x));
  return sized(kind.startsWith("int"), 32 - bits);
}

function numberInts(): Operators<number> {
  return {
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul,
    div,
    mod,
    and,
    or,
    xor,
    andNot,
    shl,
    shr,
    neg: (a) => 0 - a,
    not: (a) => -1 - a,
  };
}

function exactInts(): Operators<number> {
  return {
    add: exact.add,
    sub: exact.sub,
    mul: exact.exactMul,
    div: exact.exactDiv,
    mod: exact.exactMod,
    and: exact.exactAnd,
    or: exact.exactOr,
    xor: exact.exactXor,
    andNot: exact.exactAndNot,
    shl: exact.exactShl,
    shr: exact.exactShr,
    neg: exact.neg,
    not: exact.not,
  };
}

function uints(): Operators<number> {
  return {
    add: uint.uadd,
    sub: uint.usub,
    mul: uint.umul,
    div: uint.udiv,
    mod: uint.umod,
    and: uint.uand,
    or: uint.uor,
    xor: uint.uxor,
    andNot: uint.uandNot,
    shl: uint.ushl,
    shr: uint.ushr,
    neg: uint.uneg,
    not: uint.unot,
  };
}

function floats(round: (x: number) => number): Partial<Operators<number>> {
  return {
    add: (a, b) => round(a + b),
    sub: (a, b) => round(a - b),
    mul: (a, b) => round(a * b),
    div: (a, b) => round(a / b),
    neg: (a) => -a,
  };
}

function complexes(round: (x: Complex) => Complex): Partial<Operators<Complex>> {
  return {
    add: (a, b) => round(a.add(b)),
    sub: (a, b) => round(a.sub(b)),
    mul: (a, b) => round(a.mul(b)),
    div: (a, b) => round(a.div(b)),
    neg: (a) => a.neg(),
  };
}

function longs(wrap: (x: bigint) => bigint): Operators<bigint> {
  return {
    add: (a, b) => wrap(a + b),
    sub: (a, b) => wrap(a - b),
    mul: (a, b) => wrap(a * b),
    div: (a, b) => wrap(a / divisor(b)),
    mod: (a, b) => a % divisor(b),
    and: (a, b) => a & b,
    or: (a, b) => a | b,
    xor: (a, b) => a ^ b,
    andNot: (a, b) => a & ~b,
    shl: (a, count) => wrap(a << BigInt(shiftCount(count))),
    shr: (a, count) => a >> BigInt(shiftCount(count)),
    neg: (a) => wrap(-a),
    not: (a) => wrap(~a),
  };
}

/** `spare` is the number of unused bits in 32. */
function sized(signed: boolean, spare: number): Operators<number> {
  const wrap = (x: number): number => (signed ? (x << spare) >> spare : (x << spare) >>> spare);
  return {
    add: (a, b) => wrap(a + b),
    sub: (a, b) => wrap(a - b),
    mul: (a, b) => wrap(Math.imul(a, b)),
    div: (a, b) => wrap(a / divisor(b)),
    mod: (a, b) => wrap(a % divisor(b)),
    and: (a, b) => wrap(a & b),
    or: (a, b) => wrap(a | b),
    xor: (a, b) => wrap(a ^ b),
    andNot: (a, b) => wrap(a & ~b),
    shl: (a, count) => wrap(shl32(a, shiftCount(count))),
    shr: (a, count) => (signed ? shr32 : ushr32)(a, shiftCount(count)),
    neg: (a) => wrap(-a),
    not: (a) => wrap(~a),
  };
}
