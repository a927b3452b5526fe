// The loops of math/big over 64-bit words, least significant first.
// Sums and products go by halves of 32 bits, since the engine allocates every bigint that is wider than a word.
import * as $ from "../../../runtime/index.ts";
import { fromHalves, lastHigh32 } from "../../../runtime/numbers/convert.ts";

export type Words = $.Slice<number>;

const HALF = 2 ** 32;

export function wordAt(x: Words, i: number): bigint {
  return BigInt(x.at(i));
}

/** The only word of a number, if it needs no bigint. Otherwise NaN, which no later step makes a safe integer of. */
export function small(x: Words): number {
  return x.length === 1 ? unlessWide(x.at(0)) : NaN;
}

function unlessWide(word: number): number {
  return typeof word === "number" ? word : NaN;
}

/** Stores a result that was worked out in floating point, if that was exact. */
function storesSmall(z: Words, value: number): boolean {
  const isExact = value >= 0 && value <= Number.MAX_SAFE_INTEGER && z.length === 1;
  if (isExact) z.set(0, value);
  return isExact;
}

function highOf(word: number): number {
  if (typeof word === "number") return Math.floor(word / HALF);
  $.low32(word);
  return lastHigh32() >>> 0;
}

function lowOf(word: number): number {
  return $.low32(word) >>> 0;
}

/** Each half wraps at 32 bits. */
function wordOf(high: number, low: number): number {
  return high >>> 21 === 0 ? (high >>> 0) * HALF + (low >>> 0) : $.wide(fromHalves(high, low));
}

function lowProduct(a: number, b: number): number {
  return Math.imul(a, b) >>> 0;
}

/** The float product is off by far less than 2^31, so rounding recovers it. */
function highProduct(a: number, b: number): number {
  return Math.floor((a * b - lowProduct(a, b)) / HALF + 0.5);
}

export function addVV(z: Words, x: Words, y: Words): number {
  if (storesSmall(z, small(x) + small(y))) return 0;
  let carry = 0;
  for (let i = 0; i < z.length; i++) {
    const a = x.at(i);
    const b = y.at(i);
    const low = lowOf(a) + lowOf(b) + carry;
    const high = highOf(a) + highOf(b) + Math.floor(low / HALF);
    z.set(i, wordOf(high, low));
    carry = Math.floor(high / HALF);
  }
  return carry;
}

export function subVV(z: Words, x: Words, y: Words): number {
  if (storesSmall(z, small(x) - small(y))) return 0;
  let carry = 0;
  for (let i = 0; i < z.length; i++) {
    const a = x.at(i);
    const b = y.at(i);
    const low = lowOf(a) - lowOf(b) + carry;
    const high = highOf(a) - highOf(b) + Math.floor(low / HALF);
    z.set(i, wordOf(high, low));
    carry = Math.floor(high / HALF);
  }
  return 0 - carry;
}

/** Goes downwards, because `z` may lie over `x` at a higher offset. */
export function lshVU(z: Words, x: Words, s: number): number {
  if (z.length === 0) return 0;
  const up = BigInt(s);
  const down = 64n - up;
  const out = wordAt(x, z.length - 1) >> down;
  for (let i = z.length - 1; i >= 0; i--) {
    z.set(i, $.toUint((wordAt(x, i) << up) | (i > 0 ? wordAt(x, i - 1) >> down : 0n)));
  }
  return $.toUint(out);
}

export function rshVU(z: Words, x: Words, s: number): number {
  if (z.length === 0) return 0;
  const down = BigInt(s);
  const up = 64n - down;
  const out = wordAt(x, 0) << up;
  for (let i = 0; i < z.length; i++) {
    z.set(i, $.toUint((wordAt(x, i) >> down) | (i + 1 < z.length ? wordAt(x, i + 1) << up : 0n)));
  }
  return $.toUint(out);
}

export function mulAddVWW(z: Words, x: Words, m: number, a: number): number {
  return storesSmall(z, small(x) * unlessWide(m) + unlessWide(a)) ? 0 : addMulVVWW(z, undefined, x, m, a);
}

export function addMulVVWW(z: Words, x: Words | undefined, y: Words, m: number, a: number): number {
  const [mHigh, mLow] = [highOf(m), lowOf(m)];
  let [carryHigh, carryLow] = [highOf(a), lowOf(a)];
  for (let i = 0; i < z.length; i++) {
    const added = x ? x.at(i) : 0;
    const high = highOf(y.at(i));
    const low = lowOf(y.at(i));
    const first = lowProduct(low, mLow) + carryLow + lowOf(added);
    const middle = highProduct(low, mLow) + lowProduct(low, mHigh) + lowProduct(high, mLow);
    const second = middle + carryHigh + highOf(added) + Math.floor(first / HALF);
    const third =
      highProduct(low, mHigh) + highProduct(high, mLow) + lowProduct(high, mHigh) + Math.floor(second / HALF);
    z.set(i, wordOf(second, first));
    carryLow = third >>> 0;
    carryHigh = highProduct(high, mHigh) + Math.floor(third / HALF);
  }
  return wordOf(carryHigh, carryLow);
}

export function divWVW(z: Words, xn: number, x: Words, y: number): number {
  const rest = xn === 0 ? small(x) % unlessWide(y) : NaN;
  if (storesSmall(z, (small(x) - rest) / unlessWide(y))) return rest;
  const divisor = $.divisor(BigInt(y));
  let remainder = BigInt(xn);
  for (let i = z.length - 1; i >= 0; i--) {
    const dividend = (remainder << 64n) | wordAt(x, i);
    z.set(i, $.toUint(dividend / divisor));
    remainder = dividend % divisor;
  }
  return $.toUint(remainder);
}
