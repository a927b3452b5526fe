import * as $ from "../../runtime/index.ts";
import * as io from "../io/index.ts";
import { ioMethods } from "../io/methods.ts";
import { type Bytes, checkedCount, type Count, defaultSize, readSome } from "./buffering.ts";

export class Writer extends $.Struct {
  static $type: $.Type<Writer> = /* @__PURE__ */ $.struct("bufio.Writer", Writer, () => ({
    fields: { failure: $.error, buffer: $.byte.slice, used: $.int, target: io.Writer$type },
    pointerMethods: {
      ...ioMethods("Write", "WriteByte", "WriteRune", "WriteString", "ReadFrom", "Flush"),
      Size: $.funcOf([], [$.int]),
      Available: $.funcOf([], [$.int]),
      AvailableBuffer: $.funcOf([], [$.byte.slice]),
      Buffered: $.funcOf([], [$.int]),
      Reset: $.funcOf([io.Writer$type], []),
    },
  }));

  private buffer: Bytes;
  /** The same memory as `buffer`. */
  private bytes: Uint8Array;
  private used = 0;
  private target: io.Writer | null = null;
  /** The first error, which all later writes repeat. */
  private failure: $.error = null;

  constructor(_init: Partial<Writer> = {}, size = 0) {
    super();
    this.bytes = new Uint8Array(size);
    this.buffer = size > 0 ? $.bytes(this.bytes) : $.nilSlice;
  }

  Size(): number {
    return this.bytes.length;
  }

  Available(): number {
    return this.bytes.length - this.used;
  }

  AvailableBuffer(): Bytes {
    return this.buffer.slice(this.used, this.used);
  }

  Buffered(): number {
    return this.used;
  }

  Reset(w: io.Writer | null): void {
    if (w === this) return;
    if (this.buffer.isNil) this.buffer = $.bytes((this.bytes = new Uint8Array(defaultSize)));
    this.target = w;
    this.used = 0;
    this.failure = null;
  }

  Flush(): $.error {
    if (this.failure !== null || this.used === 0) return this.failure;
    return $.after(this.target!.Write(this.buffer.slice(0, this.used)), ([n, err]) => {
      this.failure = err ?? (n < this.used ? io.ErrShortWrite : null);
      this.bytes.copyWithin(0, n, this.used);
      this.used = this.failure === null ? 0 : this.used - n;
      return this.failure;
    });
  }

  Write(p: Bytes): Count {
    if (this.failure === null && p.length <= this.Available()) return [this.keep(p), null];
    return $.drive(this.spill(p, false));
  }

  WriteByte(c: number): $.error {
    if (this.failure !== null) return this.failure;
    if (this.used === this.bytes.length) return this.flushAndWriteByte(c);
    this.bytes[this.used++] = c;
    return null;
  }

  WriteRune(r: number): [size: number, err: $.error] {
    if (r >= 0 && r < 0x80) return $.after(this.WriteByte(r), (err): Count => [err === null ? 1 : 0, err]);
    // A rune is not split between two writes, unless the buffer is too small for one.
    const room = this.Available() < 4 ? this.Flush() : this.failure;
    return $.after(room, (err): Count => (err === null ? this.WriteString($.fromRune(r)) : [0, err]));
  }

  WriteString(s: string): Count {
    const { bytes, used } = this;
    if (this.failure === null && s.length <= bytes.length - used) {
      let i = 0;
      for (let unit; i < s.length && (unit = s.charCodeAt(i)) < 0x80; i++) bytes[used + i] = unit;
      if (i === s.length) {
        this.used += i;
        return [i, null];
      }
    }
    const p = $.toBytes(s);
    if (this.failure === null && p.length <= this.Available()) return [this.keep(p), null];
    return $.drive(this.spill(p, true));
  }

  ReadFrom(r: io.Reader | null): [n: bigint, err: $.error] {
    return $.drive(this.absorb(r));
  }

  private flushAndWriteByte(c: number): $.error {
    this.buffer.at(0); // The zero Writer panics.
    return $.after(this.Flush(), (err) => err ?? this.WriteByte(c));
  }

  /** Buffers as much as fits. */
  private keep(p: Bytes): number {
    const n = $.copy(this.buffer.slice(this.used), p);
    this.used += n;
    return n;
  }

  /** Writes what does not fit, bypassing an empty buffer if the target takes that form of data. */
  private *spill(p: Bytes, isText: boolean): $.Task<Count> {
    const bypass = !isText || this.buffer.isNil || io.StringWriter$type.is(this.target);
    let done = 0;
    while (this.failure === null) {
      const rest = p.slice(done);
      if (rest.length <= this.Available()) return [done + this.keep(rest), null];
      if (this.used === 0 && bypass) {
        const [n, err] = yield* $.wait(
          isText ? io.WriteString(this.target, $.fromBytes(rest)) : this.target!.Write(rest),
        );
        done += n;
        this.failure = err;
      } else {
        done += this.keep(rest);
        yield* $.wait(this.Flush());
      }
    }
    return [done, this.failure];
  }

  private *absorb(r: io.Reader | null): $.Task<[bigint, $.error]> {
    const delegates = io.ReaderFrom$type.is(this.target);
    let total = 0n;
    while (this.failure === null) {
      if (delegates && this.used === 0) {
        const [n, err] = yield* $.wait((this.target as unknown as io.ReaderFrom).ReadFrom(r));
        return [total + n, (this.failure = err)];
      }
      const [n, err] =
        this.Available() > 0 ? yield* $.wait(readSome(r, this.buffer.slice(this.used))) : [0, null];
      this.used += checkedCount(n);
      total += BigInt(n);
      if (err !== null && err !== io.EOF) return [total, err];
      if (this.Available() === 0) yield* $.wait(this.Flush());
      if (err === io.EOF) break;
    }
    return [total, this.failure];
  }
}

export function NewWriter(w: io.Writer | null): Writer {
  return NewWriterSize(w, defaultSize);
}

export function NewWriterSize(w: io.Writer | null, size: number): Writer {
  if (w instanceof Writer && w.Size() >= size) return w;
  const writer = new Writer({}, size > 0 ? Number(size) : defaultSize);
  writer.Reset(w);
  return writer;
}
