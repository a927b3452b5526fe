import * as $ from "../../runtime/index.ts";
import { MemoryReader, readerDefinition } from "../internal/memory-reader.ts";
import { decodeAt, runeOf, sizeOf } from "../internal/runes.ts";
import type { Writer } from "../io/interfaces.ts";
import type { Bytes } from "./search.ts";

export class Reader extends MemoryReader<Bytes> {
  static $type: $.Type<Reader> = /* @__PURE__ */ $.struct("bytes.Reader", Reader, () =>
    readerDefinition($.byte.slice),
  );

  constructor(_init: Partial<Reader> = {}) {
    super($.nilSlice);
  }

  protected get packageName(): string {
    return "bytes";
  }

  protected byteAt(offset: number): number {
    return this.s.at(offset);
  }

  protected runeAt(offset: number): [r: number, size: number] {
    const decoded = decodeAt(this.s, offset);
    return [runeOf(decoded), sizeOf(decoded)];
  }

  protected copyTo(p: Bytes, offset: number): number {
    return $.copy(p, this.s.slice(offset));
  }

  protected writeFrom(w: Writer | null, offset: number): [n: number, err: $.error] {
    return w!.Write(this.s.slice(offset));
  }
}

export function NewReader(b: Bytes): Reader {
  const reader = new Reader();
  reader.Reset(b);
  return reader;
}
