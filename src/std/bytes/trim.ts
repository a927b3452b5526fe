import * as $ from "../../runtime/index.ts";
import { decodeAt, decodeBefore, runeOf, sizeOf } from "../internal/runes.ts";
import type { RuneTest } from "../strings/search.ts";
import { IsSpace } from "../unicode/classes.ts";
import {
  type Bytes,
  firstInSet,
  HasPrefix,
  HasSuffix,
  lastInSet,
  scanBackward,
  scanForward,
} from "./search.ts";

// Trimming everything from the left gives nil, and from the right an empty slice, as in Go.

export function TrimPrefix(s: Bytes, prefix: Bytes): Bytes {
  return HasPrefix(s, prefix) ? s.slice(prefix.length) : s;
}

export function TrimSuffix(s: Bytes, suffix: Bytes): Bytes {
  return HasSuffix(s, suffix) ? s.slice(0, s.length - suffix.length) : s;
}

export function CutPrefix(s: Bytes, prefix: Bytes): [after: Bytes, found: boolean] {
  return [TrimPrefix(s, prefix), HasPrefix(s, prefix)];
}

export function CutSuffix(s: Bytes, suffix: Bytes): [before: Bytes, found: boolean] {
  return [TrimSuffix(s, suffix), HasSuffix(s, suffix)];
}

export function TrimLeft(s: Bytes, cutset: string): Bytes {
  const start = firstInSet(s, cutset, false);
  return start < s.length ? s.slice(start) : $.nilSlice;
}

export function TrimRight(s: Bytes, cutset: string): Bytes {
  return s.slice(0, lastInSet(s, cutset, false));
}

export function Trim(s: Bytes, cutset: string): Bytes {
  return TrimLeft(TrimRight(s, cutset), cutset);
}

export function TrimSpace(s: Bytes): Bytes {
  let start = 0;
  let end = s.length;
  while (start < end && IsSpace(runeOf(decodeAt(s, start)))) start += sizeOf(decodeAt(s, start));
  while (start < end && IsSpace(runeOf(decodeBefore(s, end)))) end -= sizeOf(decodeBefore(s, end));
  return start < end ? s.slice(start, end) : $.nilSlice;
}

export function TrimLeftFunc(s: Bytes, f: RuneTest): Bytes {
  return $.after($.drive(scanForward(s, f, false)), (start): Bytes =>
    start < 0 ? $.nilSlice : s.slice(start),
  );
}

export function TrimRightFunc(s: Bytes, f: RuneTest): Bytes {
  return $.after($.drive(scanBackward(s, f, false)), (end) => s.slice(0, end));
}

export function TrimFunc(s: Bytes, f: RuneTest): Bytes {
  return $.after(TrimLeftFunc(s, f), (rest) => TrimRightFunc(rest, f));
}
