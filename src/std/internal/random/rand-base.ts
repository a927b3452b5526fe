import * as $ from "../../../runtime/index.ts";
import { signatures } from "../signatures.ts";
import { Generator, sampleForeign } from "./generator.ts";

/** Both versions have these methods, but each turns its source's words into values in its own way. */
type Distributions = Record<
  "int" | "uint32" | "float64" | "float32" | "normalFloat" | "exponentialFloat",
  (g: Generator) => number
>;

/** What the `Rand` types of both versions share. */
export abstract class RandBase<Source> extends $.Struct {
  src: Source | null;

  constructor(init: { src?: Source | null } = {}) {
    super();
    this.src = init.src ?? null;
  }

  protected abstract distributions(): Distributions;

  /** Calls a source that is written in Go. */
  protected abstract nextWord(src: Source): $.Awaitable<bigint>;

  protected sample<A, T>(distribution: (g: Generator, argument: A) => T, argument: A): T {
    const { src } = this;
    if (src instanceof Generator) return distribution(src, argument);
    return sampleForeign(
      () => this.nextWord(src!),
      (g) => distribution(g, argument),
    );
  }

  protected below<N extends number | bigint>(
    distribution: (g: Generator, n: N) => N,
    n: N,
    caller: string,
  ): N {
    checkBound(n, caller);
    return this.sample(distribution, n);
  }

  Int(): number {
    return this.sample(this.distributions().int, 0);
  }

  Uint32(): number {
    return this.sample(this.distributions().uint32, 0);
  }

  Float64(): number {
    return this.sample(this.distributions().float64, 0);
  }

  Float32(): number {
    return this.sample(this.distributions().float32, 0);
  }

  NormFloat64(): number {
    return this.sample(this.distributions().normalFloat, 0);
  }

  ExpFloat64(): number {
    return this.sample(this.distributions().exponentialFloat, 0);
  }
}

export function checkBound(n: number | bigint, caller: string): void {
  if (n <= 0) throw $.panic(`invalid argument to ${caller}`);
}

export function commonMethods(): Record<string, $.Type> {
  return {
    ...signatures("ExpFloat64 Float64 NormFloat64", [], [$.float64]),
    ...signatures("Float32", [], [$.float32]),
    ...signatures("Int", [], [$.int]),
    ...signatures("Uint32", [], [$.uint32]),
    ...signatures("Uint64", [], [$.uint64]),
    ...signatures("Perm", [$.int], [$.int.slice]),
    ...signatures("Shuffle", [$.int, $.funcOf([$.int, $.int], [])], []),
  };
}
