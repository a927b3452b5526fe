import * as $ from "../../runtime/index.ts";
import { mend } from "../internal/byte-strings.ts";
import { grownByteCapacity, repeatedLength } from "../internal/limits.ts";
import { byteSpan, encodedSize } from "../internal/runes.ts";
import { ioMethods } from "../io/methods.ts";

/** Each `+=` makes a node of a rope. Flattening this many units at a time keeps the memory small. */
const tailLimit = 2048;

export class Builder extends $.Struct {
  static $type: $.Type<Builder> = /* @__PURE__ */ $.struct("strings.Builder", Builder, () => ({
    fields: { addr: Builder.$type.ptr, buf: $.byte.slice },
    pointerMethods: {
      ...ioMethods("Write", "WriteByte", "WriteRune", "WriteString"),
      Cap: $.funcOf([], [$.int]),
      Grow: $.funcOf([$.int], []),
      Len: $.funcOf([], [$.int]),
      Reset: $.funcOf([], []),
      String: $.funcOf([], [$.string]),
    },
  }));

  private addr: Builder | null = null;
  private text = "";
  private tail = "";
  private unmended = false;
  private size = 0;
  private capacity = 0;

  constructor(_init: Partial<Builder> = {}) {
    super();
  }

  /** The content as Go's field, for reflection. */
  protected get buf(): $.Slice<number> {
    return this.capacity === 0 ? $.nilSlice : $.toBytes(this.String());
  }

  private claim(): void {
    if ((this.addr ??= this) !== this)
      throw $.panic("strings: illegal use of non-zero Builder copied by value");
  }

  private add(s: string, size: number): void {
    this.claim();
    this.tail += s;
    this.size += size;
    if (this.size > this.capacity) this.capacity = grownByteCapacity(this.capacity, this.size);
    if (this.tail.length > tailLimit) this.settle();
  }

  private settle(): void {
    const tail = mend(this.tail);
    // Only a character that was split across the seam can still be in pieces.
    if (tail.charCodeAt(0) >> 6 === 0xdc80 >> 6) this.unmended = true;
    this.text += tail;
    this.tail = "";
  }

  String(): string {
    if (this.tail !== "") this.settle();
    if (this.unmended) this.text = mend(this.text);
    this.unmended = false;
    return this.text;
  }

  Len(): number {
    return this.size;
  }

  Cap(): number {
    return this.capacity;
  }

  Reset(): void {
    this.addr = null;
    this.text = this.tail = "";
    this.size = this.capacity = 0;
  }

  Grow(n: number): void {
    this.claim();
    if (n < 0) throw $.panic("strings.Builder.Grow: negative count");
    if (n > this.capacity - this.size)
      this.capacity = grownByteCapacity(0, 2 * this.capacity + repeatedLength(1, n));
  }

  Write(p: $.Slice<number>): [n: number, err: $.error] {
    this.add($.fromBytes(p), p.length);
    return [p.length, null];
  }

  WriteByte(c: number): $.error {
    this.add(String.fromCharCode(c < 0x80 ? c : 0xdc00 + c), 1);
    return null;
  }

  WriteRune(r: number): [n: number, err: $.error] {
    const size = encodedSize(r);
    this.add($.fromRune(r), size);
    return [size, null];
  }

  WriteString(s: string): [n: number, err: $.error] {
    const size = byteSpan(s, 0, s.length);
    this.add(s, size);
    return [size, null];
  }
}
