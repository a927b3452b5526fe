import { Ln2 } from "./constants.ts";
import { Exp, Log, Log1p } from "./exponential.ts";
import { polynomial } from "./polynomial.ts";

// Hart and Cheney's approximation 2029.
const sinhAbove = [-26.30563213397497, -2894.211355989564, -89912.72022039509, -630767.3640497717];
const sinhBelow = [1, -173.6789535582337, 15215.17378790019, -630767.3640497717];
// From Stephen Moshier's Cephes library.
const tanhAbove = [-0.9643991794250523, -99.28772310019185, -1614.6876844170845];
const tanhBelow = [1, 112.81167849163293, 2235.4883906010045, 4844.063053251255];

/** Beyond this, x² ± 1 is x²; below its reciprocal, odd functions are the identity. */
const huge = 268435456;

export function Sinh(x: number): number {
  if (x < 0) return -Sinh(-x);
  if (x <= 0.5) return (polynomial(x * x, sinhAbove) * x) / polynomial(x * x, sinhBelow);
  const growth = Exp(x);
  return (x > 21 ? growth : growth - 1 / growth) / 2;
}

export function Cosh(x: number): number {
  const growth = Exp(Math.abs(x));
  return (Math.abs(x) > 21 ? growth : growth + 1 / growth) / 2;
}

export function Tanh(x: number): number {
  if (x === 0) return x;
  if (Math.abs(x) >= 0.625) return Math.sign(x) * (1 - 2 / (Exp(2 * Math.abs(x)) + 1));
  const z = x * x;
  return x + (x * z * polynomial(z, tanhAbove)) / polynomial(z, tanhBelow);
}

export function Asinh(x: number): number {
  if (x < 0) return -Asinh(-x);
  if (x < 1 / huge) return x;
  if (x > huge) return Log(x) + Ln2;
  const root = Math.sqrt(1 + x * x);
  return x > 2 ? Log(2 * x + 1 / (root + x)) : Log1p(x + (x * x) / (1 + root));
}

export function Acosh(x: number): number {
  if (x < 1) return NaN;
  if (x >= huge) return Log(x) + Ln2;
  if (x > 2) return Log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
  const excess = x - 1;
  return Log1p(excess + Math.sqrt(2 * excess + excess * excess));
}

export function Atanh(x: number): number {
  return Math.atanh(x);
}
