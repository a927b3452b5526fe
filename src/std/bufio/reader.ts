import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import * as io from "../io/index.ts";
import { ioMethods } from "../io/methods.ts";
import { DecodeRune, FullRune } from "../unicode/utf8/index.ts";
import { type Bytes, checkedCount, type Count, defaultSize, readSome } from "./buffering.ts";
import { ErrBufferFull, ErrInvalidUnreadByte, ErrInvalidUnreadRune, ErrNegativeCount } from "./errors.ts";

type Line = [line: Bytes, err: $.error];

const minimumSize = 16;
const newline = 10;
const carriageReturn = 13;
const none = -1;

/** Each method serves what is buffered directly, and turns to a generator only to read more. */
export class Reader extends $.Struct {
  static $type: $.Type<Reader> = /* @__PURE__ */ $.struct("bufio.Reader", Reader, () => ({
    fields: { buffer: $.byte.slice, source: io.Reader$type, start: $.int, end: $.int, heldError: $.error },
    pointerMethods: {
      ...ioMethods("Read", "ReadByte", "UnreadByte", "ReadRune", "UnreadRune", "WriteTo"),
      Size: $.funcOf([], [$.int]),
      Buffered: $.funcOf([], [$.int]),
      Reset: $.funcOf([io.Reader$type], []),
      Peek: $.funcOf([$.int], [$.byte.slice, $.error]),
      Discard: $.funcOf([$.int], [$.int, $.error]),
      ReadSlice: $.funcOf([$.byte], [$.byte.slice, $.error]),
      ReadBytes: $.funcOf([$.byte], [$.byte.slice, $.error]),
      ReadString: $.funcOf([$.byte], [$.string, $.error]),
      ReadLine: $.funcOf([], [$.byte.slice, $.bool, $.error]),
    },
  }));

  private buffer: Bytes;
  /** The same memory as `buffer`; the unread part is from `start` to `end`. */
  private bytes: Uint8Array;
  private start = 0;
  private end = 0;
  private source: io.Reader | null = null;
  /** Reported once, after the bytes that came before it. */
  private heldError: $.error = null;
  private byteToUnread = none;
  private runeSizeToUnread = none;

  constructor(_init: Partial<Reader> = {}, size = 0) {
    super();
    this.bytes = new Uint8Array(size);
    this.buffer = size > 0 ? $.bytes(this.bytes) : $.nilSlice;
  }

  Size(): number {
    return this.bytes.length;
  }

  Buffered(): number {
    return this.end - this.start;
  }

  Reset(r: io.Reader | null): void {
    if (r === this) return;
    if (this.buffer.isNil) this.buffer = $.bytes((this.bytes = new Uint8Array(defaultSize)));
    this.source = r;
    this.start = this.end = 0;
    this.heldError = null;
    this.forbidUnread();
  }

  Peek(n: number): [data: Bytes, err: $.error] {
    if (n < 0) return [$.nilSlice, ErrNegativeCount];
    this.forbidUnread();
    if (n <= this.Buffered()) return [this.buffer.slice(this.start, this.start + n), null];
    return this.fillUntil(
      () => this.Buffered() >= Math.min(Number(n), this.Size()),
      (): Line => {
        if (n <= this.Buffered()) return this.Peek(n);
        return [this.unread(), n > this.Size() ? ErrBufferFull : this.takeError()];
      },
    );
  }

  Discard(n: number): [discarded: number, err: $.error] {
    if (n <= 0) return [0, n < 0 ? ErrNegativeCount : null];
    this.forbidUnread();
    let discarded = 0;
    const skip = (): boolean => {
      const step = Math.min(this.Buffered(), Number(n) - discarded);
      this.start += step;
      return (discarded += step) === n;
    };
    const result = (): Count => [discarded, discarded === n ? null : this.takeError()];
    // With nothing buffered it reads once even if an error is waiting, as Go does.
    return $.after(this.start === this.end ? this.fill() : undefined, () => this.fillUntil(skip, result));
  }

