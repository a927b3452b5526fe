/** Keys and values in turn, in order of insertion. A deleted pair is undefined. */
export interface Log {
  readonly pairs: unknown[];
  /** No pair before this index is left, so taking the first again and again does not rescan the gaps. */
  start: number;
  /** Takes over from this one, and starts with the pairs that it had left. */
  next: Log | undefined;
}

type View = "entries" | "keys" | "values";

/** Iterates a `HashMap`, which may change meanwhile. */
export class Walk {
  declare private log: Log;
  declare private index: number;
  declare private readonly view: View;

  constructor(log: Log, view: View) {
    this.log = log;
    while (log.start < log.pairs.length && log.pairs[log.start] === undefined) log.start += 2;
    this.index = log.start;
    this.view = view;
  }

  next(): IteratorResult<unknown> {
    while (this.log.next !== undefined) this.follow(this.log.next);
    const { pairs } = this.log;
    let i = this.index;
    while (i < pairs.length && pairs[i] === undefined) i += 2;
    const done = i >= pairs.length;
    let value: unknown;
    if (!done) {
      this.index = i + 2;
      value = this.view === "entries" ? [pairs[i], pairs[i + 1]] : pairs[this.view === "keys" ? i : i + 1];
    }
    return { done, value } as IteratorResult<unknown>;
  }

  private follow(next: Log): void {
    let kept = 0;
    for (let i = 0; i < this.index; i += 2) if (this.log.pairs[i] !== undefined) kept += 2;
    this.log = next;
    this.index = kept;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
