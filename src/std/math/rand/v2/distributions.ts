import * as $ from "../../../../runtime/index.ts";
import type { Generator } from "../../../internal/random/generator.ts";
import { exponential, normal, type Sampler } from "../../../internal/random/ziggurat.ts";
import { Mul32 } from "../../bits/arithmetic.ts";

export function int64(g: Generator): bigint {
  return BigInt.asUintN(63, g.Uint64());
}

export function int(g: Generator): number {
  return $.toInt(int64(g));
}

export function uint(g: Generator): number {
  return $.toUint(g.Uint64());
}

export function uint32(g: Generator): number {
  g.advance();
  return g.high;
}

export function int32(g: Generator): number {
  return uint32(g) >>> 1;
}

/** Lemire's method: the high word of a product, unless the low word shows that it would be biased. */
export function wordBelow(g: Generator, n: bigint): bigint {
  if (n <= 0xffffffffn) return BigInt(halfWordBelow(g, Number(n)));
  if ((n & (n - 1n)) === 0n) return g.Uint64() & (n - 1n);
  for (;;) {
    const product = g.Uint64() * n;
    const rest = BigInt.asUintN(64, product);
    if (rest >= n || rest >= (1n << 64n) % n) return product >> 64n;
  }
}

/** The same for a bound of 32 bits, without bigints. */
function halfWordBelow(g: Generator, n: number): number {
  for (;;) {
    g.advance();
    if ((n & (n - 1)) === 0) return g.low & (n - 1);
    const [top, upperMiddle] = Mul32(g.high, n);
    const [lowerMiddle, bottom] = Mul32(g.low, n);
    const middle = upperMiddle + lowerMiddle;
    if (middle >>> 0 !== 0 || bottom >= 2 ** 64 % n) return middle > 0xffffffff ? top + 1 : top;
  }
}

export function intBelow(g: Generator, n: number): number {
  return n <= 0xffffffff ? halfWordBelow(g, n) : $.toInt(wordBelow(g, BigInt(n)));
}

export function uintBelow(g: Generator, n: number): number {
  return n <= 0xffffffff ? halfWordBelow(g, n) : $.toUint(wordBelow(g, BigInt(n)));
}

export function float64(g: Generator): number {
  return ((uint32(g) & 0x1fffff) * 2 ** 32 + g.low) / 2 ** 53;
}

export function float32(g: Generator): number {
  return (uint32(g) & 0xffffff) / 2 ** 24;
}

const sampler: Sampler = {
  position(g) {
    g.advance();
    return g.low;
  },
  strip: (g) => g.high,
  uniform: float64,
};

export function normalFloat(g: Generator): number {
  return normal(g, sampler);
}

export function exponentialFloat(g: Generator): number {
  return exponential(g, sampler);
}
