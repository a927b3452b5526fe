import * as $ from "../../../runtime/index.ts";

const replacement = 0xfffd;

export function IsSurrogate(r: number): boolean {
  return r >= 0xd800 && r < 0xe000;
}

export function RuneLen(r: number): number {
  if (r < 0 || r > 0x10ffff || IsSurrogate(r)) return -1;
  return r > 0xffff ? 2 : 1;
}

export function DecodeRune(high: number, low: number): number {
  if (high >> 10 !== 0x36 || low >> 10 !== 0x37) return replacement;
  return 0x10000 + ((high & 0x3ff) << 10) + (low & 0x3ff);
}

export function EncodeRune(r: number): [r1: number, r2: number] {
  if (RuneLen(r) !== 2) return [replacement, replacement];
  return [0xd800 + ((r - 0x10000) >> 10), 0xdc00 + (r & 0x3ff)];
}

export function AppendRune(units: $.Slice<number>, r: number): $.Slice<number> {
  const size = RuneLen(r);
  if (size === 2) return units.appendAll(EncodeRune(r), $.uint16);
  return units.append(size === 1 ? r : replacement, $.uint16);
}

export function Encode(runes: $.Slice<number>): $.Slice<number> {
  let size = 0;
  for (const r of runes) size += r > 0xffff ? 2 : 1;
  let units = $.makeSlice($.uint16, 0, size);
  for (const r of runes) units = AppendRune(units, r);
  return units;
}

export function Decode(units: $.Slice<number>): $.Slice<number> {
  let runes = $.makeSlice($.rune, 0, 64);
  for (let i = 0; i < units.length; i++) {
    let r = units.at(i);
    if (IsSurrogate(r)) r = DecodeRune(r, i + 1 < units.length ? units.at(i + 1) : 0);
    if (r > 0xffff) i++;
    runes = runes.append(r, $.rune);
  }
  return runes;
}
