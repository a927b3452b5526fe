import * as $ from "../../runtime/index.ts";
import { hasStray, runeAt, runeBefore, unitsOf } from "../internal/runes.ts";
import { IsSpace } from "../unicode/classes.ts";
import { keep } from "./offsets.ts";
import { ContainsRune, HasPrefix, HasSuffix, type RuneTest, scanBackward, scanForward } from "./search.ts";

export function TrimPrefix(s: string, prefix: string): string {
  if (s.startsWith(prefix)) return keep(s, prefix.length);
  return HasPrefix(s, prefix) ? $.substring(s, $.len(prefix)) : s;
}

export function TrimSuffix(s: string, suffix: string): string {
  if (!HasSuffix(s, suffix)) return s;
  return hasStray(suffix)
    ? $.substring(s, 0, $.len(s) - $.len(suffix))
    : keep(s, 0, s.length - suffix.length);
}

export function CutPrefix(s: string, prefix: string): [after: string, found: boolean] {
  return HasPrefix(s, prefix) ? [TrimPrefix(s, prefix), true] : [s, false];
}

export function CutSuffix(s: string, suffix: string): [before: string, found: boolean] {
  return HasSuffix(s, suffix) ? [TrimSuffix(s, suffix), true] : [s, false];
}

export function TrimLeft(s: string, cutset: string): string {
  let start = 0;
  while (start < s.length && ContainsRune(cutset, runeAt(s, start))) start += unitsOf(runeAt(s, start));
  return keep(s, start);
}

export function TrimRight(s: string, cutset: string): string {
  let end = s.length;
  while (end > 0 && ContainsRune(cutset, runeBefore(s, end))) end -= unitsOf(runeBefore(s, end));
  return keep(s, 0, end);
}

export function Trim(s: string, cutset: string): string {
  return TrimLeft(TrimRight(s, cutset), cutset);
}

export function TrimSpace(s: string): string {
  let start = 0;
  let end = s.length;
  while (start < end && IsSpace(s.charCodeAt(start))) start++;
  while (start < end && IsSpace(s.charCodeAt(end - 1))) end--;
  return keep(s, start, end);
}

export function TrimLeftFunc(s: string, f: RuneTest): string {
  return $.after($.drive(scanForward(s, 0, f, false)), (start) => keep(s, start));
}

export function TrimRightFunc(s: string, f: RuneTest): string {
  return $.after($.drive(scanBackward(s, f, false)), (end) => keep(s, 0, end));
}

export function TrimFunc(s: string, f: RuneTest): string {
  return $.after(TrimLeftFunc(s, f), (rest) => TrimRightFunc(rest, f));
}
