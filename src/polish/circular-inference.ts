// In a loop, `const next = p.next; p = next` makes the type of `next` depend on itself. An annotation breaks the circle.
import type { Expr } from "../ir/expressions.ts";
import type { Variable } from "../ir/program.ts";
import { basicKind, isEmptyInterface, isNullable } from "../ir/types.ts";
import { type Node, contains, inspect, isExpr } from "../ir/walk.ts";
import { type Step, eachRoutine, forSourceWith } from "../ir/pass.ts";
import { assignedPlaces } from "../ir/js/reassignment.ts";

export function breakCircularInference(): Step {
  return forSourceWith(
    ["for", "range", "label", "select"],
    eachRoutine((routine) => {
      inspect(routine.body, (node) => {
        if (node.kind !== "for" && node.kind !== "forOf") return true;
        annotateIn(node);
        return false;
      });
    }),
  );
}

/** Assignment narrows only these, so only they make TypeScript look at what is assigned. */
function isUnion({ type }: Expr): boolean {
  return (isNullable(type) && !isEmptyInterface(type)) || basicKind(type) === "bool";
}

function annotateIn(loop: Node): void {
  const feeding = new Set<Variable>();
  const narrowed = new Set<Variable | string>();
  const keyOf = (expr: Node): Variable | string | undefined =>
    expr.kind === "variable" ? expr.variable : expr.kind === "member" ? expr.name : undefined;
  const feed = (value: Expr): void =>
    inspect(value, (part) => void (part.kind === "variable" && feeding.add(part.variable)));
  inspect(loop, (node) => {
    if (node.kind !== "infix") return;
    const places = assignedPlaces(node).filter(isUnion);
    for (const place of places) narrowed.add(keyOf(place) ?? "");
    if (places.length > 0) feed(node.left.kind === "array" ? node : node.right);
    else if (
      (node.operator === "===" || node.operator === "!==") &&
      isUnion(node.left) &&
      node.right.kind !== "literal"
    )
      feed(node);
  });
  if (feeding.size === 0) return;
  inspect(loop, (node) => {
    if (
      node.kind !== "declare" ||
      !contains(node.values, (part) => isExpr(part) && narrowed.has(keyOf(part)!))
    )
      return;
    const variables = node.variables.filter((variable) => variable !== undefined);
    for (const variable of variables) narrowed.add(variable);
    if (variables.some((variable) => feeding.has(variable) && !variable.holds)) node.annotated = true;
  });
}
