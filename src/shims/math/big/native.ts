// The arithmetic of math/big. Numbers are slices of 64-bit words, least significant first.
import * as $ from "../../../runtime/index.ts";
import { euclid } from "./euclid.ts";

type Words = $.Slice<number>;

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const MAX_ENGINE_BASE = 36;
/** Longer numbers are converted in halves, as going word by word takes quadratic time. */
const SHORT = 8;

function wordAt(x: Words, i: number): bigint {
  return BigInt(x.at(i));
}

/** The only word of a number, if it needs no bigint. Otherwise NaN, which no later step makes a safe integer of. */
function small(x: Words): number {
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

export function addVV(z: Words, x: Words, y: Words): number {
  if (storesSmall(z, small(x) + small(y))) return 0;
  let carry = 0n;
  for (let i = 0; i < z.length; i++) {
    const sum = wordAt(x, i) + wordAt(y, i) + carry;
    z.set(i, $.toUint(sum));
    carry = sum >> 64n;
  }
  return Number(carry);
}

export function subVV(z: Words, x: Words, y: Words): number {
  if (storesSmall(z, small(x) - small(y))) return 0;
  let borrow = 0n;
  for (let i = 0; i < z.length; i++) {
    const difference = wordAt(x, i) - wordAt(y, i) - borrow;
    z.set(i, $.toUint(difference));
    borrow = difference < 0n ? 1n : 0n;
  }
  return Number(borrow);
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
  if (storesSmall(z, small(x) * unlessWide(m) + unlessWide(a))) return 0;
  const factor = BigInt(m);
  let carry = BigInt(a);
  for (let i = 0; i < z.length; i++) {
    const total = wordAt(x, i) * factor + carry;
    z.set(i, $.toUint(total));
    carry = total >> 64n;
  }
  return $.toUint(carry);
}

export function addMulVVWW(z: Words, x: Words, y: Words, m: number, a: number): number {
  const factor = BigInt(m);
  let carry = BigInt(a);
  for (let i = 0; i < z.length; i++) {
    const total = wordAt(x, i) + wordAt(y, i) * factor + carry;
    z.set(i, $.toUint(total));
    carry = total >> 64n;
  }
  return $.toUint(carry);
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

function join(x: Words, start = 0, end = x.length): bigint {
  if (end - start > SHORT) {
    const middle = (start + end) >>> 1;
    return (join(x, middle, end) << BigInt(64 * (middle - start))) | join(x, start, middle);
  }
  let value = 0n;
  for (let i = end - 1; i >= start; i--) value = (value << 64n) | wordAt(x, i);
  return value;
}

function appendWords(words: number[], value: bigint, count: number): void {
  if (count > SHORT) {
    const half = count >>> 1;
    appendWords(words, BigInt.asUintN(64 * half, value), half);
    appendWords(words, value >> BigInt(64 * half), count - half);
  } else for (let i = 0; i < count; i++, value >>= 64n) words.push($.toUint(value));
}

function split(value: bigint, maxWords: number): Words {
  const words: number[] = [];
  appendWords(words, value, maxWords);
  while (words[words.length - 1] === 0) words.pop();
  return $.slice(words);
}

export function product(x: Words, y: Words): Words {
  return split(join(x) * join(y), x.length + y.length);
}

export function quotientAndRemainder(x: Words, y: Words): [Words, Words] {
  const dividend = join(x);
  const divisor = join(y);
  const quotient = dividend / divisor;
  return [split(quotient, x.length - y.length + 1), split(dividend - quotient * divisor, y.length)];
}

/** Multiplies, since `**` need not be exact. It gives up, with an unsafe result or NaN, on all but small operands. */
function smallPower(base: number, exponent: number): number {
  let result = exponent < 53 ? base : NaN;
  for (let i = 1; i < exponent && result <= Number.MAX_SAFE_INTEGER; i++) result *= base;
  return result;
}

/** An empty modulus stands for none. */
export function power(x: Words, y: Words, modulus: Words): Words {
  if (modulus.length === 0) {
    const quick = smallPower(small(x), small(y));
    if (quick <= Number.MAX_SAFE_INTEGER) return $.slice([quick]);
    const base = join(x);
    const result = base <= 1n && y.length > 0 ? base : base ** join(y);
    return split(result, Math.ceil(result.toString(16).length / 16));
  }
  const m = join(modulus);
  const base = join(x) % m;
  let result = 1n % m;
  for (const bit of join(y).toString(2)) {
    result = (result * result) % m;
    if (bit === "1") result = (result * base) % m;
  }
  return split(result, modulus.length);
}

export function divisorOf(x: Words, y: Words, withFactor: boolean): [Words, Words, boolean] {
  const size = Math.max(x.length, y.length);
  const [divisor, factor] = euclid(join(x), join(y), 64 * size, withFactor);
  return [
    split(divisor, y.length),
    split(factor < 0n ? -factor : factor, withFactor ? size : 0),
    factor < 0n,
  ];
}

export function digitsOf(x: Words, base: number): string {
  let value = join(x);
  if (base <= MAX_ENGINE_BASE || value === 0n) return value.toString(Math.min(base, MAX_ENGINE_BASE));
  const radix = BigInt(base);
  const digits: string[] = [];
  for (; value > 0n; value /= radix) digits.push(DIGITS[Number(value % radix)]);
  return digits.reverse().join("");
}
