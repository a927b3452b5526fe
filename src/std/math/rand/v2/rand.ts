import * as $ from "../../../../runtime/index.ts";
import { shuffle, type Swap } from "../../../internal/random/generator.ts";
import { checkBound, commonMethods, RandBase } from "../../../internal/random/rand-base.ts";
import * as draw from "./distributions.ts";

export interface Source {
  Uint64(): bigint;
}

export const Source$type: $.Type<Source | null> = /* @__PURE__ */ $.named("math/rand/v2.Source", () => ({
  packageName: "rand",
  underlying: $.interfaceOf({ Uint64: $.funcOf([], [$.uint64]) }),
}));

export class Rand extends RandBase<Source> {
  static $type: $.Type<Rand> = /* @__PURE__ */ $.struct("math/rand/v2.Rand", Rand, () => {
    const gives = (result: $.Type): $.Type => $.funcOf([], [result]);
    const bounded = (type: $.Type): $.Type => $.funcOf([type], [type]);
    return {
      packageName: "rand",
      fields: { src: Source$type },
      pointerMethods: {
        ...commonMethods(),
        Int32: gives($.int32),
        Int64: gives($.int64),
        Uint: gives($.uint),
        IntN: bounded($.int),
        Int32N: bounded($.int32),
        Int64N: bounded($.int64),
        UintN: bounded($.uint),
        Uint32N: bounded($.uint32),
        Uint64N: bounded($.uint64),
      },
    };
  });

  protected distributions(): typeof draw {
    return draw;
  }

  protected nextWord(src: Source): bigint {
    return src.Uint64();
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

  IntN(n: number): number {
    return this.below(draw.intBelow, n, "IntN");
  }

  Int32N(n: number): number {
    return this.below(draw.intBelow, n, "Int32N");
  }

  Int64N(n: bigint): bigint {
    return this.below(draw.wordBelow, n, "Int64N");
  }

  UintN(n: number): number {
    return this.below(draw.uintBelow, n, "UintN");
  }

  Uint32N(n: number): number {
    return this.below(draw.uintBelow, n, "Uint32N");
  }

  Uint64N(n: bigint): bigint {
    return this.below(draw.wordBelow, n, "Uint64N");
  }

  N<Int extends number | bigint>(Int: $.Type<Int>, n: Int): Int {
    checkBound(n, "N");
    return $.after(this.Uint64N(BigInt(n)), (drawn) => $.convert($.uint64, Int, drawn));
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
