import * as $ from "../../runtime/index.ts";
import { DecodeRune, FullRune, RuneError } from "../unicode/utf8/index.ts";
import type { Bytes } from "./buffering.ts";

type Split = [advance: number, token: Bytes, err: $.error];

export type SplitFunc = (data: Bytes, atEOF: boolean) => $.Awaitable<Split>;

export const SplitFunc$type: $.Type<SplitFunc | null> = /* @__PURE__ */ $.named("bufio.SplitFunc", () => ({
  underlying: $.funcOf([$.byte.slice, $.bool], [$.int, $.byte.slice, $.error]),
}));

export function ScanBytes(data: Bytes, atEOF: boolean): Split {
  return atEOF && data.length === 0 ? [0, $.nilSlice, null] : [1, data.slice(0, 1), null];
}

export function ScanRunes(data: Bytes, atEOF: boolean): Split {
  if (atEOF ? data.length === 0 : !FullRune(data)) return [0, $.nilSlice, null];
  const [r, size] = DecodeRune(data);
  return [size, r === RuneError ? $.toBytes("\ufffd") : data.slice(0, size), null];
}

export function ScanLines(data: Bytes, atEOF: boolean): Split {
  const { length } = data;
  let end = 0;
  while (end < length && data.at(end) !== 10) end++;
  if (end === length && (!atEOF || length === 0)) return [0, $.nilSlice, null];
  const token = data.slice(0, end > 0 && data.at(end - 1) === 13 ? end - 1 : end);
  return [Math.min(end + 1, length), token, null];
}

export function ScanWords(data: Bytes, atEOF: boolean): Split {
  const { length } = data;
  let start = 0;
  for (let width; start < length && (width = spaceWidth(data, start)) > 0;) start += width;
  for (let end = start; end < length; end++) {
    const width = spaceWidth(data, end);
    if (width > 0) return [end + width, data.slice(start, end), null];
  }
  return atEOF && start < length ? [length, data.slice(start), null] : [start, $.nilSlice, null];
}

/** The size of the white space character that starts at an index, or 0. */
function spaceWidth(data: Bytes, index: number): number {
  const first = data.at(index);
  if (first < 0xc2) return first === 32 || (first >= 9 && first <= 13) ? 1 : 0;
  const [r, size] = DecodeRune(data.slice(index));
  return /\p{White_Space}/u.test(String.fromCodePoint(r)) ? size : 0;
}
