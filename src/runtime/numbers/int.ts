// `int` under `--int number`: operands are numbers, and a result that is not exact stops the program.
// The products that are reduced at once also take wide operands, and so serve `--int exact`.
// Adding zero turns -0 into 0.
import { checked, isSafe, low32, toBigInt, toInt } from "./convert.ts";
import { divisor, shiftCount } from "./sized.ts";

const word = 4294967296;

export function mul(a: number, b: number): number {
  const product = a * b + 0;
  return isSafe(product) ? product : wideProduct(a, b);
}

/** A product that wraps may be exact again. This is rare, so it does without the fast conversions and their size. */
function wideProduct(a: number, b: number): number {
  return checked(Number(BigInt.asIntN(64, BigInt(checked(a)) * BigInt(checked(b)))));
}

export function div(a: number, b: number): number {
  if ((a | 0) === a && (b | 0) === b && b > 0) return ((a | 0) / (b | 0)) | 0;
  return Math.trunc(checked(a) / divisor(checked(b))) + 0;
}

export function mod(a: number, b: number): number {
  return (a | 0) === a && (b | 0) === b && b > 0 ? ((a | 0) % (b | 0)) | 0 : largeMod(a, b);
}

/** The `%` of floats is a slow library call, and the quotient of safe integers truncates exactly. */
function largeMod(a: number, b: number): number {
  const remainder = checked(a) - Math.trunc(a / divisor(checked(b))) * b;
  return (b | 0) === b ? remainder | 0 : remainder + 0;
}

/** `a * b % m`, where the product may need all 64 bits. */
export function mulMod(a: number, b: number, m: number): number {
  if (typeof a === "number" && typeof b === "number" && typeof m === "number") {
    const product = a * b + 0;
    if (isSafe(product)) return mod(product, m);
    if (product > 0 && product < 2 ** 62 && m > 2 ** 12 && m <= 2 ** 30 && isSafe(a) && isSafe(b)) {
      // The quotient is out by one at most, so the low 32 bits tell the rest.
      const near = (Math.imul(a, b) - Math.imul(Math.floor(product / m), m)) | 0;
      return near < 0 ? near + m : near < m ? near : near - m;
    }
    if (a >>> 0 === a && (b | 0) === b && b > 0 && m >>> 0 === m) {
      return largeMod(largeMod(a * (b >>> 16), m) * 65536 + a * (b & 65535), m);
    }
  }
  return toInt(BigInt.asIntN(64, toBigInt(a) * toBigInt(b)) % divisor(toBigInt(m)));
}

function wideSum(a: number, b: number, c: number): bigint {
  return BigInt.asIntN(64, toBigInt(a) * toBigInt(b) + toBigInt(c));
}

/** `(a*b + c) % m`, where the sum may need all 64 bits. */
export function mulAddMod(a: number, b: number, c: number, m: number): number {
  if (typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof m === "number") {
    const product = a * b;
    if (isSafe(product) && isSafe(c) && isSafe(product + c)) return mod(product + c, m);
    // Nothing is negative and nothing wraps, so the remainder can be taken part by part.
    if (a > 0 && b > 0 && c >= 0 && product < 2 ** 62 && m > 0 && m < word)
      return mod(mulMod(a, b, m) + mod(c, m), m);
  }
  return toInt(wideSum(a, b, c) % divisor(toBigInt(m)));
}

/** `(a*b + c) & mask`, where the sum may need all 64 bits. */
export function mulAddAnd(a: number, b: number, c: number, mask: number): number {
  if (typeof mask === "number" && mask >>> 0 === mask)
    return ((Math.imul(low32(a), low32(b)) + low32(c)) & mask) >>> 0;
  return toInt(wideSum(a, b, c) & toBigInt(mask));
}

const high = (x: number): number => Math.floor(checked(x) / word);
const join = (upper: number, lower: number): number => toInt(upper * word + (lower >>> 0));

export function and(a: number, b: number): number {
  if (((b | 0) === b && b >= 0 && isSafe(a)) || ((a | 0) === a && (b | 0) === b)) return a & b;
  return b >>> 0 === b && isSafe(a) ? (a & b) >>> 0 : join(high(a) & high(b), a & b);
}

export function or(a: number, b: number): number {
  if ((a | 0) === a && (b | 0) === b) return a | b;
  return a >>> 0 === a && b >>> 0 === b ? (a | b) >>> 0 : join(high(a) | high(b), a | b);
}

export function xor(a: number, b: number): number {
  if ((a | 0) === a && (b | 0) === b) return a ^ b;
  return a >>> 0 === a && b >>> 0 === b ? (a ^ b) >>> 0 : join(high(a) ^ high(b), a ^ b);
}

export function andNot(a: number, b: number): number {
  return (a | 0) === a && (b | 0) === b ? a & ~b : join(high(a) & ~high(b), a & ~b);
}

/** Faster than `2 ** n`, for counts from `shiftCount`. */
export function powerOfTwo(n: number): number {
  return n < 31 ? 1 << n : n < 61 ? (1 << (n - 30)) * 1073741824 : 2 ** n;
}

export function shl(a: number, count: number | bigint): number {
  const n = shiftCount(count);
  const product = a * powerOfTwo(n);
  return isSafe(product) ? product : checked(Number(BigInt.asIntN(64, toBigInt(a) << BigInt(n))));
}

export function shr(a: number, count: number | bigint): number {
  const n = shiftCount(count);
  if ((a | 0) === a) return a >> (n < 32 ? n : 31);
  return a >>> 0 === a && n < 32 ? a >>> n : Math.floor(checked(a) / powerOfTwo(n));
}
