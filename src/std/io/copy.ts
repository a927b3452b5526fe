import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { EOF, ErrShortBuffer, ErrShortWrite, ErrUnexpectedEOF } from "./errors.ts";
import { ReaderFrom$type, StringWriter$type, WriterTo$type } from "./interfaces.ts";
import type { Reader, ReaderFrom, StringWriter, Writer, WriterTo } from "./interfaces.ts";
import { LimitedReader, LimitReader } from "./limit.ts";

type Bytes = $.Slice<number>;

export const copyBufferSize = 32768;

const errInvalidWrite = /* @__PURE__ */ New("invalid write result");

export function Copy(dst: Writer | null, src: Reader | null): [written: bigint, err: $.error] {
  return CopyBuffer(dst, src, $.nilSlice);
}

export function CopyBuffer(
  dst: Writer | null,
  src: Reader | null,
  buf: Bytes,
): [written: bigint, err: $.error] {
  if (!buf.isNil && buf.length === 0) throw $.panic("empty buffer in CopyBuffer");
  if (WriterTo$type.is(src)) return (src as unknown as WriterTo).WriteTo(dst);
  if (ReaderFrom$type.is(dst)) return (dst as unknown as ReaderFrom).ReadFrom(src);
  return pump(dst, src, buf);
}

/** Copies with nothing but Read and Write. */
export function pump(dst: Writer | null, src: Reader | null, buffer: Bytes = $.nilSlice): [bigint, $.error] {
  if (buffer.isNil) {
    const wanted = src instanceof LimitedReader ? Math.max(Number(src.N), 1) : Infinity;
    buffer = $.makeSlice($.byte, Math.min(wanted, copyBufferSize));
  }
  return $.drive(function* (): $.Task<[bigint, $.error]> {
    let total = 0;
    for (;;) {
      const [read, readError] = yield* $.wait(src!.Read(buffer));
      if (read > 0) {
        const [written, writeError] = yield* $.wait(dst!.Write(buffer.slice(0, read)));
        if (written < 0 || written > read) return [BigInt(total), writeError ?? errInvalidWrite];
        total += written;
        if (writeError !== null || written < read) return [BigInt(total), writeError ?? ErrShortWrite];
      }
      if (readError !== null) return [BigInt(total), readError === EOF ? null : readError];
    }
  });
}

export function CopyN(dst: Writer | null, src: Reader | null, n: bigint): [written: bigint, err: $.error] {
  return $.after(Copy(dst, LimitReader(src, n)), ([written, err]): [bigint, $.error] =>
    written === n ? [n, null] : [written, err ?? (written < n ? EOF : null)],
  );
}

export function ReadAll(r: Reader | null): [data: Bytes, err: $.error] {
  return $.drive(function* (): $.Task<[Bytes, $.error]> {
    let store = new Uint8Array(512);
    let used = 0;
    for (;;) {
      const [n, err] = yield* $.wait(r!.Read($.bytes(store).slice(used)));
      const data = $.bytes(store).slice(0, (used += n));
      if (err !== null) return [data, err === EOF ? null : err];
      if (used === store.length) {
        store = new Uint8Array(used * 2);
        store.set($.view(data));
      }
    }
  });
}

export function ReadAtLeast(r: Reader | null, buf: Bytes, min: number): [n: number, err: $.error] {
  if (buf.length < min) return [0, ErrShortBuffer];
  if (min <= 0) return [0, null];
  return $.after(r!.Read(buf), ([n, err]): [number, $.error] =>
    n >= min ? [n, null] : readRemainder(r!, buf, min, n, err),
  );
}

function readRemainder(r: Reader, buf: Bytes, min: number, total: number, err: $.error): [number, $.error] {
  return $.drive(function* (): $.Task<[number, $.error]> {
    while (err === null) {
      let n: number;
      [n, err] = yield* $.wait(r.Read(buf.slice(total)));
      if ((total += n) >= min) return [total, null];
    }
    return [total, err === EOF && total > 0 ? ErrUnexpectedEOF : err];
  });
}

export function ReadFull(r: Reader | null, buf: Bytes): [n: number, err: $.error] {
  return ReadAtLeast(r, buf, buf.length);
}

export function WriteString(w: Writer | null, s: string): [n: number, err: $.error] {
  return StringWriter$type.is(w) ? (w as unknown as StringWriter).WriteString(s) : w!.Write($.toBytes(s));
}
