// Arithmetic on numbers two words long.

import * as $ from "../../../runtime/index.ts";

function toUints([first, second]: [bigint, bigint]): [number, number] {
  return [$.toUint(first), $.toUint(second)];
}

export function Add32(x: number, y: number, carry: number): [sum: number, carryOut: number] {
  const sum = x + y + carry;
  return [sum >>> 0, sum > 0xffffffff ? 1 : 0];
}

export function Add64(x: bigint, y: bigint, carry: bigint): [sum: bigint, carryOut: bigint] {
  const sum = BigInt.asUintN(64, x + y + carry);
  return [sum, sum < x || (sum === x && carry !== 0n) ? 1n : 0n];
}

export function Add(x: number, y: number, carry: number): [sum: number, carryOut: number] {
  return toUints(Add64(BigInt(x), BigInt(y), BigInt(carry)));
}

export function Sub32(x: number, y: number, borrow: number): [diff: number, borrowOut: number] {
  const diff = x - y - borrow;
  return [diff >>> 0, diff < 0 ? 1 : 0];
}

export function Sub64(x: bigint, y: bigint, borrow: bigint): [diff: bigint, borrowOut: bigint] {
  return [BigInt.asUintN(64, x - y - borrow), x < y || (x === y && borrow !== 0n) ? 1n : 0n];
}

export function Sub(x: number, y: number, borrow: number): [diff: number, borrowOut: number] {
  return toUints(Sub64(BigInt(x), BigInt(y), BigInt(borrow)));
}

export function Mul32(x: number, y: number): [hi: number, lo: number] {
  const lo = Math.imul(x, y) >>> 0;
  // The float product is off by far less than 2^31, so rounding recovers the high word.
  return [Math.round((x * y - lo) / 2 ** 32) >>> 0, lo];
}

export function Mul64(x: bigint, y: bigint): [hi: bigint, lo: bigint] {
  const product = x * y;
  return [product >> 64n, BigInt.asUintN(64, product)];
}

export function Mul(x: number, y: number): [hi: number, lo: number] {
  return toUints(Mul64(BigInt(x), BigInt(y)));
}

function divide(hi: bigint, lo: bigint, y: bigint, width: bigint): [quo: bigint, rem: bigint] {
  if (hi >= $.divisor(y)) throw $.runtimeError("integer overflow");
  const dividend = (hi << width) | lo;
  const quotient = dividend / y;
  return [quotient, dividend - quotient * y];
}

export function Div32(hi: number, lo: number, y: number): [quo: number, rem: number] {
  return toUints(divide(BigInt(hi), BigInt(lo), BigInt(y), 32n));
}

export function Div64(hi: bigint, lo: bigint, y: bigint): [quo: bigint, rem: bigint] {
  return divide(hi, lo, y, 64n);
}

export function Div(hi: number, lo: number, y: number): [quo: number, rem: number] {
  return toUints(Div64(BigInt(hi), BigInt(lo), BigInt(y)));
}

export function Rem32(hi: number, lo: number, y: number): number {
  return Div32(hi % $.divisor(y), lo, y)[1];
}

export function Rem64(hi: bigint, lo: bigint, y: bigint): bigint {
  return ((hi << 64n) | lo) % $.divisor(y);
}

export function Rem(hi: number, lo: number, y: number): number {
  return $.toUint(Rem64(BigInt(hi), BigInt(lo), BigInt(y)));
}
