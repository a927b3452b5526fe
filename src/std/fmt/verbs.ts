// The verbs and flags of Printf, for values that have no parts.
import * as $ from "../../runtime/index.ts";
import { floatText } from "../strconv/float-text.ts";
import { IsPrint } from "../strconv/printable.ts";
import { CanBackquote, Quote, QuoteRune, QuoteRuneToASCII, QuoteToASCII } from "../strconv/quote.ts";
import type { Leaves } from "./leaves.ts";
import { pad, padsWithZeros, signOf, type Spec } from "./spec.ts";

type Integer = number | bigint;

function formatInteger(spec: Spec, verb: string, n: Integer, unsigned: boolean): string | undefined {
  if (typeof n === "number" && !Number.isSafeInteger(n)) $.checked(n);
  switch (verb) {
    case "v":
      return spec.goSyntax && unsigned ? inBase(spec, n, 16, "0x") : inBase(spec, n, 10, "");
    case "d":
      return inBase(spec, n, 10, "");
    case "x":
      return inBase(spec, n, 16, spec.sharp ? "0x" : "");
    case "X":
      return inBase(spec, n, 16, spec.sharp ? "0x" : "").toUpperCase();
    case "b":
      return inBase(spec, n, 2, spec.sharp ? "0b" : "");
    case "o":
    case "O":
      return inBase(spec, n, 8, verb === "O" ? "0o" : "");
    case "c":
      return pad(spec, $.fromRune(toRune(n)));
    case "q":
      return pad(spec, (spec.plus ? QuoteRuneToASCII : QuoteRune)(toRune(n)));
    case "U":
      return codePoint(spec, n);
  }
  return undefined;
}

function toRune(n: Integer): number {
  return n < 0 || n > 0x10ffff ? 0xfffd : Number(n);
}

function inBase(spec: Spec, n: Integer, base: number, prefix: string): string {
  const sign = signOf(spec, n < 0);
  const magnitude = n < 0 ? -n : n;
  let digits = base === 10 ? `${magnitude}` : magnitude.toString(base);
  if (spec.precision === 0 && digits === "0") return pad(spec, "", false);
  if (spec.precision >= 0) digits = digits.padStart(spec.precision, "0");
  else if (padsWithZeros(spec)) digits = digits.padStart(spec.width - sign.length, "0");
  if (base === 8 && spec.sharp && digits[0] !== "0") digits = `0${digits}`;
  return pad(spec, sign + prefix + digits, false);
}

function codePoint(spec: Spec, n: Integer): string {
  const digits = BigInt.asUintN(64, BigInt(n)).toString(16).toUpperCase();
  const isShown = spec.sharp && n <= 0x10ffff && IsPrint(Number(n));
  const glyph = isShown ? ` '${$.fromRune(Number(n))}'` : "";
  return pad(spec, `U+${digits.padStart(Math.max(spec.precision, 4), "0")}${glyph}`, false);
}

function formatFloat(spec: Spec, verb: string, x: number, bitSize: number): string | undefined {
  const format = verb === "v" ? "g" : verb === "F" ? "f" : verb;
  if (!"fgeEGbxX".includes(format)) return undefined;
  const precision = spec.precision < 0 && "feE".includes(format) ? 6 : spec.precision;
  const sign = signOf(spec, x < 0 || Object.is(x, -0));
  if (Number.isNaN(x)) return pad(spec, `${sign}NaN`, false);
  if (!Number.isFinite(x)) return pad(spec, `${sign || "+"}Inf`, false);
  let text = floatText(Math.abs(x), format, precision, bitSize);
  if (spec.sharp && format !== "b") text = withPoint(text, format, precision);
  return padsWithZeros(spec) ? sign + text.padStart(spec.width - sign.length, "0") : pad(spec, sign + text);
}

