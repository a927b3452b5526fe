import type { Expr } from "../../ir/expressions.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { inspect } from "../../ir/walk.ts";
import type { Usage } from "../../ir/usage.ts";

/**
 * The local variables that only ever hold function literals and are only ever called, each with its literals.
 * A call of one need not assume that it reaches any function of the same signature.
 */
export class BoundFunctions {
  readonly #values = new Map<Variable, Expr[]>();
  readonly #explained = new Map<Variable, number>();
  readonly #disqualified = new Set<Variable | undefined>();

  add({ body }: Routine): void {
    inspect(body, (node) => {
      if (node.kind === "call" && node.callee.kind === "variable") this.#explain(node.callee.variable);
      else if (node.kind === "forOf") for (const variable of node.variables) this.#disqualified.add(variable);
      else if (node.kind === "declare")
        node.variables.forEach((variable, index) => variable && this.#receive(variable, node.values[index]));
      else if (node.kind === "assign") {
        node.targets.forEach((target, index) => {
          if (target.kind !== "variable") return;
          this.#explain(target.variable);
          this.#receive(target.variable, node.values[index]);
        });
      }
    });
  }

  settle(usage: Usage): Map<Variable, Expr[]> {
    const isBound = (variable: Variable): boolean =>
      !this.#disqualified.has(variable) && this.#explained.get(variable) === usage.of(variable).mentions;
    return new Map([...this.#values].filter(([variable]) => isBound(variable)));
  }

  #explain(variable: Variable): void {
    if (variable.type.kind === "signature")
      this.#explained.set(variable, (this.#explained.get(variable) ?? 0) + 1);
  }

  #receive(variable: Variable, value: Expr | undefined): void {
    if (variable.role !== "local" || variable.type.kind !== "signature") return;
    if (value?.kind === "closure") this.#values.set(variable, [...(this.#values.get(variable) ?? []), value]);
    else if (value?.kind !== "zero") this.#disqualified.add(variable);
  }
}
