/** The number 0.digits × 10^point. The digits have no zero at either end, and zero has none at all. */
export interface Decimal {
  digits: string;
  point: number;
}

export function decimal(digits: string, point: number): Decimal {
  let end = digits.length;
  while (digits.charCodeAt(end - 1) === 0x30) end--;
  return { digits: digits.slice(0, end), point: end === 0 ? 1 : point };
}

/** Splits a finite, non-negative float into the mantissa × 2^exponent that its bits spell. */
export function binaryParts(x: number, bitSize: number): [mantissa: bigint, exponent: number] {
  const view = new DataView(new ArrayBuffer(8));
  const [fractionBits, leastExponent] = bitSize === 32 ? [23n, -149] : [52n, -1074];
  if (bitSize === 32) view.setFloat32(4, x);
  else view.setFloat64(0, x);
  const bits = view.getBigUint64(0);
  const scale = Math.max(Number(bits >> fractionBits) - 1, 0);
  return [bits - (BigInt(scale) << fractionBits), leastExponent + scale];
}

/** Divides by 2^shift, rounding half to even. A negative shift multiplies. */
export function shiftRounded(n: bigint, shift: number): bigint {
  const count = BigInt(shift);
  if (shift <= 0) return n << -count;
  return (n + (1n << (count - 1n)) - 1n + ((n >> count) & 1n)) >> count;
}

export function exactDecimal(x: number): Decimal {
  const [mantissa, exponent] = binaryParts(x, 64);
  const digits = `${exponent < 0 ? mantissa * 5n ** BigInt(-exponent) : mantissa << BigInt(exponent)}`;
  return decimal(digits, digits.length + Math.min(exponent, 0));
}

/** Keeps `count` leading digits, rounding half to even. */
export function round(d: Decimal, count: number): Decimal {
  if (count >= d.digits.length) return d;
  if (count < 0) return decimal("", 0);
  const kept = d.digits.slice(0, count);
  const rest = d.digits.slice(count);
  const up = rest === "5" ? /[13579]$/.test(kept) : rest > "5";
  return up ? increment(kept, d.point) : decimal(kept, d.point);
}

function increment(digits: string, point: number): Decimal {
  const next = `${BigInt(digits) + 1n}`;
  return decimal(next, point + next.length - digits.length);
}

function fromExponential(text: string): Decimal {
  const e = text.indexOf("e");
  return decimal(text[0] + text.slice(2, e), Number(text.slice(e + 1)) + 1);
}

export function significantDigits(x: number, count: number): Decimal {
  // JavaScript rounds exact halves up and Go to even, so a 5 in the next place takes the slow way.
  return count < 100 && !x.toExponential(count).includes("5e")
    ? fromExponential(x.toExponential(count - 1))
    : round(exactDecimal(x), count);
}

/** The float32 nearest to a decimal, given the float64 nearest to it. */
export function nearestFloat32(nearest: number, exact: () => Decimal): number {
  const rounded = Math.fround(nearest);
  const above = Math.fround(nearest * (1 + Number.EPSILON));
  const below = Math.fround(nearest * (1 - Number.EPSILON));
  if (above === below) return rounded;
  // Rounding twice goes wrong only when the first rounding lands halfway between two float32s.
  if (nearest !== (below + Math.min(above, 2 ** 128)) / 2) return rounded;
  const { digits } = exact();
  const halfway = exactDecimal(nearest).digits;
  return digits === halfway ? rounded : digits > halfway ? above : below;
}

function readsBackAsFloat32(d: Decimal, x: number): boolean {
  return nearestFloat32(Number(`0.${d.digits}e${d.point}`), () => d) === x;
}

/** The fewest digits that identify x among the floats of its size. */
export function shortestDigits(x: number, bitSize: number): Decimal {
  if (bitSize === 64 || x === 0) return fromExponential(x.toExponential());
  const isPowerOfTwo = 2 ** Math.round(Math.log2(x)) === x;
  // Six digits of a normal float32 round to its shortest form, if that has no more than six.
  for (let count = x < 1e-37 ? 1 : 6; ; count++) {
    // Go rounds a half to even, except at a power of two.
    const closest = isPowerOfTwo ? fromExponential(x.toExponential(count - 1)) : significantDigits(x, count);
    if (readsBackAsFloat32(closest, x)) return closest;
    if (isPowerOfTwo) {
      // The gap above is twice the gap below, so a candidate that is further away may still do.
      const next = increment(closest.digits.padEnd(count, "0"), closest.point);
      if (readsBackAsFloat32(next, x)) return next;
    }
  }
}

/** The float64 that prints with the digits of a float32. */
export function shortestFloat32(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const { digits, point } = shortestDigits(Math.abs(x), 32);
  return Math.sign(x) * Number(`0.${digits}e${point}`);
}
