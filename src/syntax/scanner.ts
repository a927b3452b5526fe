import { characterHint, describeCharacter } from "./characters.ts";
import { MAX_ERRORS } from "./limits.ts";
import type { Problem } from "./problem.ts";
import { type Report, scanNumber, scanQuoted } from "./scan-literals.ts";
import type { SourceFile } from "./source.ts";
import { CODES, codeOf, Tokens } from "./tokens.ts";

const END = codeOf("<end>");
const IDENTIFIER = codeOf("<identifier>");
const SEMICOLON = codeOf(";");
const ENDS_STATEMENT = new Set(
  "<identifier> <int> <float> <imaginary> <rune> <string> break continue fallthrough return ++ -- ) ] }"
    .split(" ")
    .map(codeOf),
);
const OPERATOR = /(?:<<|>>|&\^|[*/%^=!:])=?|\.\.\.|<-|&&|\|\||\+\+|--|[+\-&|<>]=?|[()[\]{},;.~]/y;
const NON_ASCII = /[^\0-\x7f]/gu;
const DIRECTIVE = /^\/\/go(2ts)?:/;
const BOM = "\ufeff";

function isDigit(unit: number): boolean {
  return unit >= 0x30 && unit <= 0x39;
}

/** Like Go, takes anything beyond ASCII as part of a name, and complains afterwards. */
function startsName(unit: number): boolean {
  return (unit >= 0x61 && unit <= 0x7a) || (unit >= 0x41 && unit <= 0x5a) || unit === 0x5f || unit >= 0x80;
}

/** Splits a file into tokens, inserting semicolons and setting comments aside. */
export class Scanner {
  readonly tokens: Tokens;
  readonly problems: Problem[] = [];
  readonly #text: string;
  #at: number;
  #wantsSemicolon = false;

  constructor(source: SourceFile) {
    this.tokens = new Tokens(source);
    this.#text = source.text;
    this.#at = source.text.startsWith(BOM) ? 1 : 0;
  }

  scanAll(): Tokens {
    while (this.next() !== END);
    const nul = this.#text.indexOf("\0");
    if (nul >= 0) this.#report(nul, "invalid NUL character");
    const bom = this.#text.indexOf(BOM, 1);
    if (bom >= 0) this.#report(bom, "invalid BOM in the middle of the file", characterHint(BOM));
    return this.tokens;
  }

  /** Adds one token, and returns its code. */
  next(): number {
    const text = this.#text;
    for (;;) {
      const start = this.#at;
      if (start >= text.length) return this.#add(this.#wantsSemicolon ? SEMICOLON : END, start);
      const unit = text.charCodeAt(start);
      if (unit === 0x0a && this.#wantsSemicolon) return this.#add(SEMICOLON, start);
      if (unit === 0x20 || unit === 0x09 || unit === 0x0a || unit === 0x0d) this.#at++;
      else if (startsName(unit)) return this.#name(start);
      else if (isDigit(unit) || (unit === 0x2e && isDigit(text.charCodeAt(start + 1)))) {
        const { spelling, end } = scanNumber(text, start, this.#report);
        return this.#add(codeOf(spelling), end);
      } else if (unit === 0x22 || unit === 0x27) {
        return this.#add(
          codeOf(unit === 0x22 ? "<string>" : "<rune>"),
          scanQuoted(text, start, this.#report),
        );
      } else if (unit === 0x60) {
        return this.#add(codeOf("<string>"), this.#endAfter("`", start + 1, "string not terminated"));
      } else if (unit === 0x2f && text[start + 1] === "/") {
        this.#lineComment(start);
      } else if (unit === 0x2f && text[start + 1] === "*") {
        const end = this.#endAfter("*/", start + 2, "comment not terminated");
        if (this.#wantsSemicolon && text.slice(start, end).includes("\n")) return this.#add(SEMICOLON, start);
        this.#comment(start, end);
      } else {
        OPERATOR.lastIndex = start;
        if (OPERATOR.test(text))
          return this.#add(codeOf(text.slice(start, OPERATOR.lastIndex)), OPERATOR.lastIndex);
        this.#invalidCharacter(this.#at++);
      }
    }
  }

  readonly #report: Report = (offset, message, hint) => {
    if (this.problems.length >= MAX_ERRORS) return;
    this.problems.push({ pos: this.tokens.source.base + offset, message, ...(hint && { hint }) });
  };

  #add(code: number, end: number): number {
    this.tokens.add(code, this.#at, end);
    this.#at = end;
    this.#wantsSemicolon = ENDS_STATEMENT.has(code);
    return code;
  }

  #endAfter(closer: string, from: number, unterminated: string): number {
    const found = this.#text.indexOf(closer, from);
    if (found >= 0) return found + closer.length;
    this.#report(this.#at, unterminated);
    return this.#text.length;
  }

  #name(start: number): number {
    const text = this.#text;
    let end = start;
    let allUnits = 0;
    for (let unit = text.charCodeAt(end); startsName(unit) || isDigit(unit); unit = text.charCodeAt(++end)) {
      allUnits |= unit;
    }
    const name = text.slice(start, end);
    if (allUnits >= 0x80) this.#checkName(name, start);
    return this.#add(CODES.get(name) ?? IDENTIFIER, end);
  }

  #checkName(name: string, start: number): void {
    for (const { 0: character, index } of name.matchAll(NON_ASCII)) {
      if (character === BOM || /\p{L}/u.test(character)) continue;
      const described = describeCharacter(character);
      if (!/\p{Nd}/u.test(character)) {
        return this.#report(
          start + index,
          `invalid character ${described} in identifier`,
          characterHint(character),
        );
      }
      if (index === 0) return this.#report(start, `identifier cannot begin with digit ${described}`);
    }
  }

  #invalidCharacter(offset: number): void {
    const character = this.#text[offset];
    if (character === "\0") return;
    this.#report(offset, `invalid character ${describeCharacter(character)}`, characterHint(character));
  }

  #comment(start: number, end: number): string {
    const { base } = this.tokens.source;
    const text = this.#text.slice(start, end).replaceAll("\r", "");
    this.tokens.comments.push({ pos: base + start, end: base + end, text });
    this.#at = end;
    return text;
  }

  #lineComment(start: number): void {
    const text = this.#text;
    const newline = text.indexOf("\n", start);
    const lineEnd = newline < 0 ? text.length : newline;
    const comment = this.#comment(start, text[lineEnd - 1] === "\r" ? lineEnd - 1 : lineEnd);
    if (!DIRECTIVE.test(comment) || text.slice(text.lastIndexOf("\n", start) + 1, start).trim()) return;
    const { directives, count } = this.tokens;
    if (!directives.has(count)) directives.set(count, []);
    directives.get(count)!.push(comment.slice(2).trimEnd());
  }
}
