import type { Ident } from "../ast.ts";
import { MAX_CHAIN } from "../limits.ts";
import type { Problem } from "../problem.ts";
import type { Pos } from "../source.ts";
import { abbreviate, type Token, type Tokens } from "../tokens.ts";

/**
 * Takes one argument for each part of its rule: an `Ident` or `BasicLit` for those tokens, a `Token` for any other,
 * what its action returned for a rule, an array for `x*`, and the value or undefined for `x?`.
 */
export type Action = (at: ActionContext, ...parts: never[]) => unknown;

/** The stretch of source that an action's rule matched. It is reused, so it is valid only during the call. */
export class ActionContext {
  readonly tokens: Tokens;
  readonly #problems: Problem[];
  first: Token = 0;
  /** The token after the last one matched. */
  next: Token = 0;

  constructor(tokens: Tokens, problems: Problem[]) {
    this.tokens = tokens;
    this.#problems = problems;
  }

  get pos(): Pos {
    return this.tokens.pos(this.first);
  }

  get end(): Pos {
    return this.tokens.end(this.next - 1);
  }

  get directives(): string[] | undefined {
    return this.tokens.directives.get(this.first);
  }

  ident(token: Token): Ident {
    const { tokens } = this;
    return { kind: "Ident", pos: tokens.pos(token), end: tokens.end(token), name: tokens.text(token) };
  }

  quote({ pos, end }: { pos: Pos; end: Pos }): string {
    return abbreviate(this.tokens.source.slice(pos, end));
  }

  error(pos: Pos, message: string): void {
    this.#problems.push({ pos, message });
  }

  syntaxError(pos: Pos, message: string): void {
    this.error(pos, `syntax error: ${message}`);
  }

  limitChain(length: number, what: string): void {
    if (length > MAX_CHAIN) this.error(this.pos, `too many ${what}: go2ts's limit is ${MAX_CHAIN}`);
  }
}
