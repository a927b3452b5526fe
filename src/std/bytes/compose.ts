import * as $ from "../../runtime/index.ts";
import { repeatedLength } from "../internal/limits.ts";
import { decodeAt, isInvalid, sizeOf } from "../internal/runes.ts";
import { type Bytes, Count, indexFrom } from "./search.ts";

export function copyOrNil(b: Bytes): Bytes {
  return ($.nilSlice as Bytes).appendAll(b, $.byte);
}

export function Clone(b: Bytes): Bytes {
  return b.isNil ? b : $.bytes([]).appendAll(b, $.byte);
}

export function Runes(s: Bytes): $.Slice<number> {
  return $.toRunes($.fromBytes(s));
}

export function Join(parts: $.Slice<Bytes>, sep: Bytes): Bytes {
  if (parts.length === 0) return $.bytes([]);
  if (parts.length === 1) return copyOrNil(parts.at(0));
  let size = sep.length * (parts.length - 1);
  for (const part of parts) size += part.length;
  let joined = $.makeSlice($.byte, 0, size).appendAll(parts.at(0), $.byte);
  for (let i = 1; i < parts.length; i++)
    joined = joined.appendAll(sep, $.byte).appendAll(parts.at(i), $.byte);
  return joined;
}

export function Repeat(b: Bytes, count: number): Bytes {
  if (count < 0) throw $.panic("bytes: negative Repeat count");
  const length = repeatedLength(b.length, count);
  if (length < 0) throw $.panic("bytes: Repeat output length overflow");
  const repeated = $.makeSlice($.byte, length);
  for (let filled = $.copy(repeated, b); filled < length; filled *= 2) {
    $.copy(repeated.slice(filled), repeated.slice(0, filled));
  }
  return repeated;
}

export function Replace(s: Bytes, old: Bytes, replacement: Bytes, n: number): Bytes {
  const count = Math.min(n === 0 ? 0 : Count(s, old), n < 0 ? Infinity : Number(n));
  if (count === 0) return copyOrNil(s);
  let result = $.makeSlice($.byte, 0, s.length + count * (replacement.length - old.length));
  let start = 0;
  for (let done = 0; done < count; done++) {
    const i = old.length === 0 && done > 0 ? start + sizeOf(decodeAt(s, start)) : indexFrom(s, old, start);
    result = result.appendAll(s.slice(start, i), $.byte).appendAll(replacement, $.byte);
    start = i + old.length;
  }
  return result.appendAll(s.slice(start), $.byte);
}

export function ReplaceAll(s: Bytes, old: Bytes, replacement: Bytes): Bytes {
  return Replace(s, old, replacement, -1);
}

export function ToValidUTF8(s: Bytes, replacement: Bytes): Bytes {
  let result = $.makeSlice($.byte, 0, s.length + replacement.length);
  let start = 0;
  for (let i = 0; i < s.length;) {
    const decoded = decodeAt(s, i);
    if (isInvalid(decoded)) {
      if (i > start || i === 0)
        result = result.appendAll(s.slice(start, i), $.byte).appendAll(replacement, $.byte);
      start = i + 1;
    }
    i += sizeOf(decoded);
  }
  return result.appendAll(s.slice(start), $.byte);
}