  Read(p: Bytes): Count {
    if (this.start < this.end) {
      if (p.length === 0) return [0, null];
      const n = $.copy(p, this.unread());
      this.consume(n);
      return [n, null];
    }
    if (p.length === 0 || this.heldError !== null) return [0, this.takeError()];
    const direct = p.length >= this.Size();
    return $.after(this.source!.Read(direct ? p : this.buffer), ([n, err]): Count => {
      if (checkedCount(n) === 0) return [0, err];
      if (direct) {
        this.byteToUnread = p.at(n - 1);
        this.runeSizeToUnread = none;
        return [n, err];
      }
      this.start = 0;
      this.end = n;
      this.heldError = err;
      return this.Read(p);
    });
  }

  ReadByte(): [c: number, err: $.error] {
    this.runeSizeToUnread = none;
    if (this.start < this.end) return [(this.byteToUnread = this.bytes[this.start++]), null];
    return this.readByteSlowly();
  }

  UnreadByte(): $.error {
    if (this.byteToUnread === none || (this.start === 0 && this.end > 0)) return ErrInvalidUnreadByte;
    if (this.start > 0) this.start--;
    else this.end = 1;
    this.bytes[this.start] = this.byteToUnread;
    this.forbidUnread();
    return null;
  }

  ReadRune(): [r: number, size: number, err: $.error] {
    if (this.start < this.end && this.bytes[this.start] < 0x80) {
      this.runeSizeToUnread = 1;
      return [(this.byteToUnread = this.bytes[this.start++]), 1, null];
    }
    return FullRune(this.unread()) ? this.takeRune() : this.readRuneSlowly();
  }

  UnreadRune(): $.error {
    if (this.runeSizeToUnread === none || this.start < this.runeSizeToUnread) return ErrInvalidUnreadRune;
    this.start -= this.runeSizeToUnread;
    this.forbidUnread();
    return null;
  }

  ReadSlice(delim: number): Line {
    const length = this.lengthThrough(delim, 0);
    return length > 0 ? [this.take(length), null] : this.readSliceSlowly(delim);
  }

  ReadLine(): [line: Bytes, isPrefix: boolean, err: $.error] {
    return $.after(this.ReadSlice(newline), ([line, err]): [Bytes, boolean, $.error] => {
      let length = line.length;
      if (length === 0) return [$.nilSlice, false, err];
      if (err === ErrBufferFull) {
        // The next call must see a "\r\n" that straddles the end of the buffer.
        if (line.at(length - 1) === carriageReturn) [length, this.start] = [length - 1, this.start - 1];
      } else if (line.at(length - 1) === newline) {
        length -= length > 1 && line.at(length - 2) === carriageReturn ? 2 : 1;
      }
      return [line.slice(0, length), err === ErrBufferFull, null];
    });
  }

  ReadBytes(delim: number): Line {
    const length = this.lengthThrough(delim, 0);
    return length > 0 ? [$.bytes($.view(this.take(length)).slice()), null] : $.drive(this.gather(delim));
  }

  ReadString(delim: number): [line: string, err: $.error] {
    const length = this.lengthThrough(delim, 0);
    if (length > 0) return [$.fromBytes(this.take(length)), null];
    return $.after($.drive(this.gather(delim)), ([line, err]): [string, $.error] => [$.fromBytes(line), err]);
  }

  WriteTo(w: io.Writer | null): [n: bigint, err: $.error] {
    this.forbidUnread();
    return $.drive(this.drainTo(w));
  }

