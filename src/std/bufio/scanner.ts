import * as $ from "../../runtime/index.ts";
import * as io from "../io/index.ts";
import { type Bytes, defaultSize, patience, readSome } from "./buffering.ts";
import {
  ErrAdvanceTooFar,
  ErrBadReadCount,
  ErrFinalToken,
  ErrNegativeAdvance,
  ErrTooLong,
} from "./errors.ts";
import { ScanLines, type SplitFunc, SplitFunc$type } from "./split.ts";

export const MaxScanTokenSize = 65536;

/** What Scan returns, or undefined while it must go on. */
type Outcome = boolean | undefined;

export class Scanner extends $.Struct {
  static $type: $.Type<Scanner> = /* @__PURE__ */ $.struct("bufio.Scanner", Scanner, () => ({
    fields: { source: io.Reader$type, split: SplitFunc$type, buffer: $.byte.slice },
    pointerMethods: {
      Scan: $.funcOf([], [$.bool]),
      Bytes: $.funcOf([], [$.byte.slice]),
      Text: $.funcOf([], [$.string]),
      Err: $.funcOf([], [$.error]),
      Buffer: $.funcOf([$.byte.slice, $.int], []),
      Split: $.funcOf([SplitFunc$type], []),
    },
  }));

  source: io.Reader | null;
  private split: SplitFunc | null = ScanLines;
  private limit = MaxScanTokenSize;
  /** What is not yet split lies from `start` to `end`. */
  private buffer: Bytes = $.nilSlice;
  private start = 0;
  private end = 0;
  private token: Bytes = $.nilSlice;
  /** Why no more will be read, which may be EOF. */
  private stop: $.error = null;
  private tokensInPlace = 0;
  private state: "new" | "scanning" | "finished" = "new";

  constructor(init: Partial<Scanner> = {}) {
    super();
    this.source = init.source ?? null;
  }

  Bytes(): Bytes {
    return this.token;
  }

  Text(): string {
    return $.fromBytes(this.token);
  }

  Err(): $.error {
    return this.stop === io.EOF ? null : this.stop;
  }

  Buffer(buf: Bytes, max: number): void {
    if (this.state !== "new") throw $.panic("Buffer called after Scan");
    this.buffer = buf.slice(0, buf.capacity);
    this.limit = Number(max);
  }

  Split(split: SplitFunc | null): void {
    if (this.state !== "new") throw $.panic("Split called after Scan");
    this.split = split;
  }

  Scan(): boolean {
    if (this.state === "finished") return false;
    this.state = "scanning";
    const outcome = this.splitBuffered();
    return typeof outcome === "boolean" ? outcome : $.drive(this.readAndSplit(outcome));
  }

  private *readAndSplit(first: $.Awaitable<Outcome>): $.Task<boolean> {
    let outcome = yield* $.wait(first);
    while (outcome === undefined) {
      if (this.stop !== null) {
        this.start = this.end = 0;
        return false;
      }
      if (!this.makeRoom()) return this.fail(ErrTooLong);
      const room = this.buffer.slice(this.end);
      const [n, err] = yield* $.wait(readSome(this.source, room, patience + 1));
      if (n < 0 || n > room.length) this.fail(ErrBadReadCount);
      else [this.end, this.stop] = [this.end + n, err];
      outcome = yield* $.wait(this.splitBuffered());
    }
    return outcome;
  }

  private splitBuffered(): $.Awaitable<Outcome> {
    if (this.start === this.end && this.stop === null) return undefined;
    const result = this.split!(this.buffer.slice(this.start, this.end), this.stop !== null);
    if ($.isPending(result)) return $.after(result, (split) => this.accept(...split));
    return this.accept(result[0], result[1], result[2]);
  }

  private accept(advance: number, token: Bytes, err: $.error): Outcome {
    if (err === ErrFinalToken) {
      this.state = "finished";
      this.token = token;
      return !token.isNil;
    }
    if (err !== null) return this.fail(err);
    if (advance < 0) return this.fail(ErrNegativeAdvance);
    if (advance > this.end - this.start) return this.fail(ErrAdvanceTooFar);
    this.start += advance;
    this.token = token;
    if (token.isNil) return undefined;
    this.tokensInPlace = advance === 0 && this.stop !== null ? this.tokensInPlace + 1 : 0;
    if (this.tokensInPlace > patience) throw $.panic("bufio.Scan: too many empty tokens without progressing");
    return true;
  }

  /** False when one token fills the largest buffer allowed. */
  private makeRoom(): boolean {
    const size = this.buffer.length;
    if (this.end < size && this.start * 2 <= size) return true;
    const unsplit = this.buffer.slice(this.start, this.end);
    if (unsplit.length === size) {
      if (size >= this.limit) return false;
      this.buffer = $.makeSlice($.byte, Math.min(size * 2 || defaultSize, this.limit));
    }
    this.end = $.copy(this.buffer, unsplit);
    this.start = 0;
    return true;
  }

  private fail(err: $.error): false {
    this.stop = this.Err() ?? err;
    return false;
  }
}

export function NewScanner(r: io.Reader | null): Scanner {
  return new Scanner({ source: r });
}
