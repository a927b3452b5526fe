import * as $ from "../../../runtime/index.ts";

const halves = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Random 64-bit words, given as two unsigned halves so that most draws need no bigint. */
export abstract class Generator extends $.Struct {
  high = 0;
  low = 0;

  /** Puts the next word in `high` and `low`. */
  abstract advance(): void;

  Uint64(): bigint {
    this.advance();
    halves.setUint32(0, this.high);
    halves.setUint32(4, this.low);
    return halves.getBigUint64(0);
  }

  protected hold(word: bigint): void {
    halves.setBigUint64(0, word);
    this.high = halves.getUint32(0);
    this.low = halves.getUint32(4);
  }
}

/** The source of the top-level functions. */
export class Entropy extends Generator {
  private pool = new Uint32Array(0);
  private used = 0;

  advance(): void {
    if (this.used === this.pool.length) {
      this.pool = crypto.getRandomValues(new Uint32Array(1024));
      this.used = 0;
    }
    this.high = this.pool[this.used++];
    this.low = this.pool[this.used++];
  }
}

/** Draws from a source written in Go, which may block. */
class Replay extends Generator {
  private readonly drawn: bigint[] = [];
  private used = 0;
  private pending: $.Awaitable<bigint> = 0n;
  declare private readonly draw: () => $.Awaitable<bigint>;

  constructor(draw: () => $.Awaitable<bigint>) {
    super();
    this.draw = draw;
  }

  advance(): void {
    if (this.used === this.drawn.length) {
      const word = (this.pending = this.draw());
      if ($.isPending(word)) throw this;
      this.drawn.push(word);
    }
    this.hold(this.drawn[this.used++]);
  }

  /** A distribution depends only on its words, so after a wait it starts again with those drawn so far. */
  run<T>(distribution: (g: Generator) => T): T {
    try {
      return distribution(this);
    } catch (thrown) {
      if (thrown !== this) throw thrown;
      return $.after(this.pending, (word) => {
        this.drawn.push(word);
        this.used = 0;
        return this.run(distribution);
      });
    }
  }
}

export function sampleForeign<T>(draw: () => $.Awaitable<bigint>, distribution: (g: Generator) => T): T {
  return new Replay(draw).run(distribution);
}

/** Fisher and Yates's shuffle. `below(n)` picks an index under `n`. */
export function* shuffle(n: number, below: (n: number) => $.Awaitable<number>, swap: Swap): $.Task<void> {
  if (n < 0) throw $.panic("invalid argument to Shuffle");
  for (let i = n - 1; i > 0; i--) {
    const j = below(i + 1);
    const swapped = swap!(i, $.isPending(j) ? yield* $.wait(j) : j);
    if ($.isPending(swapped)) yield* $.wait(swapped);
  }
}

export type Swap = ((i: number, j: number) => $.Awaitable<void>) | null;
