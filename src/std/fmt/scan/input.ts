import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/error-string.ts";
import { EOF, ErrUnexpectedEOF } from "../../io/index.ts";
import { type RuneRead, type RuneSource, runeSourceMethods } from "./sources.ts";

export interface ScanState {
  ReadRune(): [r: number, size: number, err: $.error];
  UnreadRune(): $.error;
  SkipSpace(): void;
  Token(
    skipSpace: boolean,
    f: ((r: number) => $.Awaitable<boolean>) | null,
  ): [token: $.Slice<number>, err: $.error];
  Width(): [wid: number, ok: boolean];
  Read(buf: $.Slice<number>): [n: number, err: $.error];
}

function scanStateMethods(): Record<string, $.Type> {
  return {
    ...runeSourceMethods(),
    SkipSpace: $.funcOf([], []),
    Token: $.funcOf([$.bool, $.funcOf([$.rune], [$.bool])], [$.byte.slice, $.error]),
    Width: $.funcOf([], [$.int, $.bool]),
    Read: $.funcOf([$.byte.slice], [$.int, $.error]),
  };
}

export const ScanState$type: $.Type<ScanState | null> = /* @__PURE__ */ $.named("fmt.ScanState", () => ({
  underlying: $.interfaceOf(scanStateMethods()),
}));

export interface Scanner {
  Scan(state: ScanState | null, verb: number): $.error;
}

export const Scanner$type: $.Type<Scanner | null> = /* @__PURE__ */ $.named("fmt.Scanner", () => ({
  underlying: $.interfaceOf({ Scan: $.funcOf([ScanState$type, $.rune], [$.error]) }),
}));

/** Ends a scan, which then returns the error. */
export class ScanFailure {
  readonly err: $.error;

  constructor(err: $.error | string) {
    this.err = typeof err === "string" ? New(err) : err;
  }
}

export const END = -1;
export const NEWLINE = 0x0a;

export function isSpace(r: number): boolean {
  if (r < 0x80) return r === 0x20 || (r >= 0x09 && r <= 0x0d);
  return /\p{White_Space}/u.test(String.fromCodePoint(r));
}

export function isBlank(r: number): boolean {
  return r !== NEWLINE && isSpace(r);
}

export function isNotSpace(r: number): boolean {
  return !isSpace(r);
}

/** A newline is a space to `Scan`, the end to `Scanln`, and has to match the format for `Scanf`. */
export type Newline = "space" | "end" | "literal";

/** The runes of one scan. A `Scanner` sees it as its `ScanState`. */
export class Input implements ScanState {
  static $type: $.Type<Input> = /* @__PURE__ */ $.struct("fmt.ss", Input, () => ({
    fields: { count: $.int },
    pointerMethods: scanStateMethods(),
  }));

  /** The width of the directive in force, or -1. */
  width: number = -1;
  private count: number = 0;
  private limit: number = Infinity;
  private ended: boolean = false;
  /** The rune at which `take` last stopped. */
  private ahead: number = END;
  private readonly source: RuneSource;
  private readonly newline: Newline;

  constructor(source?: RuneSource, newline: Newline = "space") {
    this.source = source!;
    this.newline = newline;
  }

  /** Ends the input after `width` more runes; -1 lifts the limit. */
  limitTo(width: number): void {
    this.width = width;
    this.limit = width < 0 ? Infinity : this.count + width;
  }

  private note(read: RuneRead): RuneRead {
    if (read[2] === null) this.count++;
    this.ended = read[2] === null ? this.newline === "end" && read[0] === NEWLINE : read[2] === EOF;
    return read;
  }

  ReadRune(): RuneRead {
    if (this.ended || this.count >= this.limit) return [0, 0, EOF];
    const read = this.source.ReadRune();
    return $.isPending(read) ? (read.then((arrived) => this.note(arrived)) as never) : this.note(read);
  }

  UnreadRune(): $.error {
    this.ended = false;
    this.count--;
    return $.after(this.source.UnreadRune(), () => null);
  }

  SkipSpace(): void {
    return $.after($.drive(this.skipSpace()), () => undefined);
  }

  Token(
    skipSpace: boolean,
    f: ((r: number) => $.Awaitable<boolean>) | null,
  ): [token: $.Slice<number>, err: $.error] {
    return $.drive(this.token(skipSpace, f ?? isNotSpace));
  }

  Width(): [wid: number, ok: boolean] {
    return [Math.max(this.width, 0), this.width >= 0];
  }

  Read(_buf: $.Slice<number>): [n: number, err: $.error] {
    return [0, New("ScanState's Read should not be called. Use ReadRune")];
  }

  private *token(
    skipSpace: boolean,
    accepts: (r: number) => $.Awaitable<boolean>,
  ): $.Task<[$.Slice<number>, $.error]> {
    try {
      if (skipSpace) yield* this.skipSpace();
      return [$.toBytes(yield* this.take(accepts)), null];
    } catch (thrown) {
      if (thrown instanceof ScanFailure) return [$.nilSlice, thrown.err];
      throw thrown;
    }
  }

  /** The next rune, or `END`. */
  *next(): $.Task<number> {
    const read: $.Awaitable<RuneRead> = this.ReadRune();
    return runeOf($.isPending(read) ? yield* $.wait(read) : read);
  }

  *require(): $.Task<number> {
    const r = yield* this.next();
    if (r === END) throw new ScanFailure(ErrUnexpectedEOF);
    return r;
  }

  *peek(): $.Task<number> {
    const r = yield* this.next();
    if (r !== END) yield* $.wait(this.UnreadRune());
    return r;
  }

  /** Consumes up to `most` runes for as long as they are accepted. */
  *take(accepts: (r: number) => $.Awaitable<boolean>, most: number = Infinity): $.Task<string> {
    let text = "";
    for (; most > 0; most--) {
      const read: $.Awaitable<RuneRead> = this.ReadRune();
      const r = runeOf($.isPending(read) ? yield* $.wait(read) : read);
      this.ahead = r;
      if (r === END) break;
      const verdict = accepts(r);
      if (!($.isPending(verdict) ? yield* $.wait(verdict) : verdict)) {
        const undone: $.Awaitable<$.error> = this.UnreadRune();
        if ($.isPending(undone)) yield* $.wait(undone);
        break;
      }
      text += r < 0x80 ? String.fromCharCode(r) : $.fromRune(r);
    }
    return text;
  }

  /** Consumes one of the characters, or gives "". */
  accept(characters: string): $.Task<string> {
    return this.take((r) => r < 0x80 && characters.includes(String.fromCharCode(r)), 1);
  }

  skipSpace(): $.Task<string> {
    return this.take(this.newline === "space" ? isSpace : isSpaceWithinLine);
  }

  /** Moves to the next item, which must be there, and gives its first rune. */
  *startItem(): $.Task<number> {
    yield* this.skipSpace();
    if (this.ahead === END) throw new ScanFailure(EOF);
    return this.ahead;
  }
}

function isSpaceWithinLine(r: number): boolean {
  if (r === NEWLINE) throw new ScanFailure("unexpected newline");
  return isSpace(r);
}

function runeOf([r, , err]: RuneRead): number {
  if (err === null) return r;
  if (err === EOF) return END;
  throw new ScanFailure(err);
}
