import * as $ from "../../runtime/index.ts";
import { New } from "../errors/error-string.ts";
import { EOF, ErrShortWrite } from "../io/errors.ts";
import type { Writer } from "../io/interfaces.ts";
import { ioMethods } from "../io/methods.ts";

type Bytes = $.Slice<number>;

/** The descriptor's definition for a reader over `content`. */
export function readerDefinition(
  content: $.Type,
): Record<"fields" | "pointerMethods", Record<string, $.Type>> {
  return {
    fields: { s: content, i: $.int64, prevRune: $.int },
    pointerMethods: {
      ...ioMethods("Read", "ReadAt", "ReadByte", "ReadRune", "Seek", "UnreadByte", "UnreadRune", "WriteTo"),
      Len: $.funcOf([], [$.int]),
      Reset: $.funcOf([content], []),
      Size: $.funcOf([], [$.int64]),
    },
  };
}

/** What `strings.Reader` and `bytes.Reader` share. */
export abstract class MemoryReader<Content> extends $.Struct {
  declare protected s: Content;
  private size = 0;
  /** An `int`, which a seek can make wide. */
  private position = 0;
  private prevRune = 0;

  protected constructor(content: Content) {
    super();
    this.s = content;
  }

  /** The position as Go's field, for reflection. */
  protected get i(): bigint {
    return BigInt(this.position);
  }

  protected abstract get packageName(): string;
  protected abstract byteAt(offset: number): number;
  protected abstract runeAt(offset: number): [r: number, size: number];
  protected abstract copyTo(p: Bytes, offset: number): number;
  protected abstract writeFrom(w: Writer | null, offset: number): [n: number, err: $.error];

  private failure(method: string, problem: string): $.error {
    return New(`${this.packageName}.Reader.${method}: ${problem}`);
  }

  private atStart(method: string): $.error {
    return this.failure(method, `at beginning of ${typeof this.s === "string" ? "string" : "slice"}`);
  }

  override equals(other: this): boolean {
    return this.s === other.s && this.position === other.position && this.prevRune === other.prevRune;
  }

  Reset(content: Content): void {
    this.s = content;
    this.size = $.lengthOf(content as string | Bytes);
    this.position = 0;
    this.prevRune = -1;
  }

  Len(): number {
    return this.position < this.size ? this.size - this.position : 0;
  }

  Size(): bigint {
    return BigInt(this.size);
  }

  Read(p: Bytes): [n: number, err: $.error] {
    if (this.position >= this.size) return [0, EOF];
    const n = this.copyTo(p, this.position);
    this.position += n;
    this.prevRune = -1;
    return [n, null];
  }

  ReadAt(p: Bytes, off: bigint): [n: number, err: $.error] {
    if (off < 0n) return [0, this.failure("ReadAt", "negative offset")];
    if (off >= this.size) return [0, EOF];
    const n = this.copyTo(p, Number(off));
    return [n, n < p.length ? EOF : null];
  }

  ReadByte(): [c: number, err: $.error] {
    this.prevRune = -1;
    return this.position < this.size ? [this.byteAt(this.position++), null] : [0, EOF];
  }

  UnreadByte(): $.error {
    if (this.position <= 0) return this.atStart("UnreadByte");
    this.prevRune = -1;
    this.position--;
    return null;
  }

  ReadRune(): [ch: number, size: number, err: $.error] {
    this.prevRune = -1;
    if (this.position >= this.size) return [0, 0, EOF];
    const [r, size] = this.runeAt(this.position);
    this.prevRune = this.position;
    this.position += size;
    return [r, size, null];
  }

  UnreadRune(): $.error {
    if (this.position <= 0) return this.atStart("UnreadRune");
    if (this.prevRune < 0) return this.failure("UnreadRune", "previous operation was not ReadRune");
    this.position = this.prevRune;
    this.prevRune = -1;
    return null;
  }

  Seek(offset: bigint, whence: number): [position: bigint, err: $.error] {
    this.prevRune = -1;
    const origin = [0, this.position, this.size][whence];
    if (origin === undefined) return [0n, this.failure("Seek", "invalid whence")];
    const target = BigInt.asIntN(64, BigInt(origin) + offset);
    if (target < 0n) return [0n, this.failure("Seek", "negative position")];
    this.position = target > Number.MAX_SAFE_INTEGER ? $.wide(target) : Number(target);
    return [target, null];
  }

  WriteTo(w: Writer | null): [n: bigint, err: $.error] {
    this.prevRune = -1;
    const unread = this.Len();
    if (unread === 0) return [0n, null];
    return $.after(this.writeFrom(w, this.position), ([n, err]): [bigint, $.error] => {
      const method = typeof this.s === "string" ? "WriteString" : "Write";
      if (n > unread) throw $.panic(`${this.packageName}.Reader.WriteTo: invalid ${method} count`);
      this.position += n;
      return [BigInt(n), err ?? (n < unread ? ErrShortWrite : null)];
    });
  }
}
