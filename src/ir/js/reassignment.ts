// Which variables the finished JavaScript assigns to.
import type { Expr } from "../expressions.ts";
import { type Node, inspect } from "../walk.ts";
import { type Step, eachRoutine } from "../pass.ts";

const ASSIGNMENTS = new Set("= += -= *= /= %= &= |= ^= <<= >>= >>>=".split(" "));
const NONE: readonly Expr[] = [];

export function assignedPlaces(node: Node): readonly Expr[] {
  if (node.kind === "postfix") return [node.operand];
  if (node.kind !== "infix" || !ASSIGNMENTS.has(node.operator)) return NONE;
  return node.left.kind === "array" ? node.left.values : [node.left];
}

export function findReassignments(): Step {
  return eachRoutine((routine) => {
    inspect(routine.body, (node) => {
      for (const place of assignedPlaces(node))
        if (place.kind === "variable") place.variable.reassigned = true;
    });
  });
}
