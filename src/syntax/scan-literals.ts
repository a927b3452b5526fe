// Finds where a number, rune or string literal ends, and what is wrong with it.
import { describeCharacter } from "./characters.ts";

export type Report = (offset: number, message: string, hint?: string) => void;

const NUMBER = /(?:(0x)([\da-f_]*)(\.[\da-f_]*)?|(0[bo])?([\d_]*)(\.[\d_]*)?)(?:([ep])[+-]?([\d_]*))?(i)?/iy;
const BASES: Record<string, { name: string; badDigit?: RegExp }> = {
  "0x": { name: "hexadecimal" },
  "0o": { name: "octal", badDigit: /[89]/ },
  "0b": { name: "binary", badDigit: /[2-9]/ },
  "": { name: "decimal" },
};

export interface ScannedNumber {
  end: number;
  spelling: "<int>" | "<float>" | "<imaginary>";
}

export function scanNumber(text: string, start: number, report: Report): ScannedNumber {
  NUMBER.lastIndex = start;
  const match = NUMBER.exec(text)!;
  const imaginary = match[9] === "i";
  const literal = match[9] === "I" ? match[0].slice(0, -1) : match[0];
  const isFloat = Boolean(match[3] ?? match[6] ?? match[7]);
  const spelling = imaginary ? "<imaginary>" : isFloat ? "<float>" : "<int>";
  const fault = numberFault(match, spelling === "<int>");
  if (fault) report(start + fault[0], fault[1]);
  return { end: start + literal.length, spelling };
}

function numberFault(
  match: RegExpExecArray,
  isInteger: boolean,
): [offset: number, message: string] | undefined {
  const literal = match[0];
  const prefix = (match[1] ?? match[4] ?? "").toLowerCase();
  const whole = match[2] ?? match[5];
  const fraction = match[3] ?? match[6] ?? "";
  const exponent = match[7]?.toLowerCase();
  const mantissaEnd = prefix.length + whole.length + fraction.length;
  const hex = prefix === "0x";
  const { name, badDigit } = BASES[prefix || (isInteger && literal[0] === "0" ? "0o" : "")];

  if (fraction && prefix && !hex)
    return [prefix.length + whole.length, `invalid radix point in ${name} literal`];
  if (prefix && !/[^_.]/.test(whole + fraction)) return [mantissaEnd, `${name} literal has no digits`];
  if (exponent === "e" && prefix) return [mantissaEnd, `'${match[7]}' exponent requires decimal mantissa`];
  if (exponent === "p" && !hex) return [mantissaEnd, `'${match[7]}' exponent requires hexadecimal mantissa`];
  if (exponent && !/\d/.test(match[8])) return [literal.replace(/i$/i, "").length, "exponent has no digits"];
  if (hex && fraction && !exponent) return [mantissaEnd, "hexadecimal mantissa requires a 'p' exponent"];
  const digit = badDigit?.exec(literal);
  if (digit) return [digit.index, `invalid digit '${digit[0]}' in ${name} literal`];
  const separator = literal.search(hex ? /(?<![\da-fx])_|_(?![\da-f_])/i : /(?<![\dbo])_|_(?![\d_])/i);
  return separator >= 0 ? [separator, "'_' must separate successive digits"] : undefined;
}

const ESCAPE_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };

/** `start` is just past the backslash. Returns where the escape ends. */
function scanEscape(text: string, start: number, quote: string, report: Report): number {
  const letter = text[start];
  if (letter === undefined) return start;
  if (letter === quote || "abfnrtv\\".includes(letter)) return start + 1;
  const octal = letter >= "0" && letter <= "7";
  if (!octal && !ESCAPE_DIGITS[letter]) {
    report(start, "unknown escape");
    return start;
  }
  const radix = octal ? 8 : 16;
  const end = octal ? start + 3 : start + 1 + ESCAPE_DIGITS[letter];
  let value = 0;
  for (let at = octal ? start : start + 1; at < end; at++) {
    if (at === text.length) return at;
    const digit = parseInt(text[at], radix);
    if (Number.isNaN(digit)) {
      const character = JSON.stringify(String.fromCodePoint(text.codePointAt(at)!)).slice(1, -1);
      const quoted = character === "'" ? "\\'" : character.replace('\\"', '"');
      report(at, `invalid character '${quoted}' in ${octal ? "octal" : "hexadecimal"} escape`);
      return at;
    }
    value = value * radix + digit;
  }
  if (octal && value > 255) report(end, `octal escape value ${value} > 255`);
  else if (value > 0x10ffff || (value >= 0xd800 && value < 0xe000)) {
    const code =
      value > 0x10ffff
        ? `U+${value.toString(16).toUpperCase()}`
        : describeCharacter(String.fromCharCode(value));
    report(end, `escape is invalid Unicode code point ${code}`);
  }
  return end;
}

/** Scans a rune or an interpreted string, and returns where it ends. */
export function scanQuoted(text: string, start: number, report: Report): number {
  const quote = text[start];
  const isRune = quote === "'";
  let characters = 0;
  let at = start + 1;
  for (; text[at] !== quote; characters++) {
    if (at >= text.length) {
      report(start, isRune ? "rune literal not terminated" : "string not terminated");
      return at;
    }
    if (text[at] === "\n") {
      const curly = /[”’]/.test(text.slice(start, at));
      const hint = curly
        ? `a curly quote does not close it; Go needs the straight quote ${quote}`
        : undefined;
      report(at, isRune ? "newline in rune literal" : "newline in string", hint);
      return at;
    }
    if (text[at] === "\\") at = scanEscape(text, at + 1, quote, report);
    else at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  }
  if (isRune && characters === 0) report(at, "empty rune literal or unescaped '");
  if (isRune && characters > 1) report(start, "more than one character in rune literal");
  return at + 1;
}
