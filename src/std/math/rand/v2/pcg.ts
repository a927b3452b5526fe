import * as $ from "../../../../runtime/index.ts";
import { New } from "../../../errors/error-string.ts";
import { Generator } from "../../../internal/random/generator.ts";
import { appendRecord, generatorMethods, readRecord } from "./encoding.ts";

const multiplier = 0x2360ed051fc65da44385df649fccf645n;
const increment = 0x5851f42d4c957f2d14057b7ef767814fn;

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
    const state = ((this.hi << 64n) | this.lo) * multiplier + increment;
    const hi = (this.hi = BigInt.asUintN(64, state >> 64n));
    const lo = (this.lo = BigInt.asUintN(64, state));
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
