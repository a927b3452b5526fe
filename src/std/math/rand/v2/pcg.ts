import * as $ from "../../../../runtime/index.ts";
import { New } from "../../../errors/error-string.ts";
import { Generator } from "../../../internal/random/generator.ts";
import { appendRecord, generatorMethods, readRecord } from "./encoding.ts";

/** O'Neill's PCG with 128 bits of state and the DXSM output function. */
export class PCG extends Generator {
  static $type: $.Type<PCG> = /* @__PURE__ */ $.struct("math/rand/v2.PCG", PCG, () => ({
    packageName: "rand",
    fields: { hi: $.uint64, lo: $.uint64 },
    pointerMethods: { ...generatorMethods(), Seed: $.funcOf([$.uint64, $.uint64], []) },
  }));

  private hi = 0n;
  private lo = 0n;

  constructor(_init: Partial<PCG> = {}) {
    super();
  }

  Seed(seed1: bigint, seed2: bigint): void {
    this.hi = seed1;
    this.lo = seed2;
  }

  override Uint64(): bigint {
    // state × 0x2360ed051fc65da44385df649fccf645 + 0x5851f42d4c957f2d14057b7ef767814f, in steps of
    // at most 64 bits, which the engine computes in machine words.
    const upper = BigInt.asUintN(64, this.hi);
    const lower = BigInt.asUintN(64, this.lo);
    const left = BigInt.asUintN(64, lower >> 32n);
    const right = BigInt.asUintN(64, lower & 0xffffffffn);
    const first = BigInt.asUintN(64, right * 0x9fccf645n + 0xf767814fn);
    const second = BigInt.asUintN(64, left * 0x9fccf645n + (first >> 32n) + 0x14057b7en);
    const third = BigInt.asUintN(64, right * 0x4385df64n + (second & 0xffffffffn));
    const carried = BigInt.asUintN(64, left * 0x4385df64n + (second >> 32n) + (third >> 32n));
    const crossed = BigInt.asUintN(
      64,
      BigInt.asUintN(64, upper * 0x4385df649fccf645n) + BigInt.asUintN(64, lower * 0x2360ed051fc65da4n),
    );
    const hi = (this.hi = BigInt.asUintN(64, carried + crossed + 0x5851f42d4c957f2dn));
    const lo = (this.lo = BigInt.asUintN(64, lower * 0x4385df649fccf645n + 0x14057b7ef767814fn));
    const mixed = BigInt.asUintN(64, (hi ^ (hi >> 32n)) * 0xda942042e4dd58b5n);
    return BigInt.asUintN(64, (mixed ^ (mixed >> 48n)) * (lo | 1n));
  }

  advance(): void {
    this.hold(this.Uint64());
  }

  AppendBinary(b: $.Slice<number>): [data: $.Slice<number>, err: $.error] {
    const body = new DataView(new ArrayBuffer(16));
    body.setBigUint64(0, this.hi);
    body.setBigUint64(8, this.lo);
    return [appendRecord(b, "pcg:", body), null];
  }

  MarshalBinary(): [data: $.Slice<number>, err: $.error] {
    return this.AppendBinary($.nilSlice);
  }

  UnmarshalBinary(data: $.Slice<number>): $.error {
    const body = readRecord(data, "pcg:", 16);
    if (body === null) return New("invalid PCG encoding");
    this.Seed(body.getBigUint64(0), body.getBigUint64(8));
    return null;
  }
}

export function NewPCG(seed1: bigint, seed2: bigint): PCG {
  const generator = new PCG();
  generator.Seed(seed1, seed2);
  return generator;
}
