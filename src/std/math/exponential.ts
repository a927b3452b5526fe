// JavaScript's Math often differs from Go in the last bit. These functions use the published
// approximations that give Go's amd64 results, so the order of their operations matters.

import { RoundToEven } from "./arithmetic.ts";
import { Log10E, Log2E, Sqrt2 } from "./constants.ts";
import { multiplyAdd, polynomial } from "./polynomial.ts";
import {
  exponentOf,
  Float64bits,
  Float64frombits,
  fractionOf,
  highWord,
  Ldexp,
  powerOfTwo,
} from "./representation.ts";

// ln 2 in two parts. Products of the first with an exponent are exact.
const ln2High = 0.6931471803691238;
const ln2Low = 1.9082149292705877e-10;

/** Shibata's method (2010): a Taylor series for a sixteenth of the remainder, doubled four times. */
export function Exp(x: number): number {
  if (!(x > -746 && x < 710)) return Math.exp(x);
  const twos = RoundToEven(x * Log2E);
  if (twos > 1023) return Infinity;
  const r = multiplyAdd(-twos, 2.8235290563031577e-13, x - twos * 0.693147180559663) / 16;
  let series = ((r / 40320 + 1 / 5040) * r + 1 / 720) * r + 1 / 120;
  series = multiplyAdd(series, r, 1 / 24);
  series = multiplyAdd(series, r, 1 / 6);
  series = multiplyAdd(series, r, 1 / 2);
  let minusOne = r * multiplyAdd(series, r, 1);
  for (let i = 0; i < 3; i++) minusOne *= minusOne + 2;
  const scaled = multiplyAdd(minusOne, minusOne + 2, 1);
  return twos > -1022 ? scaled * powerOfTwo(twos) : Ldexp(scaled, twos);
}

// The coefficients of Exp2, Log and Cbrt are from Sun's fdlibm.
const exp2Correction = [
  4.1381367970572385e-8, -1.6533902205465252e-6, 6.613756321437934e-5, -0.0027777777777015593,
  0.16666666666666666,
];

export function Exp2(x: number): number {
  if (x >= 1024) return Infinity;
  if (x < -1074) return 0;
  const twos = Math.trunc(x < 0 ? x - 0.5 : x + 0.5);
  const high = (x - twos) * ln2High;
  const low = (x - twos) * ln2Low;
  const r = high + low;
  const c = r - r * r * polynomial(r * r, exp2Correction);
  return Ldexp(1 + (low + (r * c) / (2 - c) + high), twos);
}

export function Expm1(x: number): number {
  return Math.expm1(x);
}

export function Log(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  // Like Go on amd64, this reads a subnormal number as if it had a leading one.
  const word = highWord(x);
  const fraction = word >> 20 === 0 ? 0.5 + x * 2 ** 1021 : x * powerOfTwo(1024 - (word >> 20)) * 0.25;
  const doubled = fraction <= Sqrt2 / 2;
  const twos = (word >> 20) - (doubled ? 1023 : 1022);
  const f = (doubled ? 2 * fraction : fraction) - 1;
  const s = f / (2 + f);
  const z = s * s;
  const w = z * z;
  const odd =
    0.6666666666666735 + w * (0.2857142874366239 + w * (0.1818357216161805 + w * 0.14798198605116586));
  const even = 0.3999999999940942 + w * (0.22222198432149784 + w * 0.15313837699209373);
  const halfSquare = 0.5 * f * f;
  const tail = s * (halfSquare + (z * odd + w * even)) + twos * ln2Low;
  return twos * ln2High - (halfSquare - tail - f);
}

export function Log10(x: number): number {
  return Log(x) * Log10E;
}

export function Log2(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  const fraction = fractionOf(x);
  return fraction === 0.5 ? exponentOf(x) : exponentOf(x) + 1 + Log(fraction) * Log2E;
}

export function Log1p(x: number): number {
  return Math.log1p(x);
}

export function Pow(x: number, y: number): number {
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (x === 0 || !Number.isFinite(x) || !(Math.abs(y) < 2 ** 63)) return x ** y;
  if (y === 0.5) return Math.sqrt(x);
  if (y === -0.5) return 1 / Math.sqrt(x);
  let whole = Math.trunc(Math.abs(y));
  const part = Math.abs(y) - whole;
  if (part > 0.5) whole++;
  const start = part === 0 ? 1 : Exp((Math.abs(y) - whole) * Log(x));
  if (start !== start) return NaN;

  let product = start;
  for (let square = x, n = whole; n > 0; n = Math.floor(n / 2), square *= square) {
    if (n % 2 === 1) product *= square;
  }
  if (Math.abs(product) > 1e-100 && Math.abs(product) < 1e100) return y < 0 ? 1 / product : product;
  return extremePower(start, x, whole, y < 0);
}

/** start × x^n or its reciprocal, with the exponent kept apart so that no step overflows. */
function extremePower(start: number, x: number, n: number, reciprocal: boolean): number {
  let product = start;
  let twos = 0;
  let square = fractionOf(x);
  let squareTwos = exponentOf(x) + 1;
  for (; n > 0; n = Math.floor(n / 2)) {
    if (n % 2 === 1) {
      product *= square;
      twos += squareTwos;
    }
    squareTwos = 2 * squareTwos + exponentOf(square * square) + 1;
    square = fractionOf(square * square);
  }
  return reciprocal ? Ldexp(1 / product, -twos) : Ldexp(product, twos);
}

const powersOfTen: number[] = [];

/** Go joins two rounded factors, so the result is not always the float nearest to 10^n. */
export function Pow10(n: number): number {
  if (n > 308) return Infinity;
  if (n < -323) return 0;
  const fine = Math.abs(n) % 32;
  return (powersOfTen[n + 323] ??=
    n < 0 ? Number(`1e${n + fine}`) / Number(`1e${fine}`) : Number(`1e${n - fine}`) * Number(`1e${fine}`));
}

/** Kahan's method: a third of the exponent, a rational step to 23 bits, and one of Halley's. */
export function Cbrt(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  if (x < 0) return -Cbrt(-x);
  const subnormal = exponentOf(x) < -1022;
  const bias = subnormal ? 696219795n : 715094163n;
  const rough = Float64frombits(Float64bits(subnormal ? x * 2 ** 54 : x) / 3n + (bias << 32n));
  const s = 19 / 35 + ((rough * rough) / x) * rough;
  const closer = rough * (5 / 14 + 45 / 28 / (s + 99 / 70 - 864 / 1225 / s));
  const root = Float64frombits(((Float64bits(closer) >> 30n) + 1n) << 30n);
  const quotient = x / (root * root);
  return root + root * ((quotient - root) / (root + root + quotient));
}
