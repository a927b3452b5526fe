// Matches input against the format of Scanf.
import * as $ from "../../../runtime/index.ts";
import { EOF } from "../../io/index.ts";
import { END, type Input, isBlank, isSpace, NEWLINE, ScanFailure } from "./input.ts";

const literalRun = /^(?:%%|[^%])*/;
const literalPieces = /(\p{White_Space}+)|%%|[^]/gu;
const directive = /^%(\d*)([^]?)/u;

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

function* matchLiteral(input: Input, text: string): $.Task<boolean> {
  for (const [piece, space] of text.matchAll(literalPieces)) {
    if (space) {
      yield* matchSpace(input, space);
    } else if ($.fromRune(yield* input.require()) !== $.fromRune(piece.codePointAt(0)!)) {
      yield* $.wait(input.UnreadRune());
      return false;
    }
  }
  return true;
}

/** Consumes what the format spells out, and hands each verb, with the rest of the format from it, to `scanNext`. */
export function* matchFormat(
  input: Input,
  format: string,
  scanNext: (verb: string, rest: string) => $.Task<void>,
): $.Task<void> {
  while (format !== "") {
    const text = literalRun.exec(format)![0];
    if (text !== "" && (yield* matchLiteral(input, text))) {
      format = format.slice(text.length);
      continue;
    }
    // Text that starts with %% and does not match gets a second chance, as a verb that skips spaces.
    if (format[0] !== "%") throw new ScanFailure("input does not match format");
    if (format === "%") throw new ScanFailure("missing verb: % at end of format string");
    const [whole, width, verb] = directive.exec(format)!;
    if (verb !== "c") yield* input.skipSpace();
    if (verb === "%") {
      if (!(yield* input.accept("%")))
        throw new ScanFailure((yield* input.peek()) === END ? EOF : "missing literal %");
    } else {
      input.limitTo(width ? Number(width) : -1);
      yield* scanNext(verb || "\ufffd", format.slice(1 + width.length));
      input.limitTo(-1);
    }
    format = format.slice(whole.length);
  }
}
