import * as $ from "../../runtime/index.ts";
import { New } from "../errors/error-string.ts";
import { grownByteCapacity } from "../internal/limits.ts";
import { byteSpan, decodeAt, encodeAt, runeOf, sizeOf } from "../internal/runes.ts";
import { EOF, ErrShortWrite } from "../io/errors.ts";
import type { Reader, Writer } from "../io/interfaces.ts";
import { ioMethods } from "../io/methods.ts";
import { copyOrNil } from "./compose.ts";
import { type Bytes, IndexByte } from "./search.ts";

export const MinRead = 512;
export const ErrTooLarge: $.error = /* @__PURE__ */ New("bytes.Buffer: too large");

const firstCapacity = 64;
/** The longest typed array that every engine makes. */
const maxCapacity = 2 ** 32 - 1;

// What `lastRead` holds when it is not the size of the rune just read.
const readBytes = -1;
const readNothing = 0;

export class Buffer extends $.Struct {
  static $type: $.Type<Buffer> = /* @__PURE__ */ $.struct("bytes.Buffer", Buffer, () => {
    const bytes = $.byte.slice;
    const count = $.funcOf([], [$.int]);
    return {
      fields: { buf: bytes, off: $.int, lastRead: $.named("bytes.readOp", () => ({ underlying: $.int8 })) },
      pointerMethods: {
        ...ioMethods("Read", "ReadByte", "ReadFrom", "ReadRune", "UnreadByte", "UnreadRune"),
        ...ioMethods("Write", "WriteByte", "WriteRune", "WriteString", "WriteTo"),
        Available: count,
        AvailableBuffer: $.funcOf([], [bytes]),
        Bytes: $.funcOf([], [bytes]),
        Cap: count,
        Grow: $.funcOf([$.int], []),
        Len: count,
        Next: $.funcOf([$.int], [bytes]),
        Peek: $.funcOf([$.int], [bytes, $.error]),
        ReadBytes: $.funcOf([$.byte], [bytes, $.error]),
        ReadString: $.funcOf([$.byte], [$.string, $.error]),
        Reset: $.funcOf([], []),
        String: $.funcOf([], [$.string]),
        Truncate: $.funcOf([$.int], []),
      },
    };
  });

  /** All of the capacity. The unread bytes are those from `off` to `end`. */
  private store: Bytes = $.nilSlice;
  private off = 0;
  private end = 0;
  private lastRead = readNothing;

  constructor(init: Partial<Buffer> = {}) {
    super();
    if (init.buf) this.buf = init.buf;
  }

  /** The bytes written, as Go's field. */
  get buf(): Bytes {
    return this.store.slice(0, this.end);
  }

  set buf(content: Bytes) {
    this.store = content.slice(0, content.capacity);
    this.end = content.length;
  }

  static String(b: Buffer | null): string {
    return b === null ? "<nil>" : b.String();
  }

  String(): string {
    return $.fromBytes(this.Bytes());
  }

  Bytes(): Bytes {
    return this.store.slice(this.off, this.end);
  }

  AvailableBuffer(): Bytes {
    return this.store.slice(this.end, this.end);
  }

  Len(): number {
    return this.end - this.off;
  }

  Cap(): number {
    return this.store.length;
  }

  Available(): number {
    return this.store.length - this.end;
  }

  Reset(): void {
    this.off = this.end = 0;
    this.lastRead = readNothing;
  }

  Truncate(n: number): void {
    if (n === 0) return this.Reset();
    this.lastRead = readNothing;
    if (n < 0 || n > this.Len()) throw $.panic("bytes.Buffer: truncation out of range");
    this.end = this.off + n;
  }

  Grow(n: number): void {
    if (n < 0) throw $.panic("bytes.Buffer.Grow: negative count");
    const { store, off } = this;
    const unread = this.Len();
    if (unread === 0 && off > 0) this.Reset();
    if (n <= this.Available()) return;
    if (n > maxCapacity - this.end) throw $.panic(ErrTooLarge);
    const content = this.Bytes();
    // Sliding down is only worth it when it leaves half of the room free.
    if (unread + n > store.length >>> 1) {
      const wanted = Math.max(this.end + n, 2 * content.capacity);
      const capacity = store.isNil && n <= firstCapacity ? firstCapacity : grownByteCapacity(0, wanted);
      this.store = $.makeSlice($.byte, Math.min(capacity, maxCapacity));
    }
    $.copy(this.store, content);
    this.off = 0;
    this.end = unread;
  }

  private prepareWrite(n: number): void {
    this.lastRead = readNothing;
    if (n > this.store.length - this.end) this.Grow(n);
  }

