// Messages for characters that Go does not allow, most of which arrive by pasting from a web page.

const PASTED: [RegExp, string][] = [
  [/[“”„‟«»″]/, 'this is a curly quote; Go needs the straight quote "'],
  [/[‘’‚‛′´]/, "this is a curly quote; Go needs the straight quote '"],
  [/…/, "this is an ellipsis character; Go needs three dots ..."],
  [/[\u00a0\u2007\u202f]/, "this is a no-break space; replace it with a plain space"],
  [/\p{Zs}/u, "this is a typographic space; replace it with a plain space"],
  [/[\u0085\u2028\u2029]/, "this is a Unicode line separator; replace it with a plain newline"],
  [/[\p{Cf}\p{Cc}]/u, "this is an invisible character; delete it"],
  [/[\p{Pd}−]/u, "this is a typographic dash; Go needs the hyphen -"],
  [/[\uff01-\uff5e]/, "this is a full-width character; Go needs its ASCII form"],
  [/\p{M}/u, "this is a combining mark; Go needs the letter in composed form (NFC)"],
];

/** As Go's `%#U` prints it. */
export function describeCharacter(character: string): string {
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  return /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character) ? `${code} '${character}'` : code;
}

export function characterHint(character: string): string | undefined {
  return PASTED.find(([pattern]) => pattern.test(character))?.[1];
}
