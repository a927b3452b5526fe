// Version 1 draws 63 bits at a time: the top bit of each word is ignored.

import * as $ from "../../../runtime/index.ts";
import type { Generator } from "../../internal/random/generator.ts";
import { exponential, normal, type Sampler } from "../../internal/random/ziggurat.ts";
import { Mul32 } from "../bits/arithmetic.ts";

export function int63(g: Generator): bigint {
  return BigInt.asUintN(63, g.Uint64());
}

export function int(g: Generator): number {
  return $.toInt(int63(g));
}

export function int31(g: Generator): number {
  g.advance();
  return g.high & 0x7fffffff;
}

export function uint32(g: Generator): number {
  g.advance();
  return ((g.high << 1) | (g.low >>> 31)) >>> 0;
}

export function int63Below(g: Generator, n: bigint): bigint {
  const fair = (1n << 63n) - ((1n << 63n) % n);
  for (;;) {
    const value = int63(g);
    if (value < fair) return value % n;
  }
}

export function intBelow(g: Generator, n: number): number {
  if (n > 0x7fffffff) return $.toInt(int63Below(g, BigInt(n)));
  for (;;) {
    const value = int31(g);
    const rest = value % n;
    // The last, partial run of `n` values would favour small results.
    if (value - rest <= 2 ** 31 - n) return rest;
  }
}

/** Lemire's method, which only `Shuffle` uses. */
export function indexBelow(g: Generator, n: number): number {
  if (n > 0x7fffffff) return intBelow(g, n);
  for (;;) {
    const [index, rest] = Mul32(uint32(g), n);
    if (rest >= n || rest >= 2 ** 32 % n) return index;
  }
}

export function float64(g: Generator): number {
  for (;;) {
    const value = (int31(g) * 2 ** 32 + g.low) / 2 ** 63;
    if (value < 1) return value;
  }
}

export function float32(g: Generator): number {
  for (;;) {
    const value = Math.fround(float64(g));
    if (value < 1) return value;
  }
}

const sampler: Sampler = { position: uint32, strip: (_, position) => position, uniform: float64 };

export function normalFloat(g: Generator): number {
  return normal(g, sampler);
}

export function exponentialFloat(g: Generator): number {
  return exponential(g, sampler);
}
