import * as $ from "../../runtime/index.ts";
import { ioMethods, type IoMethod } from "./methods.ts";

export interface Reader {
  Read(p: $.Slice<number>): [n: number, err: $.error];
}

export interface Writer {
  Write(p: $.Slice<number>): [n: number, err: $.error];
}

export interface Closer {
  Close(): $.error;
}

export interface Seeker {
  Seek(offset: bigint, whence: number): [position: bigint, err: $.error];
}

export interface ReaderAt {
  ReadAt(p: $.Slice<number>, off: bigint): [n: number, err: $.error];
}

export interface WriterAt {
  WriteAt(p: $.Slice<number>, off: bigint): [n: number, err: $.error];
}

export interface ReaderFrom {
  ReadFrom(r: Reader | null): [n: bigint, err: $.error];
}

export interface WriterTo {
  WriteTo(w: Writer | null): [n: bigint, err: $.error];
}

export interface ByteReader {
  ReadByte(): [c: number, err: $.error];
}

export interface ByteWriter {
  WriteByte(c: number): $.error;
}

export interface RuneReader {
  ReadRune(): [r: number, size: number, err: $.error];
}

export interface StringWriter {
  WriteString(s: string): [n: number, err: $.error];
}

export interface ByteScanner extends ByteReader {
  UnreadByte(): $.error;
}

export interface RuneScanner extends RuneReader {
  UnreadRune(): $.error;
}

export interface ReadCloser extends Reader, Closer {}
export interface ReadSeeker extends Reader, Seeker {}
export interface ReadWriter extends Reader, Writer {}
export interface WriteCloser extends Writer, Closer {}
export interface WriteSeeker extends Writer, Seeker {}
export interface ReadSeekCloser extends Reader, Seeker, Closer {}
export interface ReadWriteCloser extends Reader, Writer, Closer {}
export interface ReadWriteSeeker extends Reader, Writer, Seeker {}

function describe<T>(name: string, ...methods: IoMethod[]): $.Type<T | null> {
  return $.named(`io.${name}`, () => ({ underlying: $.interfaceOf(ioMethods(...methods)) }));
}

export const Reader$type = /* @__PURE__ */ describe<Reader>("Reader", "Read");
export const Writer$type = /* @__PURE__ */ describe<Writer>("Writer", "Write");
export const Closer$type = /* @__PURE__ */ describe<Closer>("Closer", "Close");
export const Seeker$type = /* @__PURE__ */ describe<Seeker>("Seeker", "Seek");
export const ReaderAt$type = /* @__PURE__ */ describe<ReaderAt>("ReaderAt", "ReadAt");
export const WriterAt$type = /* @__PURE__ */ describe<WriterAt>("WriterAt", "WriteAt");
export const ReaderFrom$type = /* @__PURE__ */ describe<ReaderFrom>("ReaderFrom", "ReadFrom");
export const WriterTo$type = /* @__PURE__ */ describe<WriterTo>("WriterTo", "WriteTo");
export const ByteReader$type = /* @__PURE__ */ describe<ByteReader>("ByteReader", "ReadByte");
export const ByteWriter$type = /* @__PURE__ */ describe<ByteWriter>("ByteWriter", "WriteByte");
export const RuneReader$type = /* @__PURE__ */ describe<RuneReader>("RuneReader", "ReadRune");
export const StringWriter$type = /* @__PURE__ */ describe<StringWriter>("StringWriter", "WriteString");
export const ByteScanner$type = /* @__PURE__ */ describe<ByteScanner>(
  "ByteScanner",
  "ReadByte",
  "UnreadByte",
);
export const RuneScanner$type = /* @__PURE__ */ describe<RuneScanner>(
  "RuneScanner",
  "ReadRune",
  "UnreadRune",
);
export const ReadCloser$type = /* @__PURE__ */ describe<ReadCloser>("ReadCloser", "Read", "Close");
export const ReadSeeker$type = /* @__PURE__ */ describe<ReadSeeker>("ReadSeeker", "Read", "Seek");
export const ReadWriter$type = /* @__PURE__ */ describe<ReadWriter>("ReadWriter", "Read", "Write");
export const WriteCloser$type = /* @__PURE__ */ describe<WriteCloser>("WriteCloser", "Write", "Close");
export const WriteSeeker$type = /* @__PURE__ */ describe<WriteSeeker>("WriteSeeker", "Write", "Seek");
export const ReadSeekCloser$type = /* @__PURE__ */ describe<ReadSeekCloser>(
  "ReadSeekCloser",
  "Read",
  "Seek",
  "Close",
);
export const ReadWriteCloser$type = /* @__PURE__ */ describe<ReadWriteCloser>(
  "ReadWriteCloser",
  "Read",
  "Write",
  "Close",
);
export const ReadWriteSeeker$type = /* @__PURE__ */ describe<ReadWriteSeeker>(
  "ReadWriteSeeker",
  "Read",
  "Write",
  "Seek",
);
