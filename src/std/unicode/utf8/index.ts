import * as $ from "../../../runtime/index.ts";
import {
  decodeAt,
  decodeBefore,
  encodeAt,
  encodedSize,
  isInvalid,
  isStray,
  isValidRune,
  runeAt,
  runeBefore,
  runeOf,
  sequenceSize,
  sizeOf,
  unitsOf,
  validPrefix,
} from "../../internal/runes.ts";

export const RuneError = 0xfffd;
export const RuneSelf = 0x80;
export const MaxRune = 0x10ffff;
export const UTFMax = 4;

type Bytes = $.Slice<number>;

export function DecodeRune(p: Bytes): [r: number, size: number] {
  if (p.length === 0) return [RuneError, 0];
  const decoded = decodeAt(p, 0);
  return [runeOf(decoded), sizeOf(decoded)];
}

export function DecodeLastRune(p: Bytes): [r: number, size: number] {
  if (p.length === 0) return [RuneError, 0];
  const decoded = decodeBefore(p, p.length);
  return [runeOf(decoded), sizeOf(decoded)];
}

export function DecodeRuneInString(s: string): [r: number, size: number] {
  if (s === "") return [RuneError, 0];
  const r = runeAt(s, 0);
  return [r, isStray(s.charCodeAt(0)) ? 1 : encodedSize(r)];
}

export function DecodeLastRuneInString(s: string): [r: number, size: number] {
  if (s === "") return [RuneError, 0];
  const r = runeBefore(s, s.length);
  return [r, r === RuneError && isStray(s.charCodeAt(s.length - 1)) ? 1 : encodedSize(r)];
}

export function EncodeRune(p: Bytes, r: number): number {
  return encodeAt(p, 0, r);
}

export function AppendRune(p: Bytes, r: number): Bytes {
  return r >= 0 && r < RuneSelf ? p.append(r, $.byte) : $.appendString(p, $.fromRune(r));
}

export function FullRune(p: Bytes): boolean {
  if (p.length === 0) return false;
  return p.length >= sequenceSize(p.at(0)) || validPrefix(p, 0, p.length) < p.length;
}

export function FullRuneInString(s: string): boolean {
  return s.length >= UTFMax || FullRune($.toBytes(s));
}

export function RuneCount(p: Bytes): number {
  let count = 0;
  for (let i = 0; i < p.length; i += sizeOf(decodeAt(p, i))) count++;
  return count;
}

export function RuneCountInString(s: string): number {
  let count = 0;
  for (let i = 0; i < s.length; i += unitsOf(runeAt(s, i))) count++;
  return count;
}

export function RuneLen(r: number): number {
  return isValidRune(r) ? encodedSize(r) : -1;
}

export function RuneStart(b: number): boolean {
  return (b & 0xc0) !== 0x80;
}

export function Valid(p: Bytes): boolean {
  for (let i = 0; i < p.length;) {
    const decoded = decodeAt(p, i);
    if (isInvalid(decoded)) return false;
    i += sizeOf(decoded);
  }
  return true;
}

export function ValidString(s: string): boolean {
  return !/[\ud800-\udfff]/u.test(s);
}

export function ValidRune(r: number): boolean {
  return isValidRune(r);
}
