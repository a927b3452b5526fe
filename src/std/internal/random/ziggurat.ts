// The ziggurat method of Marsaglia and Tsang (2000), with their single-precision tables.

import { Exp, Log } from "../../math/exponential.ts";
import type { Generator } from "./generator.ts";

/** How a version of the package turns words into the method's inputs. */
export interface Sampler {
  /** Draws a word, and gives 32 bits of it. */
  position(g: Generator): number;
  /** Picks a strip, in its low bits, from the word just drawn. */
  strip(g: Generator, position: number): number;
  uniform(g: Generator): number;
}

class Ziggurat {
  /** Positions below these lie wholly under the curve. */
  declare readonly inner: Uint32Array;
  declare readonly widths: Float32Array;
  declare readonly heights: Float32Array;

  constructor(
    strips: number,
    scale: number,
    edge: number,
    area: number,
    density: (x: number) => number,
    inverse: (y: number) => number,
  ) {
    this.inner = new Uint32Array(strips);
    this.widths = new Float32Array(strips);
    this.heights = new Float32Array(strips);
    const base = area / density(edge);
    this.inner[0] = (edge / base) * scale;
    this.widths[0] = base / scale;
    this.heights[0] = 1;
    for (let i = strips - 1, x = edge; i > 0; i--) {
      const narrower = i > 1 ? inverse(area / x + density(x)) : 0;
      this.inner[i] = (narrower / x) * scale;
      this.widths[i] = x / scale;
      this.heights[i] = density(x);
      x = narrower;
    }
  }

  /** Whether the point at `fraction` of a strip's height is below `density`. */
  isUnder(strip: number, fraction: number, density: number): boolean {
    const { fround } = Math;
    const floor = this.heights[strip];
    return (
      fround(floor + fround(fround(fraction) * fround(this.heights[strip - 1] - floor))) < fround(density)
    );
  }
}

const normalEdge = 3.442619855899;
const exponentialEdge = 7.69711747013105;
const bell = (x: number): number => Exp(-0.5 * x * x);
let normals: Ziggurat | undefined;
let exponentials: Ziggurat | undefined;

export function normal(g: Generator, sampler: Sampler): number {
  normals ??= new Ziggurat(128, 2 ** 31, normalEdge, 9.91256303526217e-3, bell, (y) =>
    Math.sqrt(-2 * Log(y)),
  );
  for (;;) {
    const position = sampler.position(g) | 0;
    const strip = sampler.strip(g, position) & 0x7f;
    const x = position * normals.widths[strip];
    if (Math.abs(position) < normals.inner[strip]) return x;
    if (strip === 0) return Math.sign(position) * normalTail(g, sampler);
    if (normals.isUnder(strip, sampler.uniform(g), bell(x))) return x;
  }
}

function normalTail(g: Generator, sampler: Sampler): number {
  for (;;) {
    const beyond = -Log(sampler.uniform(g)) * (1 / normalEdge);
    if (-2 * Log(sampler.uniform(g)) >= beyond * beyond) return normalEdge + beyond;
  }
}

export function exponential(g: Generator, sampler: Sampler): number {
  exponentials ??= new Ziggurat(
    256,
    2 ** 32,
    exponentialEdge,
    3.949659822581572e-3,
    (x) => Exp(-x),
    (y) => -Log(y),
  );
  for (;;) {
    const position = sampler.position(g);
    const strip = sampler.strip(g, position) & 0xff;
    const x = position * exponentials.widths[strip];
    if (position < exponentials.inner[strip]) return x;
    if (strip === 0) return exponentialEdge - Log(sampler.uniform(g));
    if (exponentials.isUnder(strip, sampler.uniform(g), Exp(-x))) return x;
  }
}
