// The values of rune and string literals that the scanner has accepted.

const SIMPLE_ESCAPES: Record<string, number> = { a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11 };
const ESCAPE_OR_NON_ASCII = /\\(?:[0-7]{3}|x..|u....|U........|.)|[^\0-\x7f]/gu;
const NON_ASCII = /[^\0-\x7f]/gu;

function escapeValue(escape: string): number {
  const letter = escape[1];
  if (escape.length === 2) return SIMPLE_ESCAPES[letter] ?? letter.charCodeAt(0);
  return letter <= "7" ? parseInt(escape.slice(1), 8) : parseInt(escape.slice(2), 16);
}

function utf8(rune: number): string {
  const tail = (shift: number): number => 0x80 | ((rune >> shift) & 0x3f);
  if (rune < 0x80) return String.fromCharCode(rune);
  if (rune < 0x800) return String.fromCharCode(0xc0 | (rune >> 6), tail(0));
  if (rune < 0x10000) return String.fromCharCode(0xe0 | (rune >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (rune >> 18), tail(12), tail(6), tail(0));
}

function characterBytes(character: string): string {
  return utf8(character.codePointAt(0)!);
}

/** The bytes of a quoted or raw string literal, one code unit for each. */
export function stringValue(text: string): string {
  const body = text.slice(1, -1);
  if (text[0] === "`") return body.replaceAll("\r", "").replace(NON_ASCII, characterBytes);
  return body.replace(ESCAPE_OR_NON_ASCII, (piece) => {
    if (piece[0] !== "\\") return characterBytes(piece);
    const value = escapeValue(piece);
    return piece[1] === "u" || piece[1] === "U" ? utf8(value) : String.fromCharCode(value);
  });
}

export function runeValue(text: string): number {
  return text[1] === "\\" ? escapeValue(text.slice(1, -1)) : text.codePointAt(1)!;
}
