// A struct that is never changed in part, and never pointed to, needs no copies: its instances can be shared.
//
// Safe because no one can tell two equal instances apart, or change one. That needs the whole program in sight, and
// the type out of the reach of TypeScript and reflection.
import { Facts } from "../../analyse/facts.ts";
import type { Type } from "../../check/types.ts";
import type { Expr } from "../../ir/expressions.ts";
import { rewriting, type Step } from "../../ir/pass.ts";
import type { Module, Routine } from "../../ir/program.ts";
import { isWholeProgram } from "../../ir/queries.ts";
import { classOf, fieldsOf, isAggregate, isBundled, typeArgsOf } from "../../ir/types.ts";
import { targetsOf } from "../../ir/usage.ts";
import { contains, inspect, isExpr, routinesIn } from "../../ir/walk.ts";

/** As in `b.pos = b.pos.add(v)`. Overwriting in place then allocates nothing, and is twice as fast as sharing. */
function isUpdate(place: Expr, value: Expr | undefined): boolean {
  if ((place.kind !== "field" && place.kind !== "index") || !classOf(place.type)) return false;
  if (value?.kind !== "call" && value?.kind !== "structLiteral") return false;
  return contains(value, (part) => part !== value && isExpr(part) && part.type === place.type);
}

/** The types that code changes from inside, keeps updating, or assigns from where it cannot replace them. */
function noteChanges({ body }: Routine, module: Module, changed: Set<Type>): void {
  inspect(body, (node) => {
    if (node.kind === "assign")
      node.targets.forEach((place, index) => isUpdate(place, node.values[index]) && changed.add(place.type));
    for (let place of node.kind === "address" ? [node.operand] : targetsOf(node)) {
      if (
        place.kind === "variable" &&
        place.variable.role === "package" &&
        place.variable.object!.pkg !== module.source.types
      )
        changed.add(place.type);
      for (; place.kind === "field"; place = place.operand) changed.add(place.operand.type);
    }
  });
}

export function shareStructs({ tree, generics, exposure }: Facts): Step | undefined {
  if (!isWholeProgram(tree)) return undefined;
  const excluded = new Set<Type>();
  for (const module of tree.modules) {
    for (const routine of module.declarations.flatMap(routinesIn)) noteChanges(routine, module, excluded);
  }
  for (const type of tree.types) {
    if (type.kind === "pointer") for (const pointed of generics.instancesOf(type.elem)) excluded.add(pointed);
  }
  const qualifies = (type: Type): boolean => {
    const named = classOf(type);
    if (
      !named ||
      excluded.has(named) ||
      exposure.canReach(named) ||
      isBundled(named.object) ||
      typeArgsOf(named).length > 0
    )
      return false;
    const fields = fieldsOf(named);
    return (
      fields.length > 0 &&
      fields.every((field) => !isBundled(field) && (!isAggregate(field.type) || qualifies(field.type)))
    );
  };
  const { sharedStructs } = tree.shortcuts;
  for (const type of tree.types) if (qualifies(type)) sharedStructs.add(type);
  if (sharedStructs.size === 0) return undefined;
  return rewriting({
    expr: (expr) => (expr.kind === "copy" && !generics.mayBeAggregate(expr.type) ? expr.operand : undefined),
    stmt(stmt) {
      if (stmt.kind === "assign" && !generics.mayBeAggregate(stmt.targets[0].type))
        stmt.overwrites = undefined;
      return stmt.kind === "renew" && stmt.arrives && !generics.mayBeAggregate(stmt.variable.type)
        ? []
        : undefined;
    },
  });
}
