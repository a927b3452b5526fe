// A compare-and-swap of the value that was just loaded cannot fail, as nothing else ran in between. If something did,
// then the loop has waited.
import { operatedOn } from "../../analyse/calls/places.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Variable } from "../../ir/program.ts";
import { constantInteger, storageOf } from "../../ir/queries.ts";
import type { For, Stmt, Target } from "../../ir/statements.ts";
import { targetsOf } from "../../ir/usage.ts";
import { callsWith } from "../../ir/go/waits.ts";
import { contains, inspect } from "../../ir/walk.ts";

/** A variable may be given a value that mentions it. */
const MAX_DEPTH = 12;

/** Whether every way through the body leaves the loop, given that such swaps succeed. */
export function retriesOnce({ body, target }: For): boolean {
  return new Round(target).leaves(body);
}

class Round {
  readonly #loop: Target;
  /** What each variable was last given in this round. */
  readonly #given = new Map<Variable | undefined, Expr>();

  constructor(loop: Target) {
    this.#loop = loop;
  }

  leaves(body: Stmt[]): boolean {
    for (const stmt of body) {
      if (stmt.kind === "return" || (stmt.kind === "break" && stmt.target === this.#loop)) return true;
      const ways = this.#waysThrough(stmt);
      if (ways?.every((way) => this.leaves(way))) return true;
      const run = ways?.flat() ?? stmt;
      if (contains(run, (code) => code.kind === "continue" && code.target === this.#loop)) return false;
      inspect(run, (code) => targetsOf(code).forEach((place) => this.#given.delete(storageOf(place))));
      this.#note(stmt);
    }
    return false;
  }

  #waysThrough(stmt: Stmt): Stmt[][] | undefined {
    if (stmt.kind !== "if") return stmt.kind === "block" && !stmt.target ? [stmt.body] : undefined;
    const known = this.#outcome(stmt.condition);
    return known === undefined ? [stmt.then, stmt.else] : [known ? stmt.then : stmt.else];
  }

  #note(stmt: Stmt): void {
    if (stmt.kind === "declare" && stmt.variables.length === stmt.values.length)
      stmt.variables.forEach((variable, index) =>
        this.#given.set(variable, this.#resolve(stmt.values[index])),
      );
    else if (stmt.kind === "assign" && stmt.targets.length === 1 && stmt.targets[0].kind === "variable")
      this.#given.set(stmt.targets[0].variable, this.#resolve(stmt.values[0]));
  }

  #resolve(value: Expr): Expr {
    if (value.kind === "convert") return this.#resolve(value.operand);
    if (value.kind === "variable") return this.#given.get(value.variable) ?? value;
    if (value.kind !== "sequence") return value;
    for (const step of value.steps) this.#note(step);
    return this.#resolve(value.value);
  }

  #outcome(written: Expr, depth = 0): boolean | undefined {
    const test = this.#resolve(written);
    if (depth > MAX_DEPTH) return undefined;
    if (test.kind === "call" && callsWith(test, "swaps")) {
      const old = this.#resolve(test.args.at(-2)!);
      const isLoad = old.kind === "call" && callsWith(old, "polls");
      return (isLoad && this.#isSame(operatedOn(old), operatedOn(test), depth)) || undefined;
    }
    if (test.kind === "unary" && test.operator === "!")
      return this.#outcome(test.operand, depth + 1) ? false : undefined;
    if (test.kind !== "binary" || (test.operator !== "||" && test.operator !== "&&")) return undefined;
    const decisive = test.operator === "||";
    return [test.left, test.right].some((side) => this.#outcome(side, depth + 1) === decisive)
      ? decisive
      : undefined;
  }

  #isSame(first: Expr | undefined, second: Expr | undefined, depth: number): boolean {
    if (!first || !second || depth > MAX_DEPTH) return false;
    const [a, b] = [this.#resolve(first), this.#resolve(second)];
    if (a === b) return true;
    if (a.kind === "variable") return b.kind === "variable" && a.variable === b.variable;
    if (a.kind === "constant") return b.kind === "constant" && constantInteger(a) === constantInteger(b);
    if (a.kind === "field" && (b.kind !== "field" || a.field !== b.field)) return false;
    if (a.kind === "index" && (b.kind !== "index" || !this.#isSame(a.index, b.index, depth + 1)))
      return false;
    const isPath = a.kind === "field" || a.kind === "index" || a.kind === "deref" || a.kind === "address";
    return isPath && a.kind === b.kind && this.#isSame(a.operand, (b as typeof a).operand, depth + 1);
  }
}
