import * as $ from "../../../runtime/index.ts";
import { Exp, Log } from "../../math/exponential.ts";

export interface Uniform {
  Float64(): $.Awaitable<number>;
}

/** Rejection-inversion sampling (Hörmann and Derflinger, 1996) of P(k) ∝ (v + k)^-s for k up to `imax`. */
export function zipfSampler(r: Uniform | null, s: number, v: number, imax: bigint): () => bigint {
  const power = 1 - s;
  const weight = (k: number): number => Exp(-s * Log(v + k));
  const integral = (x: number): number => Exp(power * Log(v + x)) * (1 / power);
  const inverse = (area: number): number => Exp((1 / power) * Log(power * area)) - v;
  const last = integral(Number(imax) + 0.5);
  const span = integral(0.5) - weight(0) - last;
  const squeeze = 1 - inverse(integral(1.5) - weight(1));
  function* sample(): $.Task<bigint> {
    for (;;) {
      const area = last + (yield* $.wait(r!.Float64())) * span;
      const x = inverse(area);
      const k = Math.floor(x + 0.5);
      if (k - x <= squeeze || area >= integral(k + 0.5) - weight(k)) return $.truncateUnsigned(k);
    }
  }
  return () => $.drive(sample());
}

/** What the `Zipf` types of both versions share. */
export class ZipfBase extends $.Struct {
  declare sample: (() => bigint) | null;

  constructor(init: Partial<ZipfBase> = {}) {
    super();
    this.sample = init.sample ?? null;
  }

  static Uint64(z: ZipfBase | null): bigint {
    if (z === null) throw $.panic("rand: nil Zipf");
    return z.Uint64();
  }

  Uint64(): bigint {
    return this.sample!();
  }
}
