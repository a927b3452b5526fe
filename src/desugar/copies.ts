// Structs and arrays are values, and JavaScript's objects are not. Whatever keeps one gets a copy of its own: a variable,
// a parameter, a result, an element, a field, an interface or a channel. A store that a pointer could see overwrites.
import { isInterface } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import { Generics } from "../ir/generics.ts";
import { copyOf, use, zero } from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import type { Variable } from "../ir/program.ts";
import { holderOf } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { isEmptyAggregate, signatureOf } from "../ir/types.ts";
import { Usage } from "../ir/usage.ts";
import { rewrite, routinesIn } from "../ir/walk.ts";
import type { Desugaring } from "./context.ts";

export function lowerCopies({ generics, usage: source }: Desugaring): Step {
  return (declaration) => {
    let locals: Usage | undefined;
    const copying = new Copying(generics, (variable) =>
      (locals ??= source.within(declaration)).isShared(variable),
    );
    for (const routine of routinesIn(declaration)) {
      rewrite(routine, { expr: (expr) => copying.operands(expr), stmt: (stmt) => copying.statement(stmt) });
      routine.body.unshift(...copying.arrivals([...routine.params, routine.receiver]));
    }
  };
}

class Copying {
  readonly #generics: Generics;
  readonly #isShared: (variable: Variable) => boolean;

  constructor(generics: Generics, isShared: (variable: Variable) => boolean) {
    this.#generics = generics;
    this.#isShared = isShared;
  }

  #isValue(type: Type): boolean {
    return this.#generics.mayBeAggregate(type) && !isEmptyAggregate(type);
  }

  #own(value: Expr): Expr {
    if (value.kind === "sequence") return Object.assign(value, { value: this.#own(value.value) });
    return this.#isValue(value.type) && holderOf(value) ? copyOf(value) : value;
  }

  #ownFrom(values: Expr[], start: number): Expr[] {
    return values.map((value, index) => (index < start ? value : this.#own(value)));
  }

  #overwrites(place: Expr): boolean {
    if (place.kind === "blank" || place.kind === "mapIndex" || !this.#generics.mayBeAggregate(place.type))
      return false;
    return place.kind !== "variable" || place.variable.role === "package" || this.#isShared(place.variable);
  }

  /** Parameters and the variables of loops are handed another's value, and copy it themselves. */
  arrivals(variables: (Variable | undefined)[]): Stmt[] {
    return variables.flatMap((variable): Stmt[] =>
      variable && this.#isValue(variable.type)
        ? [{ kind: "renew", variable, arrives: true, pos: variable.pos }]
        : [],
    );
  }

  statement(stmt: Stmt): Stmt[] | undefined {
    if (stmt.kind === "return") stmt.values = this.#ownFrom(stmt.values, 0);
    else if (stmt.kind === "forOf" && stmt.draws !== "received")
      stmt.body.unshift(...this.arrivals(stmt.variables));
    else if (stmt.kind === "assign" && stmt.targets.length === 1) {
      const [target] = stmt.targets;
      if (target.kind === "mapIndex") target.key = this.#own(target.key);
      if (this.#overwrites(target)) stmt.overwrites = true;
      else if (target.kind !== "blank") stmt.values = this.#ownFrom(stmt.values, 0);
    } else if (stmt.kind === "declare") {
      const [[variable], [value]] = [stmt.variables, stmt.values];
      if (stmt.variables.length > 1) return holderOf(value) && [stmt, ...this.arrivals(stmt.variables)];
      if (value) stmt.values = [this.#own(value)];
      else if (this.#overwrites(use(variable!))) stmt.values = [zero(variable!.type)];
    }
    return undefined;
  }

  /** Copies the operands that an expression keeps. */
  operands(expr: Expr): void {
    switch (expr.kind) {
      case "structLiteral":
      case "listLiteral":
        expr.values = this.#ownFrom(expr.values, 0);
        break;
      case "mapLiteral":
        expr.entries = this.#ownFrom(expr.entries, 0);
        break;
      case "convert":
        if (isInterface(expr.type) && !expr.transient) expr.operand = this.#own(expr.operand);
        break;
      case "builtin":
        if (["append", "send", "sending", "new"].includes(expr.name)) expr.args = this.#ownFrom(expr.args, 0);
        break;
      case "call": {
        const { variadic, params } = signatureOf(expr.callee.type);
        if (variadic) expr.args = this.#ownFrom(expr.args, params.length - 1);
      }
    }
  }
}
