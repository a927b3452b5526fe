import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as strconv from "../../strconv/index.ts";
import { DecodeRune } from "../../unicode/utf8/index.ts";
import { SyntaxError } from "./errors.ts";
import {
  backslash,
  closeBrace,
  closeBracket,
  colon,
  comma,
  isDigit,
  isSpace,
  minus,
  openBrace,
  openBracket,
  quote,
} from "./syntax.ts";

const maxDepth = 10_000;
export const unexpectedEnd = "unexpected end of JSON input";

/** What may come next. */
const value = 0;
const valueOrClose = 1;
const key = 2;
const keyOrClose = 3;
const separator = 4;
const commaOrClose = 5;
const restOfString = 6;
const restOfKey = 7;

/** From Go 1.27 a fault is in a whole character, and before that in a byte. */
function faultyBytes(data: Uint8Array, at: number): Uint8Array {
  return data.subarray(at, at + (isSince(27) ? DecodeRune($.bytes(data.slice(at, at + 4)))[1] : 1));
}

/** Go 1.26 reads the end of the input as a space. */
export function invalidCharacter(data: Uint8Array, at: number, context: string): string {
  const byte = data[at] ?? 0x20;
  const character = isSince(27) ? $.decode(faultyBytes(data, at)) : String.fromCharCode(byte);
  const escaped = byte === quote ? '"' : byte === 0x27 ? "\\'" : strconv.Quote(character).slice(1, -1);
  return `invalid character '${escaped}'${context && " "}${context}`;
}

/** Checks the syntax of one value, which may arrive in pieces. */
export class Scanner {
  /** The end of the value, the faulty byte, or the place to go on from. */
  position = 0;
  problem = "";
  /** Just after the fault, or where the input was found to have ended. */
  faultEnd = 0;
  private expecting = value;
  /** The closing bracket of each open array and object. */
  private readonly closers: number[] = [];

  /** `data` is all that has arrived. False means a problem, or that more is needed. */
  scan(data: Uint8Array, isAll: boolean): boolean {
    const { closers } = this;
    let { position: at, expecting } = this;
    while (expecting !== commaOrClose || closers.length > 0) {
      if (expecting >= restOfString) {
        if ((at = this.string(data, at, isAll)) < 0) break;
        expecting = expecting === restOfKey ? separator : commaOrClose;
        continue;
      }
      if (at === data.length) {
        at = this.stop(at);
        break;
      }
      const byte = data[at];
      if (isSpace(byte)) at++;
      else if (expecting === commaOrClose) {
        const closer = closers[closers.length - 1];
        if (byte === closer) closers.pop();
        else if (byte === comma) expecting = closer === closeBrace ? key : value;
        else {
          at = this.fail(
            data,
            at,
            closer === closeBrace ? "after object key:value pair" : "after array element",
          );
          break;
        }
        at++;
      } else if (expecting === separator) {
        if ((at = byte === colon ? at + 1 : this.fail(data, at, "after object key")) < 0) break;
        expecting = value;
      } else if (byte === quote) {
        expecting = expecting >= key ? restOfKey : restOfString;
        at++;
      } else if (
        expecting === keyOrClose ? byte === closeBrace : expecting === valueOrClose && byte === closeBracket
      ) {
        expecting = commaOrClose;
      } else if (expecting >= key) {
        at = this.fail(data, at, "looking for beginning of object key string");
        break;
      } else if (byte === openBrace || byte === openBracket) {
        const depth = closers.push(byte === openBrace ? closeBrace : closeBracket);
        if ((at = depth > maxDepth ? this.failInDepth(data, at) : at + 1) < 0) break;
        expecting = byte === openBrace ? keyOrClose : valueOrClose;
      } else {
        at = byte === minus || isDigit(byte) ? this.number(data, at, isAll) : this.word(data, at, isAll);
        if (at < 0) break;
        expecting = commaOrClose;
      }
    }
    this.expecting = expecting;
    if (at >= 0) this.position = at;
    return at >= 0;
  }

  // Each of these gives the position after its token, or -1 when scanning must stop.

  private stop(position: number): -1 {
    this.position = this.faultEnd = position;
    return -1;
  }

