import * as data from "./data.ts";
import { findRow, unpackRanges } from "./packed.ts";

function membership(packed: string): (r: number) => boolean {
  let rows: number[] | undefined;
  return (r) => {
    rows ??= unpackRanges(packed);
    const row = findRow(rows, 3, r);
    return row >= 0 && (r - rows[row]) % rows[row + 2] === 0;
  };
}

const inLetters = /* @__PURE__ */ membership(data.L);
const inUpper = /* @__PURE__ */ membership(data.Lu);
const inLower = /* @__PURE__ */ membership(data.Ll);
const inDigits = /* @__PURE__ */ membership(data.Nd);
const inSeparators = /* @__PURE__ */ membership(data.Zs);

export const IsTitle = /* @__PURE__ */ membership(data.Lt);
export const IsMark = /* @__PURE__ */ membership(data.M);
export const IsNumber = /* @__PURE__ */ membership(data.N);
export const IsPunct = /* @__PURE__ */ membership(data.P);
export const IsSymbol = /* @__PURE__ */ membership(data.S);

export function IsLetter(r: number): boolean {
  return r < 0x80 ? (r | 0x20) >= 0x61 && (r | 0x20) <= 0x7a : inLetters(r);
}

export function IsUpper(r: number): boolean {
  return r < 0x80 ? r >= 0x41 && r <= 0x5a : inUpper(r);
}

export function IsLower(r: number): boolean {
  return r < 0x80 ? r >= 0x61 && r <= 0x7a : inLower(r);
}

export function IsDigit(r: number): boolean {
  return r < 0x80 ? r >= 0x30 && r <= 0x39 : inDigits(r);
}

export function IsControl(r: number): boolean {
  return (r >= 0 && r < 0x20) || (r >= 0x7f && r < 0xa0);
}

export function IsSpace(r: number): boolean {
  if (r <= 0x20) return r === 0x20 || (r >= 0x09 && r <= 0x0d);
  if (r < 0x2000) return r === 0x85 || r === 0xa0 || r === 0x1680;
  return r <= 0x200a || r === 0x2028 || r === 0x2029 || r === 0x202f || r === 0x205f || r === 0x3000;
}

export function IsPrint(r: number): boolean {
  if (r < 0x80) return r >= 0x20 && r < 0x7f;
  return inLetters(r) || IsMark(r) || IsNumber(r) || IsPunct(r) || IsSymbol(r);
}

export function IsGraphic(r: number): boolean {
  return IsPrint(r) || inSeparators(r);
}
