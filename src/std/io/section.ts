import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { EOF } from "./errors.ts";
import { type ReaderAt, ReaderAt$type, type WriterAt, WriterAt$type } from "./interfaces.ts";
import { ioMethods } from "./methods.ts";

type Count = [n: number, err: $.error];

export const SeekStart = 0;
export const SeekCurrent = 1;
export const SeekEnd = 2;

const maxInt64 = 0x7fffffffffffffffn;
const errWhence = /* @__PURE__ */ New("Seek: invalid whence");
const errOffset = /* @__PURE__ */ New("Seek: invalid offset");

/** Moves a position that counts from the section's start; `size` is absent where there is no end. */
function seek(
  section: { position: bigint },
  offset: bigint,
  whence: number,
  size?: bigint,
): [bigint, $.error] {
  const origin = [0n, section.position, size][whence];
  if (origin === undefined) return [0n, errWhence];
  const position = BigInt.asIntN(64, origin + offset);
  return position < 0n ? [0n, errOffset] : [(section.position = position), null];
}

function advance(section: { position: bigint }, transfer: Count): Count {
  return $.after(transfer, (result) => {
    section.position += BigInt(result[0]);
    return result;
  });
}

export class SectionReader extends $.Struct {
  static $type: $.Type<SectionReader> = /* @__PURE__ */ $.struct("io.SectionReader", SectionReader, () => ({
    fields: { source: ReaderAt$type, start: $.int64, position: $.int64, size: $.int64 },
    pointerMethods: {
      ...ioMethods("Read", "ReadAt", "Seek"),
      Size: $.funcOf([], [$.int64]),
      Outer: $.funcOf([], [ReaderAt$type, $.int64, $.int64]),
    },
  }));

  source: ReaderAt | null = null;
  start = 0n;
  position = 0n;
  size = 0n;

  constructor(init: Partial<SectionReader> = {}) {
    super();
    Object.assign(this, init);
  }

  Read(p: $.Slice<number>): Count {
    const left = this.Size() - this.position;
    if (left <= 0n) return [0, EOF];
    const target = p.length > left ? p.slice(0, Number(left)) : p;
    return advance(this, this.source!.ReadAt(target, this.start + this.position));
  }

  ReadAt(p: $.Slice<number>, off: bigint): Count {
    const left = this.Size() - off;
    if (off < 0n || left <= 0n) return [0, EOF];
    if (p.length <= left) return this.source!.ReadAt(p, this.start + off);
    const result = this.source!.ReadAt(p.slice(0, Number(left)), this.start + off);
    return $.after(result, ([n, err]): Count => [n, err ?? EOF]);
  }

  Seek(offset: bigint, whence: number): [position: bigint, err: $.error] {
    return seek(this, offset, whence, this.Size());
  }

  Size(): bigint {
    const unbounded = this.size < 0n || this.start + this.size > maxInt64;
    return unbounded ? maxInt64 - this.start : this.size;
  }

  Outer(): [r: ReaderAt | null, off: bigint, n: bigint] {
    return [this.source, this.start, this.size];
  }
}

export function NewSectionReader(r: ReaderAt | null, off: bigint, n: bigint): SectionReader {
  return new SectionReader({ source: r, start: off, size: n });
}

export class OffsetWriter extends $.Struct {
  static $type: $.Type<OffsetWriter> = /* @__PURE__ */ $.struct("io.OffsetWriter", OffsetWriter, () => ({
    fields: { target: WriterAt$type, start: $.int64, position: $.int64 },
    pointerMethods: ioMethods("Write", "WriteAt", "Seek"),
  }));

  target: WriterAt | null = null;
  start = 0n;
  position = 0n;

  constructor(init: Partial<OffsetWriter> = {}) {
    super();
    Object.assign(this, init);
  }

  Write(p: $.Slice<number>): Count {
    return advance(this, this.WriteAt(p, this.position));
  }

  WriteAt(p: $.Slice<number>, off: bigint): Count {
    return off < 0n ? [0, errOffset] : this.target!.WriteAt(p, this.start + off);
  }

  Seek(offset: bigint, whence: number): [position: bigint, err: $.error] {
    return seek(this, offset, whence);
  }
}

export function NewOffsetWriter(w: WriterAt | null, off: bigint): OffsetWriter {
  return new OffsetWriter({ target: w, start: off });
}
