// Signs, exponents and bit patterns of floats.

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const smallestNormal = 2.2250738585072014e-308;

/** The sign, the stored exponent and the first 20 bits of the fraction. */
export function highWord(x: number): number {
  scratch.setFloat64(0, x);
  return scratch.getInt32(0);
}

function withHighWord(x: number, word: number): number {
  scratch.setFloat64(0, x);
  scratch.setInt32(0, word);
  return scratch.getFloat64(0);
}

/** `x` with 21 significant bits, so that its square is exact. */
export function withoutLowWord(x: number): number {
  scratch.setFloat64(0, x);
  scratch.setInt32(4, 0);
  return scratch.getFloat64(0);
}

let powersOfTwo: Float64Array | undefined;

/** 2^n for n from -1022 to 1023. */
export function powerOfTwo(n: number): number {
  powersOfTwo ??= new Float64Array(2047).map((_, stored) => withHighWord(0, stored << 20));
  return powersOfTwo[n + 1023];
}

/** floor(log2 |x|) for a finite, non-zero `x`. */
export function exponentOf(x: number): number {
  const stored = (highWord(x) >> 20) & 0x7ff;
  return stored > 0 ? stored - 1023 : ((highWord(x * 2 ** 52) >> 20) & 0x7ff) - 1075;
}

/** A finite, non-zero `x` scaled by a power of two to a magnitude in [0.5, 1). */
export function fractionOf(x: number): number {
  const normal = Math.abs(x) < smallestNormal ? x * 2 ** 52 : x;
  return withHighWord(normal, (highWord(normal) & 0x800fffff) | 0x3fe00000);
}

/** A finite `x` as an integer times a power of two. */
export function decompose(x: number): [integer: bigint, exponent: number] {
  return x === 0 ? [0n, 0] : [BigInt(fractionOf(x) * 2 ** 53), exponentOf(x) - 52];
}

export function Float64bits(x: number): bigint {
  scratch.setFloat64(0, x);
  const bits = scratch.getBigUint64(0);
  // JavaScript's own NaN stands for math.NaN(), which has its lowest bit set.
  return x !== x && bits === 0x7ff8000000000000n ? bits + 1n : bits;
}

export function Float64frombits(bits: bigint): number {
  scratch.setBigUint64(0, bits);
  return scratch.getFloat64(0);
}

export function Float32bits(x: number): number {
  scratch.setFloat32(0, x);
  return scratch.getUint32(0);
}

export function Float32frombits(bits: number): number {
  scratch.setUint32(0, bits);
  return scratch.getFloat32(0);
}

export function Signbit(x: number): boolean {
  return highWord(x) < 0;
}

export function Copysign(x: number, sign: number): number {
  return Signbit(sign) ? -Math.abs(x) : Math.abs(x);
}

export function Frexp(x: number): [frac: number, exp: number] {
  return x === 0 || !Number.isFinite(x) ? [x, 0] : [fractionOf(x), exponentOf(x) + 1];
}

export function Ldexp(x: number, shift: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const exponent = exponentOf(x) + Number(shift);
  if (exponent > 1023) return x * Infinity;
  if (exponent < -1075) return x * 0;
  const significand = fractionOf(x) * 2;
  // Only the last product rounds.
  return exponent < -1022
    ? significand * powerOfTwo(exponent + 64) * 2 ** -64
    : significand * powerOfTwo(exponent);
}

export function Logb(x: number): number {
  if (x === 0) return -Infinity;
  return Number.isFinite(x) ? exponentOf(x) : Math.abs(x);
}

export function Ilogb(x: number): number {
  if (x === 0) return -0x80000000;
  return Number.isFinite(x) ? exponentOf(x) : 0x7fffffff;
}

export function Nextafter(x: number, toward: number): number {
  if (x !== x || toward !== toward) return NaN;
  if (x === toward) return x;
  if (x === 0) return Copysign(Number.MIN_VALUE, toward);
  return Float64frombits(Float64bits(x) + (toward > x === x > 0 ? 1n : -1n));
}

export function Nextafter32(x: number, toward: number): number {
  if (x !== x || toward !== toward) return NaN;
  if (x === toward) return x;
  if (x === 0) return Copysign(Float32frombits(1), toward);
  return Float32frombits(Float32bits(x) + (toward > x === x > 0 ? 1 : -1));
}
