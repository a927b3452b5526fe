// Lehmer's form of Euclid's algorithm: most quotients follow from the leading bits alone.

/** Few enough that sums and quotients of floats are exact. */
const HEAD_BITS = 48;

type Matrix = [a: number, b: number, c: number, d: number];

/** The combined effect of the steps that are the same for all numbers with these heads. */
function certainSteps(x: number, y: number): Matrix {
  let [a, b, c, d] = [1, 0, 0, 1];
  while (y + c !== 0 && y + d !== 0) {
    const q = Math.floor((x + a) / (y + c));
    if (q !== Math.floor((x + b) / (y + d))) break;
    [a, b, c, d, x, y] = [c, d, a - q * c, b - q * d, y, x - q * y];
  }
  return [a, b, c, d];
}

/** The greatest common divisor of two numbers of up to `bits` bits, and the factor of `u` in it, or 0 if that is not wanted. */
export function euclid(u: bigint, v: bigint, bits: number, withFactor: boolean): [bigint, bigint] {
  let [ofU, ofV] = [withFactor ? 1n : 0n, 0n];
  let shift = bits;
  while (v > 0n) {
    let head = Number(u >> BigInt(shift));
    for (; shift > 0 && u >= v && head < 2 ** (HEAD_BITS - 2); head = Number(u >> BigInt(shift))) {
      shift = Math.max(0, shift - (HEAD_BITS - 1 - Math.ceil(Math.log2(head + 1))));
    }
    const steps = u >= v ? certainSteps(head, Number(v >> BigInt(shift))) : undefined;
    if (steps && steps[1] !== 0) {
      const [a, b, c, d] = steps.map(BigInt);
      [u, v, ofU, ofV] = [a * u + b * v, c * u + d * v, a * ofU + b * ofV, c * ofU + d * ofV];
    } else {
      const q = u / v;
      [u, v, ofU, ofV] = [v, u - q * v, ofV, ofU - q * ofV];
    }
  }
  return [u, ofU];
}
