import * as $ from "../../runtime/index.ts";
import { byteSpan, decodeAt, runeAt, sizeOf, unitsOf } from "../internal/runes.ts";
import type { RuneReader } from "../io/interfaces.ts";
import { bytesInput, type Engine, type Input } from "./engine.ts";

export type Bytes = $.Slice<number>;

/** A string or bytes under search. Offsets are the engine's, until `byteOffsets` converts them. */
export interface Subject<Text> {
  readonly input: Input;
  runeWidth(offset: number): number;
  /** The text of a group, which may be unset. */
  part(start: number, end: number): Text;
  /** Matches must be given in order. */
  byteOffsets(match: number[]): number[];
}

export function stringSubject(engine: Engine, s: string): Subject<string> {
  let known = 0;
  let knownBytes = 0;
  return {
    input: engine.stringInput(s),
    runeWidth: (offset) => unitsOf(runeAt(s, offset)),
    part: (start, end) => (start < 0 ? "" : s.slice(start, end)),
    byteOffsets(match) {
      knownBytes += byteSpan(s, known, match[0]);
      known = match[0];
      return match.map((offset) => (offset < 0 ? offset : knownBytes + byteSpan(s, known, offset)));
    },
  };
}

export function bytesSubject(b: Bytes): Subject<Bytes> {
  return {
    input: bytesInput($.view(b)),
    runeWidth: (offset) => sizeOf(decodeAt(b, offset)),
    part: (start, end) => (start < 0 ? $.nilSlice : b.slice(start, end, end)),
    byteOffsets: (match) => match,
  };
}

/** Reads to the end first, since the engine cannot wait. */
export function* readerSubject(engine: Engine, reader: RuneReader | null): $.Task<Subject<string>> {
  let text = "";
  const offsets = [0];
  for (let total = 0; ;) {
    const [r, size, err] = yield* $.wait(reader!.ReadRune());
    if (err !== null) break;
    text += $.fromRune(r);
    offsets[text.length] = total += size;
  }
  return {
    ...stringSubject(engine, text),
    byteOffsets: (match) => match.map((offset) => offsets[offset] ?? -1),
  };
}

/** Up to `limit` matches, or all if it is negative. An empty match directly after another is skipped. */
export function findAll<Text>(
  engine: Engine,
  subject: Subject<Text>,
  groups: number,
  limit: number,
): number[][] {
  const matches: number[][] = [];
  const length = subject.input.length();
  for (let start = 0, previousEnd = -1; start <= length && (limit < 0 || matches.length < limit);) {
    const match = engine.find(subject.input, start, groups);
    if (match === null) break;
    const end = match[1];
    if (end !== previousEnd) matches.push(match);
    previousEnd = end;
    start = end > match[0] ? end : end + (end < length ? subject.runeWidth(end) : 1);
  }
  return matches;
}
