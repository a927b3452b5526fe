import * as $ from "../../../runtime/index.ts";
import * as strconv from "../../strconv/index.ts";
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

/** What may come next. */
const value = 0;
const valueOrClose = 1;
const key = 2;
const keyOrClose = 3;
const separator = 4;
const commaOrClose = 5;
const restOfString = 6;
const restOfKey = 7;

export function invalidCharacter(byte: number, context: string): string {
  const escaped =
    byte === quote ? '"' : byte === 0x27 ? "\\'" : strconv.Quote(String.fromCharCode(byte)).slice(1, -1);
  return `invalid character '${escaped}'${context && " "}${context}`;
}

/** Checks the syntax of one value, which may arrive in pieces. */
export class Scanner {
  /** The end of the value, the faulty byte, or the place to go on from. */
  position = 0;
  problem = "";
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
        if ((at = depth > maxDepth ? this.fail(data, at, "exceeded max depth") : at + 1) < 0) break;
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
    this.position = position;
    return -1;
  }

  /** Go reads the end of the input as a space. */
  private fail(data: Uint8Array, at: number, context: string): -1 {
    this.problem = invalidCharacter(data[at] ?? 0x20, context);
    return this.stop(at);
  }

  private string(data: Uint8Array, at: number, isAll: boolean): number {
    for (; at < data.length; at++) {
      const byte = data[at];
      if (byte === quote) return at + 1;
      if (byte < 0x20) return this.fail(data, at, "in string literal");
      if (byte !== backslash) continue;
      const start = at++;
      if (at === data.length && !isAll) return this.stop(start);
      if (data[at] === 0x75) {
        while (at < start + 5) {
          if (++at === data.length && !isAll) return this.stop(start);
          const lower = data[at] | 0x20;
          if (!isDigit(data[at]) && (lower < 0x61 || lower > 0x66))
            return this.fail(data, at, "in \\u hexadecimal character escape");
        }
      } else if (!'"\\/bfnrt'.includes(String.fromCharCode(data[at])))
        return this.fail(data, at, "in string escape code");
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
    return at > from ? at : this.fail(data, at, context);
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
  let msg: string;
  if (scanner.scan(data, true)) {
    while (scanner.position < data.length && isSpace(data[scanner.position])) scanner.position++;
    if (scanner.position === data.length) return null;
    msg = invalidCharacter(data[scanner.position], "after top-level value");
  } else msg = scanner.problem || "unexpected end of JSON input";
  return new SyntaxError({ msg, Offset: BigInt(Math.min(scanner.position + 1, data.length)) });
}

export function Valid(data: $.Slice<number>): boolean {
  return findFault($.view(data)) === null;
}
