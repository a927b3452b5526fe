import * as $ from "../../../runtime/index.ts";
import { Generator } from "../../internal/random/generator.ts";
import { seedTable } from "./seed-table.ts";

export interface Source {
  Int63(): bigint;
  Seed(seed: bigint): void;
}

export interface Source64 extends Source {
  Uint64(): bigint;
}

function sourceMethods(): Record<string, $.Type> {
  return { Int63: $.funcOf([], [$.int64]), Seed: $.funcOf([$.int64], []) };
}

function source64Methods(): Record<string, $.Type> {
  return { ...sourceMethods(), Uint64: $.funcOf([], [$.uint64]) };
}

export const Source$type: $.Type<Source | null> = /* @__PURE__ */ $.named("math/rand.Source", () => ({
  underlying: $.interfaceOf(sourceMethods()),
}));

export const Source64$type: $.Type<Source64 | null> = /* @__PURE__ */ $.named("math/rand.Source64", () => ({
  underlying: $.interfaceOf(source64Methods()),
}));

const longLag = 607;
const shortLag = 273;
const modulus = 2147483647;
let table: DataView | undefined;

/** An additive lagged Fibonacci generator. */
class rngSource extends Generator {
  static $type: $.Type<rngSource> = /* @__PURE__ */ $.struct("math/rand.rngSource", rngSource, () => ({
    fields: { tap: $.int },
    pointerMethods: source64Methods(),
  }));

  private tap = 0;
  private readonly highs = new Uint32Array(longLag);
  private readonly lows = new Uint32Array(longLag);

  Seed(seed: bigint): void {
    table ??= new DataView(Uint8Array.from(atob(seedTable), (unit) => unit.charCodeAt(0)).buffer);
    let state = (Number(seed % BigInt(modulus)) + modulus) % modulus || 89482311;
    const next = (): number => (state = (state * 48271) % modulus);
    for (let i = 0; i < 20; i++) next();
    for (let i = 0; i < longLag; i++) {
      const [top, middle, bottom] = [next(), next(), next()];
      this.highs[i] = table.getUint32(8 * i) ^ (top << 8) ^ (middle >>> 12);
      this.lows[i] = table.getUint32(8 * i + 4) ^ (middle << 20) ^ bottom;
    }
    this.tap = 0;
  }

  advance(): void {
    const { highs, lows } = this;
    const tap = (this.tap = (this.tap || longLag) - 1);
    const feed = (tap + longLag - shortLag) % longLag;
    const sum = lows[feed] + lows[tap];
    this.low = lows[feed] = sum >>> 0;
    this.high = highs[feed] = (highs[feed] + highs[tap] + (sum > 0xffffffff ? 1 : 0)) >>> 0;
  }

  Int63(): bigint {
    return BigInt.asUintN(63, this.Uint64());
  }
}

export function NewSource(seed: bigint): Source {
  const source = new rngSource();
  source.Seed(seed);
  return source;
}
