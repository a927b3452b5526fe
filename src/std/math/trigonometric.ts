// The coefficients are from Stephen Moshier's Cephes library, and give Go's results bit for bit.

import { Pi } from "./constants.ts";
import { reduce } from "./octant.ts";
import { polynomial } from "./polynomial.ts";

const sineSeries = [
  1.5896230157654656e-10, -2.5050747762857807e-8, 2.7557313621385722e-6, -0.0001984126982958954,
  0.008333333333322118, -0.1666666666666663,
];
const cosineSeries = [
  -1.1358536521387682e-11, 2.087570084197473e-9, -2.755731417929674e-7, 2.4801587288851704e-5,
  -0.0013888888888873056, 0.041666666666666595,
];
const tangentAbove = [-13093.693918138379, 1153516.6483858742, -17956525.197648488];
const tangentBelow = [1, 13681.296347069296, -1320892.3444021097, 25008380.18233579, -53869575.592945464];
const arctangentAbove = [
  -0.8750608600031904, -16.157537187333652, -75.00855792314705, -122.88666844901361, -64.85021904942025,
];
const arctangentBelow = [
  1, 24.858464901423062, 165.02700983169885, 432.88106049129027, 485.3903996359137, 194.5506571482614,
];
/** What the nearest float to π/2 lacks. */
const halfPiTail = 6.123233995736766e-17;

/** sin(octant × π/4 + x) for an even octant. */
function sineAt(octant: number, x: number): number {
  const z = x * x;
  const value =
    octant & 2 ? 1 - 0.5 * z + z * z * polynomial(z, cosineSeries) : x + x * z * polynomial(z, sineSeries);
  return octant & 4 ? -value : value;
}

export function Sin(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return Math.sin(x);
  const { octant, rest } = reduce(Math.abs(x));
  return sineAt(x < 0 ? octant + 4 : octant, rest);
}

export function Cos(x: number): number {
  if (!Number.isFinite(x)) return NaN;
  const { octant, rest } = reduce(Math.abs(x));
  return sineAt(octant + 2, rest);
}

export function Sincos(x: number): [sin: number, cos: number] {
  return [Sin(x), Cos(x)];
}

export function Tan(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return Math.tan(x);
  const { octant, rest } = reduce(Math.abs(x));
  const z = rest * rest;
  const near =
    z > 1e-14 ? rest + rest * ((z * polynomial(z, tangentAbove)) / polynomial(z, tangentBelow)) : rest;
  return Math.sign(x) * (octant & 2 ? -1 / near : near);
}

function smallArctangent(x: number): number {
  const z = x * x;
  return x + x * ((z * polynomial(z, arctangentAbove)) / polynomial(z, arctangentBelow));
}

export function Atan(x: number): number {
  if (x < 0) return -Atan(-x);
  if (x === 0) return x;
  if (x <= 0.66) return smallArctangent(x);
  if (x <= 1 + Math.SQRT2) return Pi / 4 + smallArctangent((x - 1) / (x + 1)) + halfPiTail / 2;
  return Pi / 2 - smallArctangent(1 / x) + halfPiTail;
}

export function Asin(x: number): number {
  if (x < 0) return -Asin(-x);
  const cosine = Math.sqrt(1 - x * x);
  return x > 0.7 ? Pi / 2 - Atan(cosine / x) : Atan(x / cosine);
}

export function Acos(x: number): number {
  return Pi / 2 - Asin(x);
}

export function Atan2(y: number, x: number): number {
  if (x === 0 || y === 0 || !Number.isFinite(x) || !Number.isFinite(y)) return Math.atan2(y, x);
  const angle = Atan(y / x);
  if (x > 0) return angle;
  return angle <= 0 ? angle + Pi : angle - Pi;
}
