// Exact fractions, which turn into 512-bit floating point once they grow very large, as Go's do.
import type { Rational } from "./value.ts";

const EXACT_LIMIT = 1n << 4096n;
const LARGE_PRECISION = 512;

export const ZERO: Rational = { numerator: 0n, denominator: 1n };

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bitLength(value: bigint): number {
  if (value === 0n) return 0;
  const hex = abs(value).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(parseInt(hex[0], 16));
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function whole(value: bigint): Rational {
  return { numerator: value, denominator: 1n };
}

export function fraction(numerator: bigint, denominator: bigint): Rational {
  if (numerator === 0n) return ZERO;
  if (denominator < 0n) return fraction(-numerator, -denominator);
  if (abs(numerator) >= EXACT_LIMIT || denominator >= EXACT_LIMIT) {
    return fromBinary(roundToBinary({ numerator, denominator }, LARGE_PRECISION, -Infinity));
  }
  const divisor = gcd(abs(numerator), denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** `mantissa` × 2^`exponent`. */
export interface Binary {
  mantissa: bigint;
  exponent: number;
}

/** Rounds half to even, keeping `precision` bits, none of them worth less than 2^`minExponent`. */
export function roundToBinary(value: Rational, precision: number, minExponent: number): Binary {
  const magnitude = abs(value.numerator);
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0
      ? [magnitude << BigInt(-exponent), value.denominator]
      : [magnitude, value.denominator << BigInt(exponent)];
  const estimate = bitLength(magnitude) - bitLength(value.denominator);
  const [high, low] = scaled(estimate);
  const exponent = Math.max(estimate + (high >= low ? 1 : 0) - precision, minExponent);
  const [top, bottom] = scaled(exponent);
  let mantissa = top / bottom;
  const twiceRest = (top - mantissa * bottom) * 2n;
  if (twiceRest > bottom || (twiceRest === bottom && (mantissa & 1n) === 1n)) mantissa++;
  return { mantissa: value.numerator < 0n ? -mantissa : mantissa, exponent };
}

export function fromBinary({ mantissa, exponent }: Binary): Rational {
  if (mantissa === 0n) return ZERO;
  if (exponent >= 0) return whole(mantissa << BigInt(exponent));
  const twos = Math.min(bitLength(mantissa & -mantissa) - 1, -exponent);
  return { numerator: mantissa >> BigInt(twos), denominator: 1n << BigInt(-exponent - twos) };
}

export function add(a: Rational, b: Rational): Rational {
  return fraction(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

export function negate(a: Rational): Rational {
  return { numerator: -a.numerator, denominator: a.denominator };
}

export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

export function multiply(a: Rational, b: Rational): Rational {
  return fraction(a.numerator * b.numerator, a.denominator * b.denominator);
}

export function divide(a: Rational, b: Rational): Rational {
  return fraction(a.numerator * b.denominator, a.denominator * b.numerator);
}

export function compare(a: Rational, b: Rational): number {
  const difference = a.numerator * b.denominator - b.numerator * a.denominator;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}
