import { IsGraphic, IsPrint } from "./printable.ts";

function isPrintableASCII(r: number): boolean {
  return r >= 0x20 && r < 0x7f;
}

function hex(n: number, width: number): string {
  return n.toString(16).padStart(width, "0");
}

function escapeRune(r: number, quote: string, isPlain: (r: number) => boolean): string {
  const character = String.fromCodePoint(r);
  if (character === quote || character === "\\") return `\\${character}`;
  if (isPlain(r)) return character;
  if (r >= 7 && r <= 13) return `\\${"abtnvfr"[r - 7]}`;
  const isStrayByte = r >= 0xdc80 && r <= 0xdcff;
  if (r < 0x80 || isStrayByte) return `\\x${hex(r & 0xff, 2)}`;
  return r < 0x10000 ? `\\u${hex(r, 4)}` : `\\U${hex(r, 8)}`;
}

function quoteWith(s: string, isPlain: (r: number) => boolean): string {
  return `"${s.replace(/[^ !#-[\]-~]/gu, (character) => escapeRune(character.codePointAt(0)!, '"', isPlain))}"`;
}

function quoteRuneWith(r: number, isPlain: (r: number) => boolean): string {
  const isValid = r >= 0 && r <= 0x10ffff && (r < 0xd800 || r > 0xdfff);
  return `'${escapeRune(isValid ? r : 0xfffd, "'", isPlain)}'`;
}

export function Quote(s: string): string {
  return quoteWith(s, IsPrint);
}

export function QuoteToASCII(s: string): string {
  return quoteWith(s, isPrintableASCII);
}

export function QuoteToGraphic(s: string): string {
  return quoteWith(s, IsGraphic);
}

export function QuoteRune(r: number): string {
  return quoteRuneWith(r, IsPrint);
}

export function QuoteRuneToASCII(r: number): string {
  return quoteRuneWith(r, isPrintableASCII);
}

export function QuoteRuneToGraphic(r: number): string {
  return quoteRuneWith(r, IsGraphic);
}

export function CanBackquote(s: string): boolean {
  return !/[^\t -~\x80-\u{10ffff}]|[`\ufeff\p{Cs}]/u.test(s);
}
