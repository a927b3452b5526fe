// Matches runs of tokens against the grammar. Ohm keeps a table for every token of its input, so the inside
// of a long list is postponed and matched in batches: memory then stays flat however long the list is.
import { buildTree, type TreeSource } from "./build.ts";
import { explainFailure, match } from "./engine.ts";
import { MAX_STATEMENT_TOKENS } from "./limits.ts";
import { unexpectedToken } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { codeOf, type Token, type Tokens } from "./tokens.ts";

const BATCH_TOKENS = 400;
/** Lists nested deeper are postponed too, because Ohm takes some fifty stack frames for each level. */
const BATCH_DEPTH = 16;
const POSTPONED = codeOf("<postponed>");
const OPEN_BRACE = codeOf("{");
const OPEN_PARENTHESIS = codeOf("(");
const GROUP_KEYWORDS = new Set(["import", "const", "type", "var"].map(codeOf));

/** Ends the parsing of one top-level declaration. */
export class SyntaxFailure extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

interface Input {
  /** One code unit for each token. */
  text: string;
  /** The token at each index of `text`, and then the one that follows. */
  tokenAt: Token[];
}

export class Matcher {
  readonly #tokens: Tokens;
  readonly #partners: Int32Array;
  readonly #problems: Problem[];

  constructor(tokens: Tokens, partners: Int32Array, problems: Problem[]) {
    this.#tokens = tokens;
    this.#partners = partners;
    this.#problems = problems;
  }

  /** What the actions make of the tokens from `first` up to `limit`. */
  parse(rule: string, first: Token, limit: Token): unknown {
    const input = this.#input(first, limit);
    const tree = match(input.text, rule);
    if (typeof tree === "number") throw this.#failure(rule, input, tree);
    return buildTree(tree, this.#treeSource(input));
  }

  /** The first token from `first` on, outside brackets, that `stops` accepts; or `limit`. */
  seek(first: Token, limit: Token, stops: (token: Token) => boolean): Token {
    let token = first;
    while (token < limit && !stops(token)) token = (this.#partners[token] || token) + 1;
    return Math.min(token, limit);
  }

  #isList(opener: Token): boolean {
    const { codes } = this.#tokens;
    return (
      codes[opener] === OPEN_BRACE ||
      (codes[opener] === OPEN_PARENTHESIS && GROUP_KEYWORDS.has(codes[opener - 1]))
    );
  }

  #input(first: Token, limit: Token, longestList = BATCH_TOKENS): Input {
    const { codes } = this.#tokens;
    const units: number[] = [];
    const tokenAt: Token[] = [];
    const closers: Token[] = [];
    for (let token = first; token < limit; token++) {
      units.push(codes[token]);
      tokenAt.push(token);
      while (closers.length > 0 && closers[closers.length - 1] <= token) closers.pop();
      const closer = this.#partners[token];
      if (closer <= token + 1) continue;
      const tooDeep = closers.push(closer) > BATCH_DEPTH;
      if (!(tooDeep || closer - token - 1 > longestList) || !this.#isList(token)) continue;
      units.push(POSTPONED);
      tokenAt.push(token + 1);
      token = closer - 1;
    }
    tokenAt.push(limit);
    // A long chain of short blocks, as in a generated `else if`.
    if (units.length > 10 * BATCH_TOKENS && longestList > 0) return this.#input(first, limit, 0);
    if (units.length > MAX_STATEMENT_TOKENS) {
      const message = `statement is too long: go2ts's limit is ${MAX_STATEMENT_TOKENS} tokens`;
      throw new SyntaxFailure({ pos: this.#tokens.pos(first), message });
    }
    let text = "";
    for (let at = 0; at < units.length; at += 1024)
      text += String.fromCharCode(...units.slice(at, at + 1024));
    return { text, tokenAt };
  }

  #treeSource({ text, tokenAt }: Input): TreeSource {
    return {
      tokens: this.#tokens,
      problems: this.#problems,
      text,
      tokenAt,
      parsePostponed: (rule, first) => this.#parseList(rule, first),
    };
  }

  #parseList(rule: string, start: Token): unknown[] {
    const tokens = this.#tokens;
    const end = this.#partners[start - 1];
    const separator = rule.includes(" , ") ? "," : ";";
    const startsItem = rule.endsWith("Clauses")
      ? (token: Token): boolean => ["case", "default"].includes(tokens.spelling(token))
      : (token: Token): boolean => tokens.spelling(token - 1) === separator;
    const items: unknown[] = [];
    let size = BATCH_TOKENS;
    for (let first = start; first < end;) {
      const limit = this.seek(first, end, (token) => token - first >= size && startsItem(token));
      const input = this.#input(first, limit);
      const tree = match(input.text, rule);
      if (tree === input.text.length && limit < end) {
        // The batch ended at a semicolon in the header of an `if`, `for` or `switch`.
        size = limit - first + 1;
        continue;
      }
      if (typeof tree === "number") throw this.#failure(rule, input, tree);
      for (const item of buildTree(tree, this.#treeSource(input)) as unknown[]) items.push(item);
      first = limit;
      size = BATCH_TOKENS;
    }
    return items;
  }

  #failure(rule: string, { text, tokenAt }: Input, index: number): SyntaxFailure {
    const { expectations, singles } = explainFailure(text, rule, index);
    // An error inside a postponed list comes earlier in the file.
    for (const [at, listRule] of singles) {
      if (text.charCodeAt(at) === POSTPONED) this.#parseList(listRule, tokenAt[at]);
    }
    return new SyntaxFailure(unexpectedToken(this.#tokens, tokenAt[index], expectations));
  }
}
