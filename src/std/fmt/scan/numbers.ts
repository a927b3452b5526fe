import * as $ from "../../../runtime/index.ts";
import { EOF } from "../../io/index.ts";
import { NumError } from "../../strconv/number-error.ts";
import { ParseFloat } from "../../strconv/parse-float.ts";
import { ParseInt, ParseUint } from "../../strconv/parse-integer.ts";
import { END, type Input, ScanFailure } from "./input.ts";

export function checkVerb(verb: string, allowed: string, subject: string): void {
  if (!allowed.includes(verb)) throw new ScanFailure(`bad verb '%${verb}' for ${subject}`);
}

export function orFail<T>([value, err]: [T, $.error]): T {
  if (err !== null) throw new ScanFailure(err);
  return value;
}

export function isDigit(r: number, base: number): boolean {
  if (r >= 0x30 && r <= 0x39) return r - 0x30 < base;
  return base === 16 && (r | 0x20) >= 0x61 && (r | 0x20) <= 0x66;
}

function takeDigits(input: Input, base: number, underscores: boolean): $.Task<string> {
  return input.take((r) => isDigit(r, base) || (underscores && r === 0x5f));
}

function prefixBase(letter: string): number {
  return letter === "x" || letter === "X" || letter === "U" ? 16 : letter === "b" || letter === "B" ? 2 : 8;
}

function* integerToken(input: Input, verb: string, signed: boolean): $.Task<string> {
  let first = yield* input.startItem();
  checkVerb(verb, "bdoUxXv", "integer");
  let sign = "";
  if (verb === "U") {
    if (!(yield* input.accept("U")) || !(yield* input.accept("+")))
      throw new ScanFailure("bad unicode format ");
  } else if (signed && (first === 0x2b || first === 0x2d)) {
    sign = yield* input.accept("+-");
    first = yield* input.peek();
  }
  if (verb === "v" && first === 0x30) {
    yield* input.next();
    const letter = yield* input.accept("bBoOxX");
    return `${sign}0${letter}${yield* takeDigits(input, prefixBase(letter), true)}`;
  }
  const digits = yield* takeDigits(input, verb === "v" || verb === "d" ? 10 : prefixBase(verb), verb === "v");
  if (digits === "") throw new ScanFailure((yield* input.peek()) === END ? EOF : "expected integer");
  return sign + digits;
}

function inRepresentation(n: bigint, kind: string): number | bigint {
  if (kind === "int64" || kind === "uint64") return n;
  return kind === "int" ? $.toInt(n) : kind === "uint" || kind === "uintptr" ? $.toUint(n) : Number(n);
}

export function* scanInteger(input: Input, verb: string, type: $.Type): $.Task<number | bigint> {
  const signed = type.kind[0] === "i";
  const bits = type.size * 8;
  if (verb === "c") {
    const r = yield* input.next();
    if (r === END) throw new ScanFailure(EOF);
    if (r >= 2 ** (bits - 1)) throw new ScanFailure(`overflow on character value ${$.fromRune(r)}`);
    return inRepresentation(BigInt(r), type.kind);
  }
  const token = yield* integerToken(input, verb, signed);
  const isDecimal =
    verb === "d" ||
    (verb === "v" && token.charCodeAt(token[0] === "-" ? 1 : 0) > 0x30 && !token.includes("_"));
  if (isDecimal && type.kind === "int" && token.length < 16) return Number(token) + 0;
  const base = isDecimal ? 10 : verb === "v" ? 0 : prefixBase(verb);
  const n = orFail((signed ? ParseInt : ParseUint)(token, base, 64));
  if (n !== (signed ? BigInt.asIntN(bits, n) : BigInt.asUintN(bits, n))) {
    throw new ScanFailure(`${signed ? "" : "unsigned "}integer overflow on token ${token}`);
  }
  return inRepresentation(n, type.kind);
}

/** Consumes as much of a lower-case word as is there, in either case. */
export function takeWord(input: Input, word: string): $.Task<string> {
  let matched = 0;
  return input.take((r) => (r | 0x20) === word.charCodeAt(matched++), word.length);
}

function* floatToken(input: Input): $.Task<string> {
  let token = yield* takeWord(input, "nan");
  if (token.length === 3) return token;
  token += yield* input.accept("+-");
  const infinity = yield* takeWord(input, "inf");
  token += infinity;
  if (infinity.length === 3) return token;
  const prefix = (yield* input.accept("0")) && `0${yield* input.accept("xX")}`;
  const base = prefix.length === 2 ? 16 : 10;
  token += prefix + (yield* takeDigits(input, base, true));
  if (yield* input.accept(".")) token += `.${yield* takeDigits(input, base, true)}`;
  const exponent = yield* input.accept(base === 16 ? "pP" : "eEpP");
  return exponent
    ? token + exponent + (yield* input.accept("+-")) + (yield* takeDigits(input, 10, true))
    : token;
}

function floatValue(token: string, bitSize: number): number {
  const p = /x/i.test(token) ? -1 : token.indexOf("p");
  if (p < 0) return orFail(ParseFloat(token, bitSize));
  // A decimal mantissa with a binary exponent, as %b prints.
  const [mantissa, mantissaErr] = ParseFloat(token.slice(0, p), bitSize);
  const [exponent, exponentErr] = ParseInt(token.slice(p + 1), 10, 64);
  const err = (mantissaErr ?? exponentErr) as NumError | null;
  if (err !== null)
    throw new ScanFailure(
      new NumError({ Func: mantissaErr ? "ParseFloat" : "Atoi", Num: token, Err: err.Err }),
    );
  // Three factors reach every float from every other without overflowing on the way.
  const power = Math.max(-2100, Math.min(Number(exponent), 2100));
  const third = Math.trunc(power / 3);
  const value = mantissa * 2 ** third * 2 ** third * 2 ** (power - 2 * third);
  return bitSize === 32 ? Math.fround(value) : value;
}

export function* scanFloat(input: Input, verb: string, type: $.Type): $.Task<number> {
  if (type.pkgPath === "") checkVerb(verb, "beEfFgGv", type.kind);
  yield* input.startItem();
  return floatValue(yield* floatToken(input), type.size * 8);
}

export function* scanComplex(input: Input, verb: string, type: $.Type): $.Task<$.Complex> {
  checkVerb(verb, "beEfFgGv", "complex");
  yield* input.startItem();
  const open = yield* input.accept("(");
  const real = yield* floatToken(input);
  const sign = yield* input.accept("+-");
  const imag = sign && (yield* floatToken(input));
  if (!sign || !(yield* input.accept("i")) || (open && !(yield* input.accept(")")))) {
    throw new ScanFailure("syntax error scanning complex number");
  }
  return $.complex(floatValue(real, type.size * 4), floatValue(sign + imag, type.size * 4));
}
