import * as $ from "../../runtime/index.ts";
import { decodeAt, runeOf, sizeOf } from "../internal/runes.ts";
import { consume, sequence } from "../internal/sequence.ts";
import type { Seq } from "../iter/index.ts";
import type { RuneTest } from "../strings/search.ts";
import { IsSpace } from "../unicode/classes.ts";
import { type Bytes, Index, IndexByte, indexFrom } from "./search.ts";

/** A part with no spare capacity, so that appending to it cannot overwrite the next. */
function part(s: Bytes, start: number, end: number): Bytes {
  return s.slice(start, end, end);
}

function split(s: Bytes, sep: Bytes, keepSep: boolean, limit: number): $.Slice<Bytes> {
  if (limit === 0) return $.nilSlice;
  if (sep.length === 0 && (limit < 0 || limit > s.length)) limit = s.length;
  const parts: Bytes[] = [];
  let start = 0;
  while (start < s.length && (limit < 0 || parts.length + 1 < limit)) {
    const i = sep.length === 0 ? start + sizeOf(decodeAt(s, start)) : indexFrom(s, sep, start);
    if (i < 0) break;
    parts.push(part(s, start, keepSep ? i + sep.length : i));
    start = i + sep.length;
  }
  if (sep.length > 0 || start < s.length) parts.push(s.slice(start));
  return $.slice(parts);
}

export function Split(s: Bytes, sep: Bytes): $.Slice<Bytes> {
  return split(s, sep, false, -1);
}

export function SplitAfter(s: Bytes, sep: Bytes): $.Slice<Bytes> {
  return split(s, sep, true, -1);
}

export function SplitN(s: Bytes, sep: Bytes, n: number): $.Slice<Bytes> {
  return split(s, sep, false, n);
}

export function SplitAfterN(s: Bytes, sep: Bytes, n: number): $.Slice<Bytes> {
  return split(s, sep, true, n);
}

/** A single-use iterator: like Go's, a second run carries on from where the first stopped. */
function splitSequence(rest: Bytes, sep: Bytes, keepSep: boolean): Seq<Bytes> {
  return sequence(function* () {
    while (rest.length > 0) {
      const i = sep.length === 0 ? sizeOf(decodeAt(rest, 0)) : Index(rest, sep);
      if (i < 0) break;
      yield part(rest, 0, keepSep ? i + sep.length : i);
      rest = rest.slice(i + sep.length);
    }
    if (sep.length > 0) yield part(rest, 0, rest.length);
  });
}

export function SplitSeq(s: Bytes, sep: Bytes): Seq<Bytes> {
  return splitSequence(s, sep, false);
}

export function SplitAfterSeq(s: Bytes, sep: Bytes): Seq<Bytes> {
  return splitSequence(s, sep, true);
}

export function Lines(s: Bytes): Seq<Bytes> {
  return sequence(function* () {
    while (s.length > 0) {
      const line = part(s, 0, IndexByte(s, 0x0a) + 1 || s.length);
      s = s.slice(line.length);
      yield line;
    }
  });
}

function* emitFields(s: Bytes, f: RuneTest, emit: Parameters<Seq<Bytes>>[0]): $.Task<void> {
  let start = 0;
  for (let i = 0; i < s.length;) {
    const decoded = decodeAt(s, i);
    const separates = f!(runeOf(decoded));
    if ($.isPending(separates) ? yield* $.wait(separates) : separates) {
      if (i > start && !(yield* $.wait(emit!(part(s, start, i))))) return;
      start = i + sizeOf(decoded);
    }
    i += sizeOf(decoded);
  }
  if (start < s.length) yield* $.wait(emit!(part(s, start, s.length)));
}

export function FieldsFuncSeq(s: Bytes, f: RuneTest): Seq<Bytes> {
  return (emit) => $.drive(emitFields(s, f, emit));
}

export function FieldsSeq(s: Bytes): Seq<Bytes> {
  return FieldsFuncSeq(s, IsSpace);
}

export function FieldsFunc(s: Bytes, f: RuneTest): $.Slice<Bytes> {
  const fields: Bytes[] = [];
  return consume(
    FieldsFuncSeq(s, f),
    (field) => fields.push(field),
    () => $.slice(fields),
  );
}

export function Fields(s: Bytes): $.Slice<Bytes> {
  const fields: Bytes[] = [];
  let start = 0;
  for (let i = 0; i < s.length;) {
    const decoded = decodeAt(s, i);
    if (IsSpace(runeOf(decoded))) {
      if (i > start) fields.push(part(s, start, i));
      start = i + sizeOf(decoded);
    }
    i += sizeOf(decoded);
  }
  if (start < s.length) fields.push(part(s, start, s.length));
  return $.slice(fields);
}
