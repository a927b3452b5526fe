import * as $ from "../../runtime/index.ts";
import type * as io from "../io/index.ts";
import type { Bytes, Count } from "./buffering.ts";
import { Reader } from "./reader.ts";
import { Writer } from "./writer.ts";

export class ReadWriter extends $.Struct {
  static $type: $.Type<ReadWriter> = /* @__PURE__ */ $.struct("bufio.ReadWriter", ReadWriter, () => ({
    fields: {
      Reader: $.member(Reader.$type.ptr, { embedded: true }),
      Writer: $.member(Writer.$type.ptr, { embedded: true }),
    },
  }));

  Reader: Reader | null;
  Writer: Writer | null;

  constructor(init: Partial<ReadWriter> = {}) {
    super();
    this.Reader = init.Reader ?? null;
    this.Writer = init.Writer ?? null;
  }

  Peek(n: number): [Bytes, $.error] {
    return this.Reader!.Peek(n);
  }

  Discard(n: number): Count {
    return this.Reader!.Discard(n);
  }

  Read(p: Bytes): Count {
    return this.Reader!.Read(p);
  }

  ReadByte(): [c: number, err: $.error] {
    return this.Reader!.ReadByte();
  }

  UnreadByte(): $.error {
    return this.Reader!.UnreadByte();
  }

  ReadRune(): [r: number, size: number, err: $.error] {
    return this.Reader!.ReadRune();
  }

  UnreadRune(): $.error {
    return this.Reader!.UnreadRune();
  }

  ReadSlice(delim: number): [Bytes, $.error] {
    return this.Reader!.ReadSlice(delim);
  }

  ReadLine(): [line: Bytes, isPrefix: boolean, err: $.error] {
    return this.Reader!.ReadLine();
  }

  ReadBytes(delim: number): [Bytes, $.error] {
    return this.Reader!.ReadBytes(delim);
  }

  ReadString(delim: number): [string, $.error] {
    return this.Reader!.ReadString(delim);
  }

  WriteTo(w: io.Writer | null): [n: bigint, err: $.error] {
    return this.Reader!.WriteTo(w);
  }

  Available(): number {
    return this.Writer!.Available();
  }

  AvailableBuffer(): Bytes {
    return this.Writer!.AvailableBuffer();
  }

  Flush(): $.error {
    return this.Writer!.Flush();
  }

  Write(p: Bytes): Count {
    return this.Writer!.Write(p);
  }

  WriteByte(c: number): $.error {
    return this.Writer!.WriteByte(c);
  }

  WriteRune(r: number): Count {
    return this.Writer!.WriteRune(r);
  }

  WriteString(s: string): Count {
    return this.Writer!.WriteString(s);
  }

  ReadFrom(r: io.Reader | null): [n: bigint, err: $.error] {
    return this.Writer!.ReadFrom(r);
  }
}

export function NewReadWriter(r: Reader | null, w: Writer | null): ReadWriter {
  return new ReadWriter({ Reader: r, Writer: w });
}
