import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as errors from "../../errors/error-string.ts";
import * as strconv from "../../strconv/index.ts";
import { isInteger } from "./fields.ts";
import type { Decode, Input } from "./input.ts";
import {
  closeBrace,
  closeBracket,
  isDigit,
  isNumber,
  minus,
  openBrace,
  openBracket,
  quote,
  startOfFalse,
  startOfNull,
  startOfTrue,
} from "./syntax.ts";
import { Number$type } from "./types.ts";

/** Gives undefined for text that is not a number of the type. */
export type NumberParser = (text: string) => number | bigint | string | undefined;

export function numberParser(type: $.Type): NumberParser | undefined {
  if (type === Number$type) return (text) => text;
  const bits = type.size * 8;
  if (type.kind.startsWith("float")) {
    return (text) => {
      const [value, err] = strconv.ParseFloat(text, bits);
      return err ? undefined : value;
    };
  }
  if (!isInteger(type)) return undefined;
  const signed = type.kind[0] === "i";
  const isBig = type.kind.endsWith("64");
  const limit = 2 ** (signed ? bits - 1 : bits);
  return (text) => {
    const short = shortInteger(text, signed);
    if (short >= -limit && short < limit) return isBig ? BigInt(short) : short;
    const [value, err] = signed ? strconv.ParseInt(text, 10, bits) : strconv.ParseUint(text, 10, bits);
    return err ? undefined : isBig ? value : signed ? $.toInt(value) : $.toUint(value);
  };
}

/** NaN unless the text is a few plain digits. */
function shortInteger(text: string, signed: boolean): number {
  const negative = signed && text.charCodeAt(0) === minus;
  let value = 0;
  let at = negative ? 1 : 0;
  if (text.length === at || text.length > 15) return NaN;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!isDigit(code)) return NaN;
    value = value * 10 + (code - 0x30);
  }
  return negative ? 0 - value : value;
}

export function storeNumber(
  input: Input,
  type: $.Type,
  parse: NumberParser,
  text: string,
  old: unknown,
): unknown {
  const value = parse(text);
  if (value === undefined) input.misfit(`number ${text}`, type, input.position);
  return value ?? old;
}

export function storeString(
  input: Input,
  type: $.Type,
  literal: string,
  value: string,
  old: unknown,
): unknown {
  if (type !== Number$type || isNumber(value)) return value;
  if (isSince(27)) input.misfit(`string ${literal}`, type, input.position, strconv.ErrSyntax);
  else
    input.stop(
      errors.New(`json: invalid number literal, trying to unmarshal ${strconv.Quote(literal)} into Number`),
    );
  return old;
}

/** For a value that the type has no use for: null changes nothing, and all else is an error. */
export function reject(input: Input, type: $.Type, old: unknown): unknown {
  if (input.peek() === startOfNull) input.skip();
  else input.mismatch(type);
  return old;
}

export function scalarDecoder(type: $.Type): Decode {
  const parse = numberParser(type);
  if (parse) {
    return (input, old) => {
      const code = input.peek();
      if (code === minus || isDigit(code)) return storeNumber(input, type, parse, input.source(), old);
      if (code !== quote || type !== Number$type) return reject(input, type, old);
      const start = input.position;
      const value = input.string();
      return storeString(input, type, input.text.slice(start, input.position), value, old);
    };
  }
  if (type.kind === "string")
    return (input, old) => (input.peek() === quote ? input.string() : reject(input, type, old));
  return (input, old) => {
    const code = input.peek();
    if (type.kind !== "bool" || (code !== startOfTrue && code !== startOfFalse))
      return reject(input, type, old);
    input.skip();
    return code === startOfTrue;
  };
}

function untypedLiteral(input: Input, code: number): unknown {
  if (code === quote) return input.string();
  const text = input.source();
  if (code !== minus && !isDigit(code)) return code === startOfNull ? null : code === startOfTrue;
  if (input.options.useNumber) return Number$type.box(text);
  const value = Number(text);
  if (Number.isFinite(value)) return $.float64.box(value);
  input.misfit(`number ${text}`, $.float64, input.position + (isSince(27) ? 0 : 1));
  return isSince(27) ? $.float64.box(0) : null;
}

/** Reads a value for an `any`. It keeps its own stack, since JSON may nest deeper than JavaScript's calls. */
export function decodeUntyped(input: Input): unknown {
  const first = input.peek();
  if (first !== openBrace && first !== openBracket) return untypedLiteral(input, first);

  const objectType = $.mapOf($.string, $.any);
  const open: (unknown[] | Map<string, unknown>)[] = [];
  const keys: string[] = [];
  for (;;) {
    let code = input.peek();
    let value: unknown;
    if (code === closeBrace || code === closeBracket) {
      input.position++;
      const done = open.pop()!;
      value = Array.isArray(done) ? $.any.slice.box($.slice(done, $.any)) : objectType.box(done);
    } else {
      if (open.length > 0 && !Array.isArray(open[open.length - 1])) {
        keys.push(input.string());
        code = input.peek();
      }
      if (code === openBrace || code === openBracket) {
        input.position++;
        open.push(code === openBrace ? new Map() : []);
        continue;
      }
      value = untypedLiteral(input, code);
    }
    if (open.length === 0) return value;
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(keys.pop()!, value);
  }
}