/** The `#` flag: a decimal point always, and the trailing zeros that `%g` and `%x` drop. */
function withPoint(text: string, format: string, precision: number): string {
  const exponentAt = text.search(format === "x" || format === "X" ? /p/i : /e|$/i);
  const mantissa = text.slice(0, exponentAt);
  const wanted = !"gGx".includes(format) ? 0 : precision < 0 ? 6 : precision;
  const shown = mantissa === "0" ? 1 : mantissa.replace(".", "").replace(/^0+/, "").length;
  const point = mantissa.includes(".") ? "" : ".";
  return mantissa + point + "0".repeat(Math.max(wanted - shown, 0)) + text.slice(exponentAt);
}

function formatComplex(spec: Spec, verb: string, c: $.Complex, partSize: number): string | undefined {
  const real = formatFloat(spec, verb, c.real, partSize);
  return real && `(${real}${formatFloat({ ...spec, plus: true }, verb, c.imag, partSize)}i)`;
}

function truncate(s: string, runes: number): string {
  if (runes < 0 || runes >= s.length) return s;
  let end = 0;
  for (; runes > 0 && end < s.length; runes--) end += s.codePointAt(end)! > 0xffff ? 2 : 1;
  return s.slice(0, end);
}

function formatString(spec: Spec, verb: string, s: string): string | undefined {
  if (verb === "s" || (verb === "v" && !spec.goSyntax)) return pad(spec, truncate(s, spec.precision));
  if (verb === "x" || verb === "X") return formatHex(spec, verb, $.encode(s));
  if (verb !== "q" && verb !== "v") return undefined;
  s = truncate(s, spec.precision);
  return pad(spec, spec.sharp && CanBackquote(s) ? `\`${s}\`` : spec.plus ? QuoteToASCII(s) : Quote(s));
}

function formatHex(spec: Spec, verb: string, bytes: Uint8Array): string {
  const count = spec.precision < 0 ? bytes.length : Math.min(spec.precision, bytes.length);
  const prefix = spec.sharp ? "0x" : "";
  const separator = spec.space ? ` ${prefix}` : "";
  let text = "";
  for (let i = 0; i < count; i++) {
    text +=
      (i === 0 ? prefix : separator) + "0123456789abcdef"[bytes[i] >> 4] + "0123456789abcdef"[bytes[i] & 15];
  }
  return pad(spec, verb === "X" ? text.toUpperCase() : text);
}

function formatPointer(spec: Spec, verb: string, type: $.Type, address: number): string | undefined {
  if (verb === "v" && spec.goSyntax)
    return `(${type})(${address === 0 ? "nil" : inBase(spec, address, 16, "0x")})`;
  if (verb === "v" && address === 0) return pad(spec, "<nil>");
  if (verb === "v" || verb === "p") return inBase(spec, address, 16, spec.sharp ? "" : "0x");
  return "bodxX".includes(verb) ? formatInteger(spec, verb, address, true) : undefined;
}

function formatScalar(spec: Spec, verb: string, { kind }: $.Type, value: unknown): string | undefined {
  switch (kind) {
    case "string":
      return formatString(spec, verb, value as string);
    case "bool":
      return verb === "v" || verb === "t" ? pad(spec, value ? "true" : "false") : undefined;
    case "float64":
    case "float32":
      return formatFloat(spec, verb, value as number, kind === "float32" ? 32 : 64);
    case "complex128":
    case "complex64":
      return formatComplex(spec, verb, value as $.Complex, kind === "complex64" ? 32 : 64);
    default:
      return formatInteger(spec, verb, value as number | bigint, kind[0] === "u");
  }
}

function formatBytes(spec: Spec, verb: string, bytes: $.Slice<number>): string | undefined {
  if (verb === "s" || verb === "q") return formatString(spec, verb, $.fromBytes(bytes));
  return verb === "x" || verb === "X" ? formatHex(spec, verb, $.view(bytes)) : undefined;
}

export const verbLeaves: Leaves = { scalar: formatScalar, pointer: formatPointer, bytes: formatBytes, pad };
