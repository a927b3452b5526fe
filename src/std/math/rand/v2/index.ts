import type * as $ from "../../../../runtime/index.ts";
import { Entropy, type Swap } from "../../../internal/random/generator.ts";
import { New, type Rand } from "./rand.ts";

export * from "./chacha8.ts";
export * from "./pcg.ts";
export * from "./rand.ts";
export * from "./zipf.ts";

let global: Rand | undefined;

function shared(): Rand {
  return (global ??= New(new Entropy()));
}

export function N<Int extends number | bigint>(Int: $.Type<Int>, n: Int): Int {
  return shared().N(Int, n);
}

export function Int(): number {
  return shared().Int();
}

export function Int32(): number {
  return shared().Int32();
}

export function Int64(): bigint {
  return shared().Int64();
}

export function Uint(): number {
  return shared().Uint();
}

export function Uint32(): number {
  return shared().Uint32();
}

export function Float64(): number {
  return shared().Float64();
}

export function Float32(): number {
  return shared().Float32();
}

export function NormFloat64(): number {
  return shared().NormFloat64();
}

export function ExpFloat64(): number {
  return shared().ExpFloat64();
}

export function Uint64(): bigint {
  return shared().Uint64();
}

export function IntN(n: number): number {
  return shared().IntN(n);
}

export function Int32N(n: number): number {
  return shared().Int32N(n);
}

export function Int64N(n: bigint): bigint {
  return shared().Int64N(n);
}

export function UintN(n: number): number {
  return shared().UintN(n);
}

export function Uint32N(n: number): number {
  return shared().Uint32N(n);
}

export function Uint64N(n: bigint): bigint {
  return shared().Uint64N(n);
}

export function Perm(n: number): $.Slice<number> {
  return shared().Perm(n);
}

export function Shuffle(n: number, swap: Swap): void {
  return shared().Shuffle(n, swap);
}
