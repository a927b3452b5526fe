import * as $ from "../../runtime/index.ts";
import { MemoryReader, readerDefinition } from "../internal/memory-reader.ts";
import { decodeAt, runeOf, sizeOf } from "../internal/runes.ts";
import { WriteString } from "../io/copy.ts";
import type { Writer } from "../io/interfaces.ts";

export class Reader extends MemoryReader<string> {
  static $type: $.Type<Reader> = /* @__PURE__ */ $.struct("strings.Reader", Reader, () =>
    readerDefinition($.string),
  );

  /** The content as bytes, made when first needed. */
  private encoded: $.Slice<number> | null = null;

  constructor(_init: Partial<Reader> = {}) {
    super("");
  }

  private get bytes(): $.Slice<number> {
    return (this.encoded ??= $.toBytes(this.s));
  }

  protected get packageName(): string {
    return "strings";
  }

  protected byteAt(offset: number): number {
    return this.bytes.at(offset);
  }

  protected runeAt(offset: number): [r: number, size: number] {
    const decoded = decodeAt(this.bytes, offset);
    return [runeOf(decoded), sizeOf(decoded)];
  }

  protected copyTo(p: $.Slice<number>, offset: number): number {
    return $.copy(p, this.bytes.slice(offset));
  }

  protected writeFrom(w: Writer | null, offset: number): [n: number, err: $.error] {
    return WriteString(w, $.substring(this.s, offset));
  }

  override Reset(s: string): void {
    super.Reset(s);
    this.encoded = null;
  }
}

export function NewReader(s: string): Reader {
  const reader = new Reader();
  reader.Reset(s);
  return reader;
}
