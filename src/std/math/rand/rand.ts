import * as $ from "../../../runtime/index.ts";
import { Generator, shuffle, type Swap } from "../../internal/random/generator.ts";
import { commonMethods, RandBase } from "../../internal/random/rand-base.ts";
import * as draw from "./distributions.ts";
import { type Source, Source$type, type Source64, Source64$type } from "./source.ts";

export class Rand extends RandBase<Source> {
  static $type: $.Type<Rand> = /* @__PURE__ */ $.struct("math/rand.Rand", Rand, () => {
    const gives = (result: $.Type): $.Type => $.funcOf([], [result]);
    const bounded = (type: $.Type): $.Type => $.funcOf([type], [type]);
    return {
      layout: { size: 48 },
      fields: { src: Source$type },
      pointerMethods: {
        ...commonMethods(),
        Int31: gives($.int32),
        Int63: gives($.int64),
        Intn: bounded($.int),
        Int31n: bounded($.int32),
        Int63n: bounded($.int64),
        Read: $.funcOf([$.byte.slice], [$.int, $.error]),
        Seed: $.funcOf([$.int64], []),
      },
    };
  });

  /** What `Read` left of its last word. */
  private spare = 0n;
  private spareBytes = 0;

  protected distributions(): typeof draw {
    return draw;
  }

  protected nextWord(src: Source): bigint {
    return src.Int63();
  }

  Int31(): number {
    return this.sample(draw.int31, 0);
  }

  Int63(): bigint {
    return this.sample(draw.int63, 0);
  }

  Intn(n: number): number {
    return this.below(draw.intBelow, n, "Intn");
  }

  Int31n(n: number): number {
    return this.below(draw.intBelow, n, "Int31n");
  }

  Int63n(n: bigint): bigint {
    return this.below(draw.int63Below, n, "Int63n");
  }

  Uint64(): bigint {
    if (this.src instanceof Generator || Source64$type.is(this.src)) return (this.src as Source64).Uint64();
    return this.sample((g) => BigInt.asUintN(64, BigInt(draw.uint32(g)) | (draw.int63(g) << 32n)), 0);
  }

  Seed(seed: bigint): void {
    this.spareBytes = 0;
    return this.src!.Seed(seed);
  }

  Perm(n: number): $.Slice<number> {
    return $.drive(this.permute($.makeSlice($.int, n)));
  }

  private *permute(order: $.Slice<number>): $.Task<$.Slice<number>> {
    for (let i = 0; i < order.length; i++) {
      const drawn = this.Intn(i + 1);
      const j = $.isPending(drawn) ? yield* $.wait(drawn) : drawn;
      order.set(i, order.at(j));
      order.set(j, i);
    }
    return order;
  }

  Shuffle(n: number, swap: Swap): void {
    return $.drive(shuffle(n, (bound) => this.sample(draw.indexBelow, bound), swap));
  }

  Read(p: $.Slice<number>): [n: number, err: $.error] {
    return $.drive(this.fill(p));
  }

  private *fill(p: $.Slice<number>): $.Task<[number, $.error]> {
    for (let i = 0; i < p.length; i++) {
      if (this.spareBytes === 0) {
        this.spare = yield* $.wait(this.Int63());
        this.spareBytes = 7;
      }
      p.set(i, Number(this.spare & 0xffn));
      this.spare >>= 8n;
      this.spareBytes--;
    }
    return [p.length, null];
  }
}

export function New(src: Source | null): Rand {
  return new Rand({ src });
}
