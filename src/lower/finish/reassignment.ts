// Which variables the finished JavaScript assigns to.
import type { Expr } from "../../ir/expressions.ts";
import { type Node, inspect } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";
import { type Step, eachRoutine } from "../pass.ts";

export function assignedPlaces(node: Node): Expr[] {
  if (node.kind === "postfix") return [node.operand];
  if (node.kind !== "infix" || !/^([-+*/%&|^]|<<|>>>?)?=$/.test(node.operator)) return [];
  return node.left.kind === "array" ? node.left.values : [node.left];
}

export function findReassignments({ reassigned }: Lowering): Step {
  return eachRoutine((routine) => {
    inspect(routine.body, (node) => {
      for (const place of assignedPlaces(node)) if (place.kind === "variable") reassigned.add(place.variable);
    });
  });
}
