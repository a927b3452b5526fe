import { Pi } from "./constants.ts";
import { decompose, Ldexp } from "./representation.ts";

/** Enough bits of 4/π for the largest float. */
const precision = 1280n;
let fourOverPi: bigint | undefined;

/** atan(1/n) in fixed point. */
function arccotangent(n: bigint): bigint {
  let sum = 0n;
  for (let power = (1n << precision) / n, k = 1n; power !== 0n; power /= -n * n, k += 2n) sum += power / k;
  return sum;
}

/** An angle as an even number of octants, modulo 8, and a rest within ±π/4. */
export interface Reduced {
  octant: number;
  rest: number;
}

/** Reduces a finite, non-negative angle. */
export function reduce(x: number): Reduced {
  let octant: number;
  let rest: number;
  if (x < 2 ** 29) {
    octant = (Math.trunc(x * (4 / Pi)) + 1) & ~1;
    // Cody and Waite: π/4 in three parts, whose products with the octant are nearly exact.
    rest = x - octant * 0.7853981256484985 - octant * 3.774894707930798e-8 - octant * 2.6951514290790595e-15;
  } else {
    ({ octant, rest } = reduceHuge(x));
  }
  return { octant: octant & 7, rest };
}

function reduceHuge(x: number): Reduced {
  fourOverPi ??= (1n << (2n * precision)) / (4n * arccotangent(5n) - arccotangent(239n));
  const [integer, exponent] = decompose(x);
  const octants = (integer * fourOverPi) >> (precision - BigInt(exponent) - 125n);
  const whole = Number((octants >> 125n) & 7n);
  const bits = BigInt.asUintN(125, octants);
  const dropped = bits.toString(2).length - 53;
  const fraction = Ldexp(Number(bits >> BigInt(dropped)), dropped - 125);
  const odd = whole & 1;
  return { octant: whole + odd, rest: (fraction - odd) * (Pi / 4) };
}
