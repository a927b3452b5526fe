// The arithmetic of math/big that hands whole numbers to the engine.
import * as $ from "../../../runtime/index.ts";
import { euclid } from "./euclid.ts";
import { small, wordAt, type Words } from "./words.ts";

export { addMulVVWW, addVV, divWVW, lshVU, mulAddVWW, rshVU, subVV } from "./words.ts";

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const MAX_ENGINE_BASE = 36;
/** Longer numbers are converted in halves, as going word by word takes quadratic time. */
const SHORT = 8;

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
