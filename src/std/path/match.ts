import * as $ from "../../runtime/index.ts";
import { New } from "../errors/error-string.ts";
import { decodeAt, isInvalid, runeOf, sizeOf } from "../internal/runes.ts";

export const ErrBadPattern: $.error = /* @__PURE__ */ New("syntax error in pattern");

type Bytes = $.Slice<number>;
/** A literal byte, or a test for one rune. */
type Term = number | ((r: number) => boolean);

const slash = 0x2f;

/** Splits a pattern into the runs of terms between its stars. Gives null for a malformed one. */
function parse(pattern: Bytes): Term[][] | null {
  let i = 0;
  const next = (character: string): boolean =>
    i < pattern.length && pattern.at(i) === character.charCodeAt(0) && ++i > 0;

  function classMember(): number | null {
    if (next("-") || next("]")) return null;
    next("\\");
    if (i === pattern.length || isInvalid(decodeAt(pattern, i))) return null;
    const decoded = decodeAt(pattern, i);
    i += sizeOf(decoded);
    return runeOf(decoded);
  }

  function characterClass(): Term | null {
    const negated = next("^");
    const ranges: [number, number][] = [];
    do {
      const low = classMember();
      const high = next("-") ? classMember() : low;
      if (low === null || high === null) return null;
      ranges.push([low, high]);
    } while (!next("]"));
    return (r) => ranges.some(([low, high]) => low <= r && r <= high) !== negated;
  }

  function term(): Term | null {
    if (next("?")) return (r) => r !== slash;
    if (next("[")) return characterClass();
    next("\\");
    return i < pattern.length ? pattern.at(i++) : null;
  }

  const runs: Term[][] = [[]];
  while (i < pattern.length) {
    if (next("*")) {
      runs.push([]);
      continue;
    }
    const parsed = term();
    if (parsed === null) return null;
    runs[runs.length - 1].push(parsed);
  }
  return runs;
}

/** Where the terms end if they match from `start`, or -1. */
function matchRun(terms: Term[], name: Bytes, start: number): number {
  for (const term of terms) {
    if (start === name.length) return -1;
    const decoded = decodeAt(name, start);
    if (typeof term === "number" ? name.at(start) !== term : !term(runeOf(decoded))) return -1;
    start += typeof term === "number" ? 1 : sizeOf(decoded);
  }
  return start;
}

/** Each star takes as little as it can, and never a slash. */
function matches(runs: Term[][], name: Bytes): boolean {
  let position = matchRun(runs[0], name, 0);
  for (let n = 1; n < runs.length && position >= 0; n++) {
    for (let start = position; ; start++) {
      position = matchRun(runs[n], name, start);
      if (n === runs.length - 1 ? position === name.length : position >= 0) break;
      if (start === name.length || name.at(start) === slash) return false;
    }
  }
  return position === name.length;
}

export function Match(pattern: string, name: string): [matched: boolean, err: $.error] {
  const runs = parse($.toBytes(pattern));
  return runs ? [matches(runs, $.toBytes(name)), null] : [false, ErrBadPattern];
}
