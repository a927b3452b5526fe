// Which variables the finished JavaScript assigns to.
import type { Expr } from "../../ir/expressions.ts";
import type { Tree, Variable } from "../../ir/program.ts";
import { type Node, allRoutines, inspect } from "../../ir/walk.ts";

export function assignedPlaces(node: Node): Expr[] {
  if (node.kind === "postfix") return [node.operand];
  if (node.kind !== "infix" || !/^([-+*/%&|^]|<<|>>>?)?=$/.test(node.operator)) return [];
  return node.left.kind === "array" ? node.left.values : [node.left];
}

export function findReassigned(tree: Tree): Set<Variable> {
  const reassigned = new Set<Variable>();
  for (const routine of allRoutines(tree)) {
    inspect(routine.body, (node) => {
      for (const place of assignedPlaces(node)) if (place.kind === "variable") reassigned.add(place.variable);
    });
  }
  return reassigned;
}
