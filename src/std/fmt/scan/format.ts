// Matches input against the format of Scanf.
import * as $ from "../../../runtime/index.ts";
import { EOF } from "../../io/index.ts";
import { END, type Input, isBlank, isSpace, NEWLINE, ScanFailure } from "./input.ts";

/** A run of white space, a literal character, or a directive with its width and verb. */
const pieces = /(\p{White_Space}+)|(%%|[^%])|%(\d*)([^]?)/guy;

function* matchSpace(input: Input, run: string): $.Task<void> {
  const lines = run.split("\n");
  for (let i = 1; i < lines.length; i++) {
    yield* input.take(isBlank);
    const r = yield* input.next();
    if (r !== NEWLINE && r !== END) throw new ScanFailure("newline in format does not match input");
  }
  if (lines.length === 1) {
    const r = yield* input.next();
    if (r === NEWLINE) throw new ScanFailure("newline in input does not match format");
    if (r !== END && !isSpace(r)) throw new ScanFailure("expected space in input to match format");
  }
  if (!run.endsWith("\n")) yield* input.take(isBlank);
}

function* matchPercent(input: Input): $.Task<void> {
  yield* input.skipSpace();
  if (yield* input.accept("%")) return;
  throw new ScanFailure((yield* input.peek()) === END ? EOF : "missing literal %");
}

/** Consumes what the format spells out, and hands each verb, with the rest of the format from it, to `scanNext`. */
export function* matchFormat(
  input: Input,
  format: string,
  scanNext: (verb: string, rest: string) => $.Task<void>,
): $.Task<void> {
  let followsVerb = true;
  for (const { 0: piece, 1: space, 2: literal, 3: width, 4: verb, index } of format.matchAll(pieces)) {
    if (space) {
      yield* matchSpace(input, space);
    } else if (literal) {
      if ($.fromRune(yield* input.require()) !== $.fromRune(literal.codePointAt(0)!)) {
        yield* $.wait(input.UnreadRune());
        // Where a verb could stand, a percent sign skips spaces as verbs do.
        if (literal !== "%%" || !followsVerb) throw new ScanFailure("input does not match format");
        yield* matchPercent(input);
        continue;
      }
    } else if (piece === "%") {
      throw new ScanFailure("missing verb: % at end of format string");
    } else if (verb === "%") {
      yield* matchPercent(input);
    } else {
      if (verb !== "c") yield* input.skipSpace();
      input.limitTo(width ? Number(width) : -1);
      yield* scanNext(verb || "\ufffd", format.slice(index + 1 + width.length));
      input.limitTo(-1);
    }
    followsVerb = verb !== undefined;
  }
}
