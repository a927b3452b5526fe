import * as $ from "../../runtime/index.ts";
import { ErrSyntax } from "./number-error.ts";

interface Character {
  value: number;
  multibyte: boolean;
  end: number;
}

const escapes =
  /\\(?:([abtnvfr])|([\\'"])|x([\da-fA-F]{2})|([0-3][0-7]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8}))/y;

function isSurrogate(r: number): boolean {
  return r >= 0xd800 && r <= 0xdfff;
}

/** Reads one character or escape of a literal that `quote` encloses. */
function readCharacter(s: string, start: number, quote: string): Character | null {
  const first = s.codePointAt(start);
  if (first === undefined || (s[start] === quote && (quote === '"' || quote === "'"))) return null;
  if (s[start] !== "\\") {
    return {
      value: isSurrogate(first) ? 0xfffd : first,
      multibyte: first >= 0x80,
      end: start + (first > 0xffff ? 2 : 1),
    };
  }
  escapes.lastIndex = start;
  const match = escapes.exec(s);
  if (match === null) return null;
  const [, control, literal, hex, octal, short, long] = match;
  const end = escapes.lastIndex;
  if (control) return { value: 7 + "abtnvfr".indexOf(control), multibyte: false, end };
  if (literal)
    return literal === "\\" || literal === quote
      ? { value: literal.charCodeAt(0), multibyte: false, end }
      : null;
  if (hex || octal) return { value: hex ? parseInt(hex, 16) : parseInt(octal, 8), multibyte: false, end };
  const value = parseInt(short ?? long, 16);
  return value > 0x10ffff || isSurrogate(value) ? null : { value, multibyte: true, end };
}

/** Reads the literal at the start of s. */
function readLiteral(s: string): { text: string; end: number } | null {
  const quote = s[0];
  if (quote === "`") {
    const end = s.indexOf("`", 1) + 1;
    return end === 0 ? null : { text: $.concat(...s.slice(1, end - 1).split("\r")), end };
  }
  if (quote !== '"' && quote !== "'") return null;
  const simple = /^"[^"\\\n\ud800-\udfff]*"/.exec(s)?.[0];
  if (simple) return { text: simple.slice(1, -1), end: simple.length };

  let text = "";
  let position = 1;
  let hasStrayBytes = false;
  while (s[position] !== quote) {
    const character = s[position] === "\n" ? null : readCharacter(s, position, quote);
    if (character === null || (quote === "'" && position > 1)) return null;
    const isByte = !character.multibyte && character.value >= 0x80;
    hasStrayBytes ||= isByte;
    text += String.fromCodePoint(isByte ? 0xdc00 + character.value : character.value);
    position = character.end;
  }
  return { text: hasStrayBytes ? $.decode($.encode(text)) : text, end: position + 1 };
}

export function Unquote(s: string): [string, $.error] {
  const literal = readLiteral(s);
  return literal?.end === s.length ? [literal.text, null] : ["", ErrSyntax];
}

export function QuotedPrefix(s: string): [string, $.error] {
  const literal = readLiteral(s);
  return literal ? [s.slice(0, literal.end), null] : ["", ErrSyntax];
}

export function UnquoteChar(
  s: string,
  quote: number,
): [value: number, multibyte: boolean, tail: string, err: $.error] {
  const character = readCharacter(s, 0, String.fromCharCode(quote));
  return character
    ? [character.value, character.multibyte, s.slice(character.end), null]
    : [0, false, "", ErrSyntax];
}
