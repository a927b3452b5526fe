import * as $ from "../../runtime/index.ts";
import { EOF } from "./errors.ts";
import { type Reader, Reader$type } from "./interfaces.ts";
import { ioMethods } from "./methods.ts";

export class LimitedReader extends $.Struct {
  static $type: $.Type<LimitedReader> = /* @__PURE__ */ $.struct("io.LimitedReader", LimitedReader, () => ({
    fields: { R: Reader$type, N: $.int64 },
    pointerMethods: ioMethods("Read"),
  }));

  R: Reader | null;
  N: bigint;

  constructor(init: Partial<LimitedReader> = {}) {
    super();
    this.R = init.R ?? null;
    this.N = init.N ?? 0n;
  }

  Read(p: $.Slice<number>): [n: number, err: $.error] {
    if (this.N <= 0n) return [0, EOF];
    return $.after(this.R!.Read(p.length > this.N ? p.slice(0, Number(this.N)) : p), (result) => {
      this.N -= BigInt(result[0]);
      return result;
    });
  }
}

export function LimitReader(r: Reader | null, n: bigint): Reader {
  return new LimitedReader({ R: r, N: n });
}
