import { debugSetting } from "../../../runtime/godebug.ts";
import type * as $ from "../../../runtime/index.ts";
import { fatal } from "../../../runtime/panics/fatal.ts";
import { Entropy, type Swap } from "../../internal/random/generator.ts";
import { New, type Rand } from "./rand.ts";
import { NewSource, type Source } from "./source.ts";

export * from "./rand.ts";
export * from "./source.ts";
export * from "./zipf.ts";

let global: Rand | undefined;

function unseeded(): Rand {
  // Honouring it would put the table of seeds in every bundle.
  if (debugSetting("randautoseed") === "0") fatal("GODEBUG=randautoseed=0 is not supported by go2ts");
  // A `Rand` draws from a generator directly, and nothing seeds this one.
  return New(new Entropy() as unknown as Source);
}

function shared(): Rand {
  return (global ??= unseeded());
}

export function Seed(seed: bigint): void {
  if (debugSetting("randseednop") !== "1") global = New(NewSource(seed));
}

export function Int(): number {
  return shared().Int();
}

export function Int31(): number {
  return shared().Int31();
}

export function Int63(): bigint {
  return shared().Int63();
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

export function Intn(n: number): number {
  return shared().Intn(n);
}

export function Int31n(n: number): number {
  return shared().Int31n(n);
}

export function Int63n(n: bigint): bigint {
  return shared().Int63n(n);
}

export function Perm(n: number): $.Slice<number> {
  return shared().Perm(n);
}

export function Shuffle(n: number, swap: Swap): void {
  return shared().Shuffle(n, swap);
}

export function Read(p: $.Slice<number>): [n: number, err: $.error] {
  return shared().Read(p);
}
