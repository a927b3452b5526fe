import type { Expr } from "../ir/expressions.ts";
import type { Routine, Variable } from "../ir/program.ts";
import { type Node, inspect } from "../ir/walk.ts";
import type { Usage } from "./usage.ts";

/**
 * The local variables that only ever hold function literals and are only ever called, each with its literals.
 * A call of one need not assume that it reaches any function of the same signature.
 */
export function findBoundFunctions(routines: Routine[], usage: Usage): Map<Variable, Expr[]> {
  const values = new Map<Variable, Expr[]>();
  const explained = new Map<Variable, number>();
  const disqualified = new Set<Variable>();
  const explain = (variable: Variable): void =>
    void explained.set(variable, (explained.get(variable) ?? 0) + 1);
  const receive = (variable: Variable, value: Expr | undefined): void => {
    if (variable.role !== "local" || variable.type.kind !== "signature") return;
    if (value?.kind === "closure") values.set(variable, [...(values.get(variable) ?? []), value]);
    else if (value?.kind !== "zero") disqualified.add(variable);
  };
  const visit = (node: Node): void => {
    if (node.kind === "call" && node.callee.kind === "variable") explain(node.callee.variable);
    else if (node.kind === "forOf")
      for (const variable of node.variables) if (variable) disqualified.add(variable);
    if (node.kind === "declare")
      node.variables.forEach((variable, index) => variable && receive(variable, node.values[index]));
    if (node.kind !== "assign") return;
    node.targets.forEach((target, index) => {
      if (target.kind !== "variable") return;
      explain(target.variable);
      receive(target.variable, node.values[index]);
    });
  };
  for (const routine of routines) inspect(routine.body, visit);
  for (const variable of values.keys()) {
    if (disqualified.has(variable) || explained.get(variable) !== usage.of(variable).mentions)
      values.delete(variable);
  }
  return values;
}
