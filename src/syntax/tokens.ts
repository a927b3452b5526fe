import type { Comment } from "./ast.ts";
import { SPELLINGS } from "./grammar.generated.ts";
import type { Pos, SourceFile } from "./source.ts";

/** An index into a file's `Tokens`. */
export type Token = number;

/** The code of each keyword, operator and `<class>` of token that the grammar mentions. */
export const CODES: ReadonlyMap<string, number> = new Map(
  SPELLINGS.map((spelling, code) => [spelling, code]),
);

export function codeOf(spelling: string): number {
  return CODES.get(spelling)!;
}

/** A file's tokens as parallel arrays. The last is `<end>`. */
export class Tokens {
  readonly source: SourceFile;
  readonly comments: Comment[] = [];
  /** The directive lines that come just before a token. */
  readonly directives = new Map<Token, string[]>();
  count = 0;
  codes = new Uint8Array(256);
  #bounds = new Int32Array(512);

  constructor(source: SourceFile) {
    this.source = source;
  }

  add(code: number, startOffset: number, endOffset: number): void {
    if (this.count === this.codes.length) this.#grow();
    this.codes[this.count] = code;
    this.#bounds[2 * this.count] = startOffset;
    this.#bounds[2 * this.count + 1] = endOffset;
    this.count++;
  }

  #grow(): void {
    const codes = new Uint8Array(4 * this.count);
    const bounds = new Int32Array(8 * this.count);
    codes.set(this.codes);
    bounds.set(this.#bounds);
    this.codes = codes;
    this.#bounds = bounds;
  }

  pos(token: Token): Pos {
    return this.source.base + this.#bounds[2 * token];
  }

  end(token: Token): Pos {
    return this.source.base + this.#bounds[2 * token + 1];
  }

  /** As in the source; empty for an inserted semicolon. */
  text(token: Token): string {
    return this.source.text.slice(this.#bounds[2 * token], this.#bounds[2 * token + 1]);
  }

  /** As in the grammar. */
  spelling(token: Token): string {
    return SPELLINGS[this.codes[token]];
  }

  /** As in the Go compiler's "unexpected ..." messages. */
  describe(token: Token): string {
    const spelling = this.spelling(token);
    if (this.pos(token) === this.source.base + this.source.text.length) return "EOF";
    if (spelling === ";") return this.text(token) ? "semicolon" : "newline";
    if (spelling === ",") return "comma";
    if (spelling === "<identifier>") return `name ${this.text(token)}`;
    if (/^<\w/.test(spelling)) return `literal ${abbreviate(this.text(token))}`;
    return /^\w/.test(spelling) ? `keyword ${spelling}` : spelling;
  }
}

/** Keeps quoted source to one short line. */
export function abbreviate(text: string): string {
  const head = /^[^\r\n]{0,80}/u.exec(text)![0];
  return head === text ? text : `${head}…`;
}