  Write(p: Bytes): [n: number, err: $.error] {
    this.prepareWrite(p.length);
    if (p.length > 0) this.store.write(this.end, p, p.length);
    this.end += p.length;
    return [p.length, null];
  }

  WriteString(s: string): [n: number, err: $.error] {
    const size = byteSpan(s, 0, s.length);
    this.prepareWrite(size);
    this.end = $.appendString(this.buf, s).length;
    return [size, null];
  }

  WriteByte(c: number): $.error {
    this.prepareWrite(1);
    this.store.set(this.end++, c);
    return null;
  }

  WriteRune(r: number): [n: number, err: $.error] {
    this.prepareWrite(r >= 0 && r < 0x80 ? 1 : 4);
    const size = encodeAt(this.store, this.end, r);
    this.end += size;
    return [size, null];
  }

  ReadFrom(r: Reader | null): [n: bigint, err: $.error] {
    return $.drive(this.readAll(r));
  }

  private *readAll(r: Reader | null): $.Task<[bigint, $.error]> {
    this.lastRead = readNothing;
    for (let total = 0; ;) {
      this.Grow(MinRead);
      const start = this.end;
      const [n, err] = yield* $.wait(r!.Read(this.store.slice(start)));
      if (n < 0) throw $.panic(New("bytes.Buffer: reader returned negative count from Read"));
      this.buf = this.store.slice(0, start + n);
      total += n;
      if (err !== null) return [BigInt(total), err === EOF ? null : err];
    }
  }

  WriteTo(w: Writer | null): [n: bigint, err: $.error] {
    this.lastRead = readNothing;
    const unread = this.Len();
    const written: [number, $.error] = unread > 0 ? w!.Write(this.Bytes()) : [0, null];
    return $.after(written, ([n, err]): [bigint, $.error] => {
      if (n > unread) throw $.panic("bytes.Buffer.WriteTo: invalid Write count");
      this.off += n;
      if (err === null && n === unread) this.Reset();
      return [BigInt(n), err ?? (n < unread ? ErrShortWrite : null)];
    });
  }

  /** Whether nothing is left to read, in which case the room is used again. */
  private drained(): boolean {
    if (this.off < this.end) return false;
    this.Reset();
    return true;
  }

  Read(p: Bytes): [n: number, err: $.error] {
    if (this.drained()) return [0, p.length === 0 ? null : EOF];
    return [$.copy(p, this.Next(p.length)), null];
  }

  Peek(n: number): [bytes: Bytes, err: $.error] {
    return n > this.Len() ? [this.Bytes(), EOF] : [this.store.slice(this.off, this.off + n), null];
  }

  Next(n: number): Bytes {
    this.lastRead = readNothing;
    const next = this.store.slice(this.off, n < this.Len() ? this.off + n : this.end);
    this.off += next.length;
    if (next.length > 0) this.lastRead = readBytes;
    return next;
  }

  ReadByte(): [c: number, err: $.error] {
    if (this.drained()) return [0, EOF];
    this.lastRead = readBytes;
    return [this.store.at(this.off++), null];
  }

  ReadRune(): [r: number, size: number, err: $.error] {
    if (this.drained()) return [0, 0, EOF];
    const decoded = decodeAt(this.store, this.off, this.end);
    this.lastRead = sizeOf(decoded);
    this.off += this.lastRead;
    return [runeOf(decoded), this.lastRead, null];
  }

  UnreadRune(): $.error {
    if (this.lastRead <= readNothing) {
      return New("bytes.Buffer: UnreadRune: previous operation was not a successful ReadRune");
    }
    return this.unread(this.lastRead);
  }

  UnreadByte(): $.error {
    if (this.lastRead === readNothing) {
      return New("bytes.Buffer: UnreadByte: previous operation was not a successful read");
    }
    return this.unread(1);
  }

  private unread(size: number): null {
    if (this.off >= size) this.off -= size;
    this.lastRead = readNothing;
    return null;
  }

  private readThrough(delim: number): [line: Bytes, err: $.error] {
    const size = IndexByte(this.Bytes(), delim) + 1;
    const line = this.Next(size || this.Len());
    this.lastRead = readBytes;
    return [line, size === 0 ? EOF : null];
  }

  ReadBytes(delim: number): [line: Bytes, err: $.error] {
    const [line, err] = this.readThrough(delim);
    return [copyOrNil(line), err];
  }

  ReadString(delim: number): [line: string, err: $.error] {
    const [line, err] = this.readThrough(delim);
    return [$.fromBytes(line), err];
  }
}

export function NewBuffer(buf: Bytes): Buffer {
  return new Buffer({ buf });
}

export function NewBufferString(s: string): Buffer {
  return new Buffer({ buf: $.toBytes(s) });
}