  private fail(data: Uint8Array, at: number, context: string): -1 {
    if (at >= data.length && isSince(27)) return this.stop(data.length);
    this.problem = invalidCharacter(data, at, context);
    return this.stopAfter(at, faultyBytes(data, at).length);
  }

  private stopAfter(at: number, size: number): -1 {
    this.stop(at);
    this.faultEnd += size;
    return -1;
  }

  /** `at` is the first byte that cannot be part of the escape at `start`. */
  private failInEscape(data: Uint8Array, start: number, at: number, context: string): -1 {
    if (!isSince(27)) return this.fail(data, at, context);
    if (at === data.length) return this.stop(start);
    const escape = data.subarray(start, start + (at > start + 1 ? 6 : 2));
    const text = $.decode(escape);
    this.problem = `invalid escape sequence ${/^[!-_a-~]*$/.test(text) ? `\`${text}\`` : strconv.Quote(text)} in string`;
    return this.stopAfter(start, escape.length);
  }

  private failInDepth(data: Uint8Array, at: number): -1 {
    this.fail(data, at, "exceeded max depth");
    if (isSince(27)) this.problem = "exceeded max depth";
    return -1;
  }

  private string(data: Uint8Array, at: number, isAll: boolean): number {
    for (; at < data.length; at++) {
      const byte = data[at];
      if (byte === quote) return at + 1;
      if (byte < 0x20) return this.fail(data, at, isSince(27) ? "in string" : "in string literal");
      if (byte !== backslash) continue;
      const start = at++;
      if (at === data.length && !isAll) return this.stop(start);
      if (data[at] === 0x75) {
        while (at < start + 5) {
          if (++at === data.length && !isAll) return this.stop(start);
          const lower = data[at] | 0x20;
          if (!isDigit(data[at]) && (lower < 0x61 || lower > 0x66))
            return this.failInEscape(data, start, at, "in \\u hexadecimal character escape");
        }
      } else if (!'"\\/bfnrt'.includes(String.fromCharCode(data[at])))
        return this.failInEscape(data, start, at, "in string escape code");
    }
    return this.stop(at);
  }

  private number(data: Uint8Array, start: number, isAll: boolean): number {
    let from = data[start] === minus ? start + 1 : start;
    let at = data[from] === 0x30 ? from + 1 : endOfDigits(data, from);
    let context = "in numeric literal";
    if (at > from && data[at] === 0x2e) {
      at = endOfDigits(data, (from = at + 1));
      context = "after decimal point in numeric literal";
    }
    if (at > from && (data[at] | 0x20) === 0x65) {
      at = endOfDigits(data, (from = at + (data[at + 1] === minus || data[at + 1] === 0x2b ? 2 : 1)));
      context = "in exponent of numeric literal";
    }
    if (at === data.length && !isAll) return this.stop(start);
    if (at > from) return at;
    if (!isSince(27)) return this.fail(data, at, context);
    return at >= data.length ? this.stop(start) : this.fail(data, at, "in numeric literal");
  }

  private word(data: Uint8Array, start: number, isAll: boolean): number {
    const word =
      data[start] === 0x74 ? "true" : data[start] === 0x66 ? "false" : data[start] === 0x6e ? "null" : "";
    if (word === "") return this.fail(data, start, "looking for beginning of value");
    for (let i = 1; i < word.length; i++) {
      if (start + i === data.length && !isAll) return this.stop(start);
      if (data[start + i] !== word.charCodeAt(i))
        return this.fail(data, start + i, `in literal ${word} (expecting '${word[i]}')`);
    }
    return start + word.length;
  }
}

function endOfDigits(data: Uint8Array, at: number): number {
  while (at < data.length && isDigit(data[at])) at++;
  return at;
}

/** The fault in what should be exactly one value. */
export function findFault(data: Uint8Array): SyntaxError | null {
  const scanner = new Scanner();
  if (!scanner.scan(data, true))
    return new SyntaxError({ msg: scanner.problem || unexpectedEnd, Offset: BigInt(scanner.faultEnd) });
  let at = scanner.position;
  while (at < data.length && isSpace(data[at])) at++;
  if (at === data.length) return null;
  const msg = invalidCharacter(data, at, "after top-level value");
  return new SyntaxError({ msg, Offset: BigInt(at + faultyBytes(data, at).length) });
}

export function Valid(data: $.Slice<number>): boolean {
  return findFault($.view(data)) === null;
}
