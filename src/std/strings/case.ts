import * as $ from "../../runtime/index.ts";
import { isASCII, runeAt, runeError, unitsOf } from "../internal/runes.ts";
import * as cases from "../unicode/case.ts";
import { IsDigit, IsLetter, IsSpace } from "../unicode/classes.ts";
import { SpecialCase } from "../unicode/special-case.ts";

export type RuneMapping = ((r: number) => $.Awaitable<number>) | null;

function* mapping(change: RuneMapping, s: string): $.Task<string> {
  let result = "";
  let copied = 0;
  for (let i = 0; i < s.length;) {
    const r = runeAt(s, i);
    const answer = change!(r);
    const changed = $.isPending(answer) ? yield* $.wait(answer) : answer;
    // A stray byte is never kept: unchanged, it becomes a real U+FFFD.
    if (changed !== r || r === runeError) {
      result += s.slice(copied, i) + (changed < 0 ? "" : $.fromRune(changed));
      copied = i + unitsOf(r);
    }
    i += unitsOf(r);
  }
  return result + s.slice(copied);
}

function mapRunes(change: RuneMapping, s: string): string {
  return $.drive(mapping(change, s));
}
export { mapRunes as Map };

/** Up to this length, a loop beats the engine's own tests and conversions. */
const short = 12;

/** Whether it is short ASCII text without a letter of the alphabet that starts at `first`. */
function lacksLetters(s: string, first: number): boolean {
  if (s.length > short) return false;
  for (let i = 0; i < s.length; i++) {
    const unit = s.charCodeAt(i);
    if (unit >= 0x80 || (unit >= first && unit < first + 26)) return false;
  }
  return true;
}

export function ToUpper(s: string): string {
  if (lacksLetters(s, 0x61)) return s;
  return isASCII(s) ? s.toUpperCase() : mapRunes(cases.ToUpper, s);
}

export function ToLower(s: string): string {
  if (lacksLetters(s, 0x41)) return s;
  return isASCII(s) ? s.toLowerCase() : mapRunes(cases.ToLower, s);
}

export function ToTitle(s: string): string {
  return mapRunes(cases.ToTitle, s);
}

export function ToUpperSpecial(c: SpecialCase, s: string): string {
  return mapRunes((r) => SpecialCase.ToUpper(c, r), s);
}

export function ToLowerSpecial(c: SpecialCase, s: string): string {
  return mapRunes((r) => SpecialCase.ToLower(c, r), s);
}

export function ToTitleSpecial(c: SpecialCase, s: string): string {
  return mapRunes((r) => SpecialCase.ToTitle(c, r), s);
}

function endsWord(r: number): boolean {
  return r < 0x80 ? !(IsLetter(r) || IsDigit(r) || r === 0x5f) : IsSpace(r);
}

export function Title(s: string): string {
  let atWordStart = true;
  return mapRunes((r) => {
    const titled = atWordStart ? cases.ToTitle(r) : r;
    atWordStart = endsWord(r);
    return titled;
  }, s);
}

export function runesFold(a: number, b: number): boolean {
  if (a === b) return true;
  if ((a | b) < 0x80) return cases.ToLower(a) === cases.ToLower(b);
  let other = cases.SimpleFold(a);
  while (other !== a && other !== b) other = cases.SimpleFold(other);
  return other === b;
}

export function EqualFold(s: string, t: string): boolean {
  // Folding never leaves a plane, so equal strings have as many units.
  if (s.length !== t.length) return false;
  for (let i = 0; i < s.length;) {
    const r = runeAt(s, i);
    if (!runesFold(r, runeAt(t, i))) return false;
    i += unitsOf(r);
  }
  return true;
}
