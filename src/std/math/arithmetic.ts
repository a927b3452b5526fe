import { Copysign, decompose, Ldexp } from "./representation.ts";

export function Abs(x: number): number {
  return Math.abs(x);
}

export function Sqrt(x: number): number {
  return Math.sqrt(x);
}

export function Floor(x: number): number {
  return Math.floor(x);
}

export function Ceil(x: number): number {
  return Math.ceil(x);
}

export function Trunc(x: number): number {
  return Math.trunc(x);
}

export function Round(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

export function RoundToEven(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function Inf(sign: number): number {
  return sign >= 0 ? Infinity : -Infinity;
}

export function IsInf(x: number, sign: number): boolean {
  return (x === Infinity && sign >= 0) || (x === -Infinity && sign <= 0);
}

function notANumber(): number {
  return NaN;
}
export { notANumber as NaN };

export function IsNaN(x: number): boolean {
  return x !== x;
}

export function Max(x: number, y: number): number {
  return x === Infinity || y === Infinity ? Infinity : Math.max(x, y);
}

export function Min(x: number, y: number): number {
  return x === -Infinity || y === -Infinity ? -Infinity : Math.min(x, y);
}

export function Dim(x: number, y: number): number {
  return Math.max(x - y, 0);
}

export function Mod(x: number, y: number): number {
  return x % y;
}

export function Modf(x: number): [integer: number, fractional: number] {
  return [Math.trunc(x), x % 1];
}

export function Remainder(x: number, y: number): number {
  const divisor = Math.abs(y);
  const rest = Math.abs(x % divisor);
  const excess = divisor - rest;
  const quotientIsOdd = Math.abs(x % (2 * divisor)) >= divisor;
  const nearest = rest > excess || (rest === excess && quotientIsOdd) ? -excess : rest;
  return Copysign(1, x) * nearest;
}

export function Hypot(x: number, y: number): number {
  const large = Max(Math.abs(x), Math.abs(y));
  if (large === 0 || large === Infinity) return large;
  const ratio = Math.min(Math.abs(x), Math.abs(y)) / large;
  return large * Math.sqrt(1 + ratio * ratio);
}

/** The float nearest to integer × 2^exponent, ties to even. */
function roundToFloat(integer: bigint, exponent: number): number {
  if (integer < 0n) return -roundToFloat(-integer, exponent);
  const dropped = Math.max(integer.toString(2).length - 53, -1074 - exponent);
  if (dropped <= 0) return Ldexp(Number(integer), exponent);
  const shift = BigInt(dropped);
  const bias = (1n << (shift - 1n)) - 1n + ((integer >> shift) & 1n);
  return Ldexp(Number((integer + bias) >> shift), exponent + dropped);
}

export function FMA(x: number, y: number, z: number): number {
  if (x === 0 || y === 0 || !Number.isFinite(x) || !Number.isFinite(y)) return x * y + z;
  if (!Number.isFinite(z)) return z;
  const [a, aExponent] = decompose(x);
  const [b, bExponent] = decompose(y);
  const [c, cExponent] = decompose(z);
  const exponent = Math.min(aExponent + bExponent, cExponent);
  const sum = ((a * b) << BigInt(aExponent + bExponent - exponent)) + (c << BigInt(cExponent - exponent));
  return roundToFloat(sum, exponent);
}
