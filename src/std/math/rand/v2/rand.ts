import * as $ from "../../../../runtime/index.ts";
import {
  checkBound,
  Generator,
  sampleForeign,
  shuffle,
  type Swap,
} from "../../../internal/random/generator.ts";
import * as draw from "./distributions.ts";

export interface Source {
  Uint64(): bigint;
}

export const Source$type: $.Type<Source | null> = /* @__PURE__ */ $.named("math/rand/v2.Source", () => ({
  packageName: "rand",
  underlying: $.interfaceOf({ Uint64: $.funcOf([], [$.uint64]) }),
}));

export class Rand extends $.Struct {
  static $type: $.Type<Rand> = /* @__PURE__ */ $.struct("math/rand/v2.Rand", Rand, () => {
    const gives = (result: $.Type): $.Type => $.funcOf([], [result]);
    const bounded = (type: $.Type): $.Type => $.funcOf([type], [type]);
    return {
      packageName: "rand",
      fields: { src: Source$type },
      pointerMethods: {
        ExpFloat64: gives($.float64),
        Float32: gives($.float32),
        Float64: gives($.float64),
        NormFloat64: gives($.float64),
        Int: gives($.int),
        Uint32: gives($.uint32),
        Uint64: gives($.uint64),
        Int32: gives($.int32),
        Int64: gives($.int64),
        Uint: gives($.uint),
        IntN: bounded($.int),
        Int32N: bounded($.int32),
        Int64N: bounded($.int64),
        UintN: bounded($.uint),
        Uint32N: bounded($.uint32),
        Uint64N: bounded($.uint64),
        Perm: $.funcOf([$.int], [$.int.slice]),
        Shuffle: $.funcOf([$.int, $.funcOf([$.int, $.int], [])], []),
      },
    };
  });

  src: Source | null = null;

  constructor(init: Partial<Rand> = {}) {
    super();
    this.src = init.src ?? null;
  }

  private sample<A, T>(distribution: (g: Generator, argument: A) => T, argument: A): T {
    const { src } = this;
    if (src instanceof Generator) return distribution(src, argument);
    return sampleForeign(
      () => src!.Uint64(),
      (g) => distribution(g, argument),
    );
  }

  Int(): number {
    return this.sample(draw.int, 0);
  }

  Int32(): number {
    return this.sample(draw.int32, 0);
  }

  Int64(): bigint {
    return this.sample(draw.int64, 0);
  }

  Uint(): number {
    return this.sample(draw.uint, 0);
  }

  Uint32(): number {
    return this.sample(draw.uint32, 0);
  }

  Float64(): number {
    return this.sample(draw.float64, 0);
  }

  Float32(): number {
    return this.sample(draw.float32, 0);
  }

  NormFloat64(): number {
    return this.sample(draw.normalFloat, 0);
  }

  ExpFloat64(): number {
    return this.sample(draw.exponentialFloat, 0);
  }

  IntN(n: number): number {
    checkBound(n, "IntN");
    return this.sample(draw.intBelow, n);
  }

  Int32N(n: number): number {
    checkBound(n, "Int32N");
    return this.sample(draw.intBelow, n);
  }

  Int64N(n: bigint): bigint {
    checkBound(n, "Int64N");
    return this.sample(draw.wordBelow, n);
  }

  UintN(n: number): number {
    checkBound(n, "UintN");
    return this.sample(draw.uintBelow, n);
  }

  Uint32N(n: number): number {
    checkBound(n, "Uint32N");
    return this.sample(draw.uintBelow, n);
  }

  Uint64N(n: bigint): bigint {
    checkBound(n, "Uint64N");
    return this.sample(draw.wordBelow, n);
  }

  Uint64(): bigint {
    return this.src!.Uint64();
  }

  Perm(n: number): $.Slice<number> {
    const order = $.makeSlice($.int, n);
    for (let i = 0; i < n; i++) order.set(i, i);
    const shuffled = this.Shuffle(n, (i, j) => {
      const first = order.at(i);
      order.set(i, order.at(j));
      order.set(j, first);
    });
    return $.after(shuffled, () => order);
  }

  Shuffle(n: number, swap: Swap): void {
    return $.drive(shuffle(n, (bound) => this.IntN(bound), swap));
  }
}

export function New(src: Source | null): Rand {
  return new Rand({ src });
}
