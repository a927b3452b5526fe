// Serves content with its type, conditions and ranges.

import { debugSetting } from "../../../../runtime/godebug.ts";
import * as $ from "../../../../runtime/index.ts";
import { first } from "../../../internal/multimap.ts";
import * as io from "../../../io/index.ts";
import * as path from "../../../path/index.ts";
import type { Time } from "../../../time/index.ts";
import { TimeFormat } from "../constants.ts";
import { Error } from "../handlers.ts";
import { Header, listOf, ParseTime } from "../header.ts";
import type { ResponseWriter } from "../interfaces.ts";
import type { Request } from "../request.ts";
import { DetectContentType, sniffedLength } from "../sniff.ts";
import { typeByExtension } from "./media-types.ts";

type Range = [start: bigint, length: bigint];

export function isKnown(modtime: Time): boolean {
  return !modtime.IsZero() && modtime.UnixNano() !== 0n;
}

/** How many seconds later than a header's date the content changed; NaN if either is unknown. */
function changedSince(r: Request, key: string, modtime: Time): number {
  const [date, err] = ParseTime(first(r.Header, key));
  return err === null && isKnown(modtime) ? Number(modtime.Unix() - date.Unix()) : NaN;
}

/** The status that the request's conditions call for, if not success. */
export function unmetCondition(r: Request, etag: string, modtime: Time): number | undefined {
  const tagsOf = (key: string): string[] | null => first(r.Header, key).match(/\*|(?:W\/)?"[^"]*"/g);
  const weak = (tag: string): string => tag.replace(/^W\//, "");
  const isRead = r.Method === "GET" || r.Method === "HEAD";
  const required = tagsOf("If-Match");
  if (
    required
      ? !required.some((tag) => tag === "*" || (tag === etag && tag[0] === '"'))
      : changedSince(r, "If-Unmodified-Since", modtime) > 0
  )
    return 412;
  const cached = tagsOf("If-None-Match");
  if (!cached) return isRead && changedSince(r, "If-Modified-Since", modtime) <= 0 ? 304 : undefined;
  return cached.some((tag) => tag === "*" || weak(tag) === weak(etag)) ? (isRead ? 304 : 412) : undefined;
}

/** Gives the ranges that are asked for, or what is wrong with them. */
function rangesOf(r: Request, size: bigint): Range[] | string {
  const specs = listOf(r.Header, "Range");
  if (specs.length === 0) return [];
  if (!specs[0].startsWith("bytes=")) return "invalid range";
  const ranges: Range[] = [];
  for (const spec of specs) {
    const [, from, to] = /^(?:bytes=)?\s*(\d*)\s*-\s*(\d*)$/.exec(spec) ?? [];
    if (!from && !to) return "invalid range";
    const start = from ? BigInt(from) : BigInt(to) < size ? size - BigInt(to) : 0n;
    const end = from && to && BigInt(to) < size ? BigInt(to) + 1n : size;
    if (from && start >= size) continue;
    if (from && start >= end) return "invalid range";
    ranges.push([start, end - start]);
  }
  if (ranges.length === 0 && size > 0n) return "invalid range: failed to overlap";
  return ranges.reduce((sum, [, length]) => sum + length, 0n) > size ? [] : ranges;
}

export function* fail(w: ResponseWriter, text: string, code: number): $.Task<void> {
  const header = yield* $.wait(w.Header());
  if (debugSetting("httpservecontentkeepheaders") !== "1")
    for (const key of ["Cache-Control", "Content-Encoding", "Etag", "Last-Modified"]) header.delete(key);
  yield* $.wait(Error(w, text, code));
}

export function* serveContent(
  w: ResponseWriter,
  r: Request,
  name: string,
  modtime: Time,
  content: io.ReadSeeker,
): $.Task<void> {
  const header = yield* $.wait(w.Header());
  const etag = first(header, "Etag");
  if (isKnown(modtime)) Header.Set(header, "Last-Modified", modtime.UTC().Format(TimeFormat));
  const status = unmetCondition(r, etag, modtime);
  if (status === 304)
    for (const key of ["Content-Type", "Content-Length", "Content-Encoding", etag && "Last-Modified"])
      header.delete(key);
  if (status) return yield* $.wait(w.WriteHeader(status));

  if (!header.has("Content-Type")) {
    let type = typeByExtension(path.Ext(name));
    if (!type) {
      const start = $.makeSlice($.byte, sniffedLength);
      type = DetectContentType(start.slice(0, (yield* $.wait(io.ReadFull(content, start)))[0]));
    }
    Header.Set(header, "Content-Type", type);
  }
  const [size, err] = yield* $.wait(content.Seek(0n, io.SeekEnd));
  if (err !== null) return yield* fail(w, "seeker can't seek", 500);

  const validator = first(r.Header, "If-Range");
  const isCurrent =
    validator === "" || (validator === etag && etag[0] === '"') || changedSince(r, "If-Range", modtime) === 0;
  const ranges = isCurrent ? rangesOf(r, size) : [];
  if (typeof ranges === "string") {
    if (ranges.endsWith("overlap")) Header.Set(header, "Content-Range", `bytes */${size}`);
    return yield* fail(w, ranges, 416);
  }
  const pieces = piecesOf(header, ranges, size);
  Header.Set(header, "Accept-Ranges", "bytes");
  const total = pieces.reduce(
    (sum, piece) => sum + (typeof piece === "string" ? BigInt($.len(piece)) : piece[1]),
    0n,
  );
  if (ranges.length > 0 || first(header, "Content-Encoding") === "")
    Header.Set(header, "Content-Length", `${total}`);
  yield* $.wait(w.WriteHeader(ranges.length > 0 ? 206 : 200));
  for (const piece of r.Method === "HEAD" ? [] : pieces) {
    if (typeof piece === "string") yield* $.wait(w.Write($.toBytes(piece)));
    else {
      yield* $.wait(content.Seek(piece[0], io.SeekStart));
      yield* $.wait(io.CopyN(w, content, piece[1]));
    }
  }
}

/** Lays out the body, and describes it in the header. Several ranges make a multipart body. */
function piecesOf(header: Header, ranges: Range[], size: bigint): (string | Range)[] {
  const describe = ([start, length]: Range): string => `bytes ${start}-${start + length - 1n}/${size}`;
  if (ranges.length === 1) Header.Set(header, "Content-Range", describe(ranges[0]));
  if (ranges.length <= 1) return [ranges[0] ?? [0n, size]];
  const boundary = Array.from(crypto.getRandomValues(new Uint8Array(60)), (byte) =>
    (byte & 15).toString(16),
  ).join("");
  const type = first(header, "Content-Type");
  Header.Set(header, "Content-Type", `multipart/byteranges; boundary=${boundary}`);
  const parts = ranges.flatMap((range) => [
    `--${boundary}\r\nContent-Range: ${describe(range)}\r\nContent-Type: ${type}\r\n\r\n`,
    range,
    "\r\n",
  ]);
  return [...parts, `--${boundary}--\r\n`];
}

export function ServeContent(
  w: ResponseWriter | null,
  req: Request | null,
  name: string,
  modtime: Time,
  content: io.ReadSeeker | null,
): void {
  return $.drive(serveContent(w!, req!, name, modtime.clone(), content!));
}
