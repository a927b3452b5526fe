import * as $ from "../../../runtime/index.ts";
import { checkBound, Generator, sampleForeign, shuffle, type Swap } from "../../internal/random/generator.ts";
import * as draw from "./distributions.ts";
import { type Source, Source$type, type Source64, Source64$type } from "./source.ts";

export class Rand extends $.Struct {
  static $type: $.Type<Rand> = /* @__PURE__ */ $.struct("math/rand.Rand", Rand, () => {
    const gives = (result: $.Type): $.Type => $.funcOf([], [result]);
    const bounded = (type: $.Type): $.Type => $.funcOf([type], [type]);
    return {
      fields: { src: Source$type },
      pointerMethods: {
        ExpFloat64: gives($.float64),
        Float32: gives($.float32),
        Float64: gives($.float64),
        NormFloat64: gives($.float64),
        Int: gives($.int),
        Uint32: gives($.uint32),
        Uint64: gives($.uint64),
        Int31: gives($.int32),
        Int63: gives($.int64),
        Intn: bounded($.int),
        Int31n: bounded($.int32),
        Int63n: bounded($.int64),
        Read: $.funcOf([$.byte.slice], [$.int, $.error]),
        Seed: $.funcOf([$.int64], []),
        Perm: $.funcOf([$.int], [$.int.slice]),
        Shuffle: $.funcOf([$.int, $.funcOf([$.int, $.int], [])], []),
      },
    };
  });

  src: Source | null = null;
  /** What `Read` left of its last word. */
  private spare = 0n;
  private spareBytes = 0;

  constructor(init: Partial<Rand> = {}) {
    super();
    this.src = init.src ?? null;
  }

  private sample<A, T>(distribution: (g: Generator, argument: A) => T, argument: A): T {
    const { src } = this;
    if (src instanceof Generator) return distribution(src, argument);
    return sampleForeign(
      () => src!.Int63(),
      (g) => distribution(g, argument),
    );
  }

  Int(): number {
    return this.sample(draw.int, 0);
  }

  Int31(): number {
    return this.sample(draw.int31, 0);
  }

  Int63(): bigint {
    return this.sample(draw.int63, 0);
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

  Intn(n: number): number {
    checkBound(n, "Intn");
    return this.sample(draw.intBelow, n);
  }

  Int31n(n: number): number {
    checkBound(n, "Int31n");
    return this.sample(draw.intBelow, n);
  }

  Int63n(n: bigint): bigint {
    checkBound(n, "Int63n");
    return this.sample(draw.int63Below, n);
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
