import * as $ from "../../runtime/index.ts";
import { fillable } from "./byte-room.ts";
import { EOF } from "../io/errors.ts";
import { ErrDeadlineExceeded } from "../os/errors.ts";
import { Condition } from "./condition.ts";
import type { NodeFailure, Readable } from "./node-streams.ts";

/** Reads one of Node's streams as Go reads, and no faster than the program does. */
export class Inflow {
  private readonly stream: Readable;
  private readonly changed = new Condition();
  private chunk: Uint8Array | null = null;
  private deadline = Infinity;
  /** What reads give once the data has run out. */
  private ending: $.error = null;
  private stopped = false;

  constructor(stream: Readable, explain: (failure: NodeFailure) => $.error) {
    this.stream = stream;
    stream.on("readable", () => this.changed.notify());
    stream.on("end", () => this.end(EOF));
    stream.on("error", (failure: NodeFailure) => this.end(explain(failure)));
  }

  *read(p: $.Slice<number>): $.Task<[n: number, err: $.error]> {
    if (this.stopped) return [0, this.ending];
    const isReady = (): boolean =>
      (this.chunk ??= this.stream.read()) !== null || this.ending !== null || p.length === 0;
    if (!(yield* this.changed.until(isReady, () => this.deadline))) return [0, ErrDeadlineExceeded];
    if (this.chunk === null || this.stopped) return [0, this.ending];
    const n = Math.min(p.length, this.chunk.length);
    fillable(p).set(this.chunk.subarray(0, n));
    this.chunk = n < this.chunk.length ? this.chunk.subarray(n) : null;
    return [n, null];
  }

  setDeadline(deadline: number): void {
    this.deadline = deadline;
    this.changed.notify();
  }

  end(err: $.error): void {
    this.ending ??= err;
    this.changed.notify();
  }

  /** Fails every read from now on, even of data that has arrived. */
  stop(err: $.error): void {
    this.stopped = true;
    this.ending = err;
    this.changed.notify();
  }
}
