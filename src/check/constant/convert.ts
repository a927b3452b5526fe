// Views of a numeric constant as another kind of number.
import { roundToBinary, whole, ZERO } from "./rational.ts";
import type { Constant, Rational } from "./value.ts";

export function isNumeric(value: Constant): boolean {
  return value.kind === "int" || value.kind === "float" || value.kind === "complex";
}

export function realPart(value: Constant): Rational {
  if (value.kind === "int") return whole(value.value);
  if (value.kind === "float") return value.value;
  return value.kind === "complex" ? value.real : ZERO;
}

export function imaginaryPart(value: Constant): Rational {
  return value.kind === "complex" ? value.imaginary : ZERO;
}

/** The value, if it is a number with no imaginary part. */
export function exactReal(value: Constant): Rational | undefined {
  return isNumeric(value) && imaginaryPart(value).numerator === 0n ? realPart(value) : undefined;
}

/** The value, if it is a whole number. */
export function exactInteger(value: Constant): bigint | undefined {
  if (value.kind === "int") return value.value;
  const real = exactReal(value);
  return real?.denominator === 1n ? real.numerator : undefined;
}

/** Drops any fraction and imaginary part. */
export function toBigInt(value: Constant): bigint {
  const real = realPart(value);
  return real.numerator / real.denominator;
}

/** Correctly rounded. A constant is never a negative zero. */
function rationalToFloat64(value: Rational): number {
  if (value.denominator === 1n) return Number(value.numerator);
  const { mantissa, exponent } = roundToBinary(value, 53, -1074);
  if (exponent > 1023) return Number(mantissa) * Infinity;
  // Scaling by bigints is exact, which `**` is not promised to be.
  if (exponent >= 0) return Number(mantissa << BigInt(exponent));
  const half = -exponent >> 1;
  return Number(mantissa) / Number(1n << BigInt(half)) / Number(1n << BigInt(-exponent - half));
}

export function toFloat64(value: Constant): number {
  return rationalToFloat64(realPart(value));
}

export function toComplex(value: Constant): [number, number] {
  return [rationalToFloat64(realPart(value)), rationalToFloat64(imaginaryPart(value))];
}
