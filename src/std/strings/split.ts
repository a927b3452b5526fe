import * as $ from "../../runtime/index.ts";
import { fromRaw, toRaw } from "../internal/byte-strings.ts";
import { hasStray, runeAt, unitsOf } from "../internal/runes.ts";
import { consume, sequence } from "../internal/sequence.ts";
import type { Seq } from "../iter/index.ts";
import { IsSpace } from "../unicode/classes.ts";
import { Cut, type RuneTest } from "./search.ts";

function splitUnits(s: string, sep: string, keepSep: boolean, limit: number): string[] {
  const parts: string[] = [];
  let start = 0;
  while (limit < 0 || parts.length + 1 < limit) {
    const i = s.indexOf(sep, start);
    if (i < 0) break;
    parts.push(s.slice(start, keepSep ? i + sep.length : i));
    start = i + sep.length;
  }
  parts.push(s.slice(start));
  return parts;
}

function splitRunes(s: string, limit: number): string[] {
  const parts = Array.from(s);
  if (limit > 0 && limit < parts.length) parts.push(parts.splice(limit - 1).join(""));
  return parts;
}

/** At most `limit` parts, or all of them if it is negative. It must not be zero. */
export function splitParts(s: string, sep: string, keepSep: boolean, limit: number): string[] {
  if (sep === "") return splitRunes(s, limit);
  if (hasStray(sep)) return splitUnits(toRaw(s), toRaw(sep), keepSep, limit).map(fromRaw);
  return splitUnits(s, sep, keepSep, limit);
}

export function Split(s: string, sep: string): $.Slice<string> {
  return $.slice(splitParts(s, sep, false, -1));
}

export function SplitAfter(s: string, sep: string): $.Slice<string> {
  return $.slice(splitParts(s, sep, true, -1));
}

export function SplitN(s: string, sep: string, n: number): $.Slice<string> {
  return n === 0 ? $.nilSlice : $.slice(splitParts(s, sep, false, n));
}

export function SplitAfterN(s: string, sep: string, n: number): $.Slice<string> {
  return n === 0 ? $.nilSlice : $.slice(splitParts(s, sep, true, n));
}

function* splitting(unread: { rest: string }, sep: string, keepSep: boolean): Iterable<string> {
  if (sep === "") {
    for (const character of unread.rest) {
      yield character;
      unread.rest = unread.rest.slice(character.length);
    }
    return;
  }
  for (;;) {
    const [before, after, found] = Cut(unread.rest, sep);
    yield found && keepSep ? $.concat(before, sep) : before;
    if (!found) return;
    unread.rest = after;
  }
}

/** A single-use iterator: like Go's, a second run carries on from where the first stopped. */
function splitSequence(rest: string, sep: string, keepSep: boolean): Seq<string> {
  const unread = { rest };
  return sequence(() => splitting(unread, sep, keepSep));
}

export function SplitSeq(s: string, sep: string): Seq<string> {
  return splitSequence(s, sep, false);
}

export function SplitAfterSeq(s: string, sep: string): Seq<string> {
  return splitSequence(s, sep, true);
}

export function Lines(s: string): Seq<string> {
  return sequence(function* () {
    while (s !== "") {
      const line = s.slice(0, s.indexOf("\n") + 1 || s.length);
      s = s.slice(line.length);
      yield line;
    }
  });
}

export function Fields(s: string): $.Slice<string> {
  const fields: string[] = [];
  for (let end = 0; end < s.length; end++) {
    const start = end;
    while (end < s.length && !IsSpace(s.charCodeAt(end))) end++;
    if (end > start) fields.push(s.slice(start, end));
  }
  return $.slice(fields);
}

function* emitFields(s: string, f: RuneTest, emit: Parameters<Seq<string>>[0]): $.Task<void> {
  let start = 0;
  for (let i = 0; i < s.length;) {
    const r = runeAt(s, i);
    const separates = f!(r);
    if ($.isPending(separates) ? yield* $.wait(separates) : separates) {
      if (i > start && !(yield* $.wait(emit!(s.slice(start, i))))) return;
      start = i + unitsOf(r);
    }
    i += unitsOf(r);
  }
  if (start < s.length) yield* $.wait(emit!(s.slice(start)));
}

export function FieldsFuncSeq(s: string, f: RuneTest): Seq<string> {
  return (emit) => $.drive(emitFields(s, f, emit));
}

export function FieldsSeq(s: string): Seq<string> {
  return FieldsFuncSeq(s, IsSpace);
}

export function FieldsFunc(s: string, f: RuneTest): $.Slice<string> {
  const fields: string[] = [];
  return consume(
    FieldsFuncSeq(s, f),
    (field) => fields.push(field),
    () => $.slice(fields),
  );
}
