import * as $ from "../../runtime/index.ts";
import { decimal, nearestFloat32, shiftRounded } from "../../runtime/numbers/decimal.ts";
import { ErrRange, ErrSyntax, numberError } from "./number-error.ts";

const plainDecimal = /^[+-]?\d+(?:\.\d*)?(?:[eE][+-]?\d+)?$/;
const special = /^(?:[+-]?inf(?:inity)?|nan)/i;
const hexLiteral = /^[+-]?0x([\da-f_]*)(?:\.([\da-f_]*))?p([+-]?\d[\d_]*)/i;
const decimalLiteral = /^[+-]?([\d_]*)(?:\.([\d_]*))?(?:e([+-]?\d[\d_]*))?/i;

function hexValue(whole: string, fraction: string, exponent: number, bitSize: number): number {
  const mantissa = BigInt(`0x${whole}${fraction}`);
  const [precision, leastExponent] = bitSize === 32 ? [24, -149] : [53, -1074];
  const scale = exponent - 4 * fraction.length;
  const magnitude = scale + mantissa.toString(2).length;
  if (mantissa === 0n || magnitude < leastExponent) return 0;
  if (magnitude > 1024) return Infinity;
  const unit = Math.max(magnitude - precision, leastExponent);
  const value = Number(shiftRounded(mantissa, unit - scale)) * powerOfTwo(unit);
  return bitSize === 32 ? Math.fround(value) : value;
}

// Engines may compute `2 ** n` inexactly.
function powerOfTwo(n: number): number {
  if (n < -1000) return powerOfTwo(n + 1000) * powerOfTwo(-1000);
  return n < 0 ? 1 / powerOfTwo(-n) : Number(1n << BigInt(n));
}

function decimalValue(whole: string, fraction: string, exponent: string, bitSize: number): number {
  const value = Number(`${whole}.${fraction}e${exponent}`);
  return bitSize === 32
    ? nearestFloat32(value, () => decimal((whole + fraction).replace(/^0+/, ""), 0))
    : value;
}

/** Reads the longest float at the start of s. */
function readFloat(s: string, bitSize: number): [value: number, length: number, err: $.error] {
  const sign = s[0] === "-" ? -1 : 1;
  const word = special.exec(s)?.[0];
  if (word) return [/^n/i.test(word) ? NaN : sign * Infinity, word.length, null];

  const hex = hexLiteral.exec(s);
  const [text, ...parts] = hex ?? decimalLiteral.exec(s)!;
  const [whole, fraction, exponent] = parts.map((part) => (part ?? "").replaceAll("_", ""));
  const strayUnderscore = hex ? /(?<![\da-fx])_|_(?![\da-f])/i : /(?<!\d)_|_(?!\d)/;
  if (whole + fraction === "" || strayUnderscore.test(text)) return [0, 0, ErrSyntax];
  const value = hex
    ? hexValue(whole, fraction, Number(exponent), bitSize)
    : decimalValue(whole, fraction, exponent || "0", bitSize);
  return [sign * value, text.length, value === Infinity ? ErrRange : null];
}

export function ParseFloat(s: string, bitSize: number): [number, $.error] {
  if (bitSize !== 32 && plainDecimal.test(s)) {
    const value = Number(s);
    if (Number.isFinite(value)) return [value, null];
  }
  const [value, length, err] = readFloat(s, bitSize);
  return length === s.length
    ? [value, numberError("ParseFloat", s, err)]
    : [0, numberError("ParseFloat", s, ErrSyntax)];
}

function readComplex(s: string, partSize: number): [$.Complex, $.error] | null {
  const [first, length, firstErr] = readFloat(s, partSize);
  if (firstErr === ErrSyntax) return null;
  const rest = s.slice(length);
  if (rest === "") return [$.complex(first, 0), firstErr];
  if (rest === "i") return [$.complex(0, first), firstErr];
  if (!/^[+-](?!\+)/.test(rest)) return null;
  // NaN takes no sign of its own, so the plus between the parts is dropped.
  const imagText = rest.replace(/^\+/, "");
  const [imag, imagLength, imagErr] = readFloat(imagText, partSize);
  if (imagErr === ErrSyntax || imagText.slice(imagLength) !== "i") return null;
  return [$.complex(first, imag), firstErr ?? imagErr];
}

export function ParseComplex(s: string, bitSize: number): [$.Complex, $.error] {
  const bare = s.startsWith("(") && s.endsWith(")") ? s.slice(1, -1) : s;
  const [value, err] = readComplex(bare, bitSize === 64 ? 32 : 64) ?? [$.complex(0, 0), ErrSyntax];
  return [value, numberError("ParseComplex", s, err)];
}
