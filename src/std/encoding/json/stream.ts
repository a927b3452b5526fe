import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as io from "../../io/index.ts";
import { SyntaxError } from "./errors.ts";
import { Scanner } from "./scanner.ts";
import { isSpace } from "./syntax.ts";

const smallestRead = 512;

/** Cuts what a reader gives into JSON values. */
export class Stream {
  /** Once set, no more values are read. */
  err: $.error = null;
  readonly reader: io.Reader | null;
  private buffer = new Uint8Array(0);
  private start = 0;
  private end = 0;
  /** Bytes that are no longer in the buffer. */
  private dropped = 0;
  /** Go 1.26's offsets in syntax errors count only the bytes that were read as values. */
  private scanned = 0;

  constructor(reader: io.Reader | null) {
    this.reader = reader;
  }

  get offset(): bigint {
    return BigInt(this.dropped + this.start);
  }

  get unread(): Uint8Array {
    return this.buffer.subarray(this.start, this.end);
  }

  advance(): void {
    this.start++;
  }

  /** Moves to the next byte that is not a space. */
  *peek(): $.Task<[byte: number, err: $.error]> {
    for (let err: $.error = null, spaces = 0; ; err = yield* this.fill()) {
      while (this.start + spaces < this.end && isSpace(this.buffer[this.start + spaces])) spaces++;
      if (this.start + spaces < this.end) return [this.buffer[(this.start += spaces)], null];
      if (err !== null) return [0, err];
    }
  }

  /** Gives the text of a valid value, or undefined after setting `err`. */
  *value(): $.Task<string | undefined> {
    const scanner = new Scanner();
    for (let err: $.error = null; ; err = yield* this.fill()) {
      const { unread } = this;
      const ended = $.equal(err, io.EOF);
      if (scanner.scan(unread, ended)) {
        this.start += scanner.position;
        this.scanned += scanner.position;
        const text = $.decode(unread.subarray(0, scanner.position));
        return isSince(27) ? text.trimStart() : text;
      }
      if (scanner.problem && scanner.position < unread.length) {
        this.err = new SyntaxError({
          msg: scanner.problem,
          Offset: (isSince(27) ? this.offset : BigInt(this.scanned)) + BigInt(scanner.faultEnd),
        });
      } else this.err = ended && !unread.every(isSpace) ? io.ErrUnexpectedEOF : err;
      if (this.err !== null) return undefined;
    }
  }

  private *fill(): $.Task<$.error> {
    const { unread } = this;
    if (this.buffer.length - unread.length < smallestRead) {
      this.buffer = new Uint8Array(2 * this.buffer.length + smallestRead);
      this.buffer.set(unread);
    } else if (this.start > 0) this.buffer.copyWithin(0, this.start, this.end);
    this.dropped += this.start;
    this.start = 0;
    this.end = unread.length;
    const [n, err] = yield* $.wait(this.reader!.Read($.bytes(this.buffer.subarray(this.end))));
    this.end += n;
    return err;
  }
}
