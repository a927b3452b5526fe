import { Pi, SqrtPi } from "./constants.ts";
import { decompose, Ldexp } from "./representation.ts";

/** From here on the asymptotic series of orders 0 and 1 reach full precision. */
const asymptoticFrom = 25;
const eulerGamma = 0.5772156649015329;

/** Hankel's expansion, for an `x` that is large beside the order. */
function asymptotic(order: number, x: number): [j: number, y: number] {
  let p = 1;
  let q = 0;
  for (let k = 1, term = 1; Math.abs(term) > 1e-18 && k < 50; k++) {
    term *= (4 * order * order - (2 * k - 1) ** 2) / (8 * k * x);
    const signed = k & 2 ? -term : term;
    if (k & 1) q += signed;
    else p += signed;
  }
  // √2 times the cosine and sine of x - π/4. The smaller comes from their product, without cancellation.
  let cosine = Math.sin(x) + Math.cos(x);
  let sine = Math.sin(x) - Math.cos(x);
  if (2 * x < Infinity) {
    if (Math.abs(cosine) < Math.abs(sine)) cosine = -Math.cos(2 * x) / sine;
    else sine = -Math.cos(2 * x) / cosine;
  }
  for (let turns = order % 4; turns > 0; turns--) [cosine, sine] = [sine, -cosine];
  const scale = SqrtPi * Math.sqrt(x);
  return [(p * cosine - q * sine) / scale, (p * sine + q * cosine) / scale];
}

/** The power series of orders 0 and 1. Its terms cancel heavily, so it is summed in 128-bit fixed point. */
function series(order: number, x: number): [j: number, y: number] {
  const one = 1n << 128n;
  const [integer, exponent] = decompose(x);
  const quarterSquare = (integer * integer) << BigInt(2 * exponent + 126);
  const n = BigInt(order);
  let plain = 0n;
  let weighted = 0n;
  // The weight of term k is the sum of the harmonic numbers k and k + order.
  for (let k = 1n, term = one, weight = n * one; term !== 0n; k++) {
    plain += term;
    weighted += (term * weight) / one;
    term = (-term * quarterSquare) / (one * k * (k + n));
    weight += one / k + one / (k + n);
  }
  const lead = order === 0 ? 1 : x / 2;
  const j = lead * Ldexp(Number(plain), -128);
  const logarithm = (x < 1e-300 ? Math.log(x) - Math.LN2 : Math.log(x / 2)) + eulerGamma;
  return [j, (2 * logarithm * j - lead * Ldexp(Number(weighted), -128)) / Pi - (order * 2) / Pi / x];
}

function lowOrder(order: number, x: number): [j: number, y: number] {
  return x < asymptoticFrom ? series(order, x) : asymptotic(order, x);
}

/** Climbs from orders 0 and 1, which is stable for Y, and for J while the order is below `x`. */
function upward(kind: 0 | 1, order: number, x: number): number {
  if (order < 2) return lowOrder(order, x)[kind];
  if (x > 1e9 * order * order) return asymptotic(order, x)[kind];
  let previous = lowOrder(0, x)[kind];
  let current = lowOrder(1, x)[kind];
  for (let k = 1; k < order && Number.isFinite(current); k++) {
    [previous, current] = [current, ((2 * k) / x) * current - previous];
  }
  return current;
}

/** J for an order above `x`, from the ratios of successive orders, which are stable downward. */
function downward(order: number, x: number): number {
  if (order * Math.log((Math.E * x) / (2 * order)) < -750) return 0;
  const known = Math.floor(x);
  let ratio = 0;
  let product = 1;
  for (let k = order + 30 + Math.ceil(Math.sqrt(40 * order)); k > known; k--) {
    ratio = x / (2 * k - x * ratio);
    if (k <= order) product *= ratio;
  }
  return product * upward(0, known, x);
}

export function Jn(n: number, x: number): number {
  const order = Math.abs(Number(n));
  const size = Math.abs(x);
  if (x !== x) return NaN;
  if (size === 0 || size === Infinity) return size === 0 && order === 0 ? 1 : 0;
  const value = order < 2 || order <= size ? upward(0, order, size) : downward(order, size);
  return order % 2 === 1 && n < 0 !== x < 0 ? -value : value;
}

export function Yn(n: number, x: number): number {
  const order = Math.abs(Number(n));
  if (!(x >= 0)) return NaN;
  if (x === Infinity) return 0;
  const value = x === 0 ? -Infinity : upward(1, order, x);
  return order % 2 === 1 && n < 0 ? -value : value;
}

export function J0(x: number): number {
  return Jn(0, x);
}

export function J1(x: number): number {
  return Jn(1, x);
}

export function Y0(x: number): number {
  return Yn(0, x);
}

export function Y1(x: number): number {
  return Yn(1, x);
}
