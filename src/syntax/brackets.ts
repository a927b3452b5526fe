import { MAX_NESTING } from "./limits.ts";
import { codeOf, type Token, type Tokens } from "./tokens.ts";

const CLOSER_OF = new Map(["()", "[]", "{}"].map(([open, close]) => [codeOf(open), codeOf(close)]));
const CLOSERS = new Set(CLOSER_OF.values());
const PREFIXES = new Set("* & + - ! ^ ~ <- [ chan func map".split(" ").map(codeOf));
const PARENTHESIS = codeOf("(");

export interface Brackets {
  /** For an opening bracket, its closing one, or else the token at which that was missed. Otherwise 0. */
  partners: Int32Array;
  /** The first token past the limit on nesting. */
  tooDeep?: Token;
}

export function pairBrackets({ codes, count }: Tokens): Brackets {
  const partners = new Int32Array(count);
  const open: Token[] = [];
  const outerPrefixes: number[] = [];
  let prefixes = 0;
  const abandonOpen = (token: Token): void => {
    for (const opener of open.splice(0)) partners[opener] = token;
    outerPrefixes.length = prefixes = 0;
  };

  for (let token = 0; token < count; token++) {
    const code = codes[token];
    if (PREFIXES.has(code)) prefixes++;
    else if (code !== PARENTHESIS) prefixes = 0;
    if (prefixes > MAX_NESTING) return { partners, tooDeep: token };
    if (CLOSER_OF.has(code)) {
      if (open.push(token) > MAX_NESTING) return { partners, tooDeep: token };
      outerPrefixes.push(prefixes);
      prefixes = 0;
    } else if (CLOSERS.has(code)) {
      if (open.length > 0 && CLOSER_OF.get(codes[open[open.length - 1]]) === code) {
        partners[open.pop()!] = token;
        prefixes = outerPrefixes.pop()!;
      } else abandonOpen(token);
    }
  }
  abandonOpen(count - 1);
  return { partners };
}
