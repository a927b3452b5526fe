// The characters and tokens of JSON.

import { isSince } from "../../../runtime/release.ts";

export const quote = 0x22;
export const comma = 0x2c;
export const minus = 0x2d;
export const colon = 0x3a;
export const openBracket = 0x5b;
export const backslash = 0x5c;
export const closeBracket = 0x5d;
export const openBrace = 0x7b;
export const closeBrace = 0x7d;
export const startOfFalse = 0x66;
export const startOfNull = 0x6e;
export const startOfTrue = 0x74;

export function isSpace(code: number): boolean {
  return code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d);
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isNumber(text: string): boolean {
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(text);
}

/** The position after the string that starts at `at`, in valid JSON. */
export function endOfString(text: string, at: number): number {
  for (let code = 0; code !== quote;) if ((code = text.charCodeAt(++at)) === backslash) at++;
  return at + 1;
}

const shortEscapes: Record<string, string | undefined> = {
  '"': '\\"',
  "\\": "\\\\",
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  // A lone surrogate stands for a byte that is not UTF-8.
  if (code >= 0xd800) return isSince(27) ? "\ufffd" : "\\ufffd";
  return shortEscapes[character] ?? "\\u" + code.toString(16).padStart(4, "0");
}

export function quoteString(text: string, escapeHTML: boolean): string {
  if (!/[^ !#-%'-;=?-[\]-\u2027\u202a-\ud7ff]/.test(text)) return `"${text}"`;
  const special = escapeHTML
    ? /[^ -\u{10ffff}]|["\\<>&\u2028\u2029\p{Cs}]/gu
    : /[^ -\u{10ffff}]|["\\\u2028\u2029\p{Cs}]/gu;
  return `"${text.replace(special, escapeCharacter)}"`;
}

export function escapeForHTML(text: string): string {
  return text.replace(/[<>&\u2028\u2029]/g, escapeCharacter);
}

export function escapeLineSeparators(text: string): string {
  return text.replace(/[\u2028\u2029]/g, escapeCharacter);
}

/** The value of a valid string literal. Stray bytes and unpaired escapes become U+FFFD. */
export function unquoteString(literal: string): string {
  const mend = (text: string): string => text.replace(/\p{Cs}/gu, "\ufffd");
  return mend(JSON.parse(mend(literal)) as string);
}
