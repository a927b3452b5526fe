import * as $ from "../../runtime/index.ts";
import { hasExactInts } from "../../runtime/numbers/convert.ts";
import { New } from "../errors/error-string.ts";
import { ErrRange, ErrSyntax, numberError } from "./number-error.ts";

export const IntSize = 64;

export function ParseBool(str: string): [boolean, $.error] {
  if (/^(?:1|t|T|true|TRUE|True)$/.test(str)) return [true, null];
  if (/^(?:0|f|F|false|FALSE|False)$/.test(str)) return [false, null];
  return [false, numberError("ParseBool", str, ErrSyntax)];
}

/** The value of an optional sign and up to 15 decimal digits, and NaN for any other text. */
function shortDecimal(s: string): number {
  const first = s.charCodeAt(0);
  const start = first === 0x2d || first === 0x2b ? 1 : 0;
  if (s.length === start || s.length > start + 15) return NaN;
  let value = 0;
  for (let i = start; i < s.length; i++) {
    const digit = s.charCodeAt(i) - 0x30;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return first === 0x2d ? 0 - value : value;
}

function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = (code | 0x20) - 0x61;
  return letter >= 0 && letter < 26 ? letter + 10 : 36;
}

function splitBasePrefix(s: string): [base: number, digits: string] {
  if (s[0] !== "0") return [10, s];
  const base = s.length > 2 ? [2, 8, 16]["box".indexOf(s[1].toLowerCase())] : undefined;
  return base ? [base, s.slice(2)] : [8, s.slice(1)];
}

function parseUnsigned(s: string, base: number, bitSize: number): [bigint, $.error] {
  if (s === "") return [0n, ErrSyntax];
  if (base !== 0 && (base < 2 || base > 36)) return [0n, New(`invalid base ${base}`)];
  if (bitSize < 0 || bitSize > 64) return [0n, New(`invalid bit size ${bitSize}`)];
  const [radix, digits] = base === 0 ? splitBasePrefix(s) : [base, s];
  const limit = BigInt.asUintN(bitSize || IntSize, -1n);
  const scale = BigInt(radix);
  let value = 0n;
  for (let i = 0; i < digits.length; i++) {
    if (base === 0 && digits[i] === "_") continue;
    const digit = digitValue(digits.charCodeAt(i));
    if (digit >= radix) return [0n, ErrSyntax];
    value = value * scale + BigInt(digit);
    if (value > limit) return [limit, ErrRange];
  }
  return base === 0 && /^_|__|_$/.test(s) ? [0n, ErrSyntax] : [value, null];
}

function parseSigned(s: string, base: number, bitSize: number): [bigint, $.error] {
  const negative = s[0] === "-";
  const [magnitude, err] = parseUnsigned(negative || s[0] === "+" ? s.slice(1) : s, base, bitSize);
  if (err !== null && err !== ErrRange) return [0n, err];
  const limit = (1n << BigInt((bitSize || IntSize) - 1)) - (negative ? 0n : 1n);
  const clamped = magnitude > limit ? limit : magnitude;
  return [negative ? -clamped : clamped, magnitude > limit ? ErrRange : null];
}

function fitsQuickly(value: number, bitSize: number): boolean {
  return bitSize === 64 || bitSize === 0 ? !Number.isNaN(value) : bitSize === 32 && (value | 0) === value;
}

export function ParseUint(s: string, base: number, bitSize: number): [bigint, $.error] {
  const short = base === 10 && s.charCodeAt(0) >= 0x30 ? shortDecimal(s) : NaN;
  if (fitsQuickly(short, bitSize)) return [BigInt(short), null];
  const [value, err] = parseUnsigned(s, base, bitSize);
  return [value, numberError("ParseUint", s, err)];
}

export function ParseInt(s: string, base: number, bitSize: number): [i: bigint, err: $.error] {
  const short = base === 10 ? shortDecimal(s) : NaN;
  if (fitsQuickly(short, bitSize)) return [BigInt(short), null];
  const [value, err] = parseSigned(s, base, bitSize);
  return [value, numberError("ParseInt", s, err)];
}

export function Atoi(s: string): [number, $.error] {
  const short = shortDecimal(s);
  if (!Number.isNaN(short)) return [short, null];
  const [value, err] = parseSigned(s, 10, IntSize);
  // The limit that comes with a range error is seldom used, so it stops the program only if it is.
  return [err === ErrRange && !hasExactInts() ? Number(value) : $.toInt(value), numberError("Atoi", s, err)];
}
