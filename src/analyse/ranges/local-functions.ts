// A local variable that only ever holds one function literal, and is only called, is as good as the function's name.
import type { Expr } from "../../ir/expressions.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { inspect } from "../../ir/walk.ts";

/** Among the routines of one declaration. */
export function findLocalFunctions(routines: Routine[]): Map<Variable, Routine> {
  const held = new Map<Variable, Routine>();
  if (routines.length === 1) return held;
  const [declared, unclear] = [new Set<Variable>(), new Set<Variable>()];
  const accounted = new Set<Expr>();
  const store = (variable: Variable, value: Expr | undefined): void => {
    if (value?.kind === "closure" && !held.has(variable)) held.set(variable, value.routine);
    else if (value && value.kind !== "zero") unclear.add(variable);
  };
  for (const { body } of routines) {
    inspect(body, (node) => {
      if (node.kind === "call") accounted.add(node.callee);
      else if (node.kind === "variable" && !accounted.has(node)) unclear.add(node.variable);
      else if (node.kind === "declare" && node.variables.length === 1 && node.variables[0]) {
        if (node.variables[0].role !== "package") declared.add(node.variables[0]);
        store(node.variables[0], node.values[0]);
      } else if (node.kind === "assign" && node.targets.length === 1 && node.targets[0].kind === "variable") {
        accounted.add(node.targets[0]);
        store(node.targets[0].variable, node.values[0]);
      }
    });
  }
  return new Map([...held].filter(([variable]) => declared.has(variable) && !unclear.has(variable)));
}
