import * as $ from "../../../runtime/index.ts";
import { ZipfBase, zipfSampler } from "../../internal/random/zipf.ts";
import type { Rand } from "./rand.ts";

export class Zipf extends ZipfBase {
  static $type: $.Type<Zipf> = /* @__PURE__ */ $.struct("math/rand.Zipf", Zipf, () => ({
    layout: { size: 72 },
    fields: {},
    pointerMethods: { Uint64: $.funcOf([], [$.uint64]) },
  }));
}

export function NewZipf(r: Rand | null, s: number, v: number, imax: bigint): Zipf | null {
  return s <= 1 || v < 1 ? null : new Zipf({ sample: zipfSampler(r, s, v, imax) });
}