  private *drainTo(w: io.Writer | null): $.Task<[bigint, $.error]> {
    let total = 0n;
    for (;;) {
      if (this.start < this.end) {
        const [n, err] = yield* $.wait(w!.Write(this.unread()));
        if (n < 0) throw $.panic(New("bufio: writer returned negative count from Write"));
        this.start += n;
        total += BigInt(n);
        if (err !== null) return [total, err];
      }
      if (io.WriterTo$type.is(this.source) || io.ReaderFrom$type.is(w)) {
        const [n, err] = yield* $.wait(io.Copy(w, this.source));
        return [total + n, err];
      }
      if (this.Buffered() < this.Size()) yield* $.wait(this.fill());
      if (this.start === this.end) {
        const err = this.takeError();
        return [total, err === io.EOF ? null : err];
      }
    }
  }

  private readByteSlowly(): Count {
    const any = (): boolean => this.start < this.end;
    return this.fillUntil(any, (): Count => (any() ? this.ReadByte() : [0, this.takeError()]));
  }

  private readRuneSlowly(): [number, number, $.error] {
    return this.fillUntil(
      () => FullRune(this.unread()),
      () => this.takeRune(),
    );
  }

  private readSliceSlowly(delim: number): Line {
    let searched = 0;
    let length = 0;
    const found = (): boolean => {
      length = this.lengthThrough(delim, searched);
      searched = this.Buffered();
      return length > 0 || searched === this.Size();
    };
    return this.fillUntil(found, (): Line =>
      length > 0 ? [this.take(length), null] : [this.take(searched), this.takeError() ?? ErrBufferFull],
    );
  }

  private *gather(delim: number): $.Task<Line> {
    let line = $.makeSlice($.byte, 0);
    for (;;) {
      const [part, err] = yield* $.wait(this.ReadSlice(delim));
      line = line.appendAll(part, $.byte);
      if (err !== ErrBufferFull) return [line, err];
    }
  }

  /** Reads until there is enough or the source fails, and then gives the result. */
  private fillUntil<T>(enough: () => boolean, result: () => T): T {
    while (!enough() && this.heldError === null) {
      const filling = this.fill();
      if ($.isPending(filling)) return $.after(filling, () => this.fillUntil(enough, result));
    }
    return result();
  }

  private fill(): $.Awaitable<void> {
    this.bytes.copyWithin(0, this.start, this.end);
    this.end -= this.start;
    this.start = 0;
    if (this.end >= this.Size()) throw $.panic("bufio: tried to fill full buffer");
    return $.after(readSome(this.source, this.buffer.slice(this.end)), ([n, err]) => {
      this.end += checkedCount(n);
      this.heldError = err ?? this.heldError;
    });
  }

  /** The length of the unread bytes up to and including a delimiter, or 0. */
  private lengthThrough(delim: number, skip: number): number {
    const { bytes, start, end } = this;
    for (let i = start + skip; i < end; i++) if (bytes[i] === delim) return i + 1 - start;
    return 0;
  }

  private unread(): Bytes {
    return this.buffer.slice(this.start, this.end);
  }

  private take(length: number): Bytes {
    const taken = this.buffer.slice(this.start, this.start + length);
    if (length > 0) this.consume(length);
    return taken;
  }

  private takeRune(): [number, number, $.error] {
    this.runeSizeToUnread = none;
    if (this.start === this.end) return [0, 0, this.takeError()];
    const [r, size] = DecodeRune(this.unread());
    this.consume(size);
    return [r, (this.runeSizeToUnread = size), null];
  }

  private consume(length: number): void {
    this.start += length;
    this.byteToUnread = this.bytes[this.start - 1];
    this.runeSizeToUnread = none;
  }

  private takeError(): $.error {
    const err = this.heldError;
    this.heldError = null;
    return err;
  }

  private forbidUnread(): void {
    this.byteToUnread = this.runeSizeToUnread = none;
  }
}

export function NewReader(rd: io.Reader | null): Reader {
  return NewReaderSize(rd, defaultSize);
}

export function NewReaderSize(rd: io.Reader | null, size: number): Reader {
  if (rd instanceof Reader && rd.Size() >= size) return rd;
  const reader = new Reader({}, Math.max(Number(size), minimumSize));
  reader.Reset(rd);
  return reader;
}
