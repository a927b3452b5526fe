// A struct that is never changed in part, and never pointed to, needs no copies: its instances can be shared.
import type { Named, Type } from "../../check/types.ts";
import { underlying } from "../../check/underlying.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Module, Routine, Tree } from "../../ir/program.ts";
import { isWholeProgram } from "../../ir/queries.ts";
import { classOf, componentsOf, fieldsOf, isAggregate, isBundled, typeArgsOf } from "../../ir/types.ts";
import { contains, declarationsOf, inspect, isExpr } from "../../ir/walk.ts";
import { Generics } from "../../ir/generics.ts";
import { targetsOf } from "../../ir/usage.ts";

/** As in `b.pos = b.pos.add(v)`. Overwriting in place then allocates nothing, and is twice as fast as sharing. */
function isUpdate(place: Expr, value: Expr | undefined): boolean {
  if ((place.kind !== "field" && place.kind !== "index") || !classOf(place.type)) return false;
  if (value?.kind !== "call" && value?.kind !== "structLiteral") return false;
  return contains(value, (part) => part !== value && isExpr(part) && part.type === place.type);
}

/** The types that code changes from inside, keeps updating, or assigns from where it cannot replace them. */
export function noteChanges({ body }: Routine, module: Module, changed: Set<Type>): void {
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

/** `exposed` holds the classes that reflection may reach. */
export function findImmutableClasses(
  tree: Tree,
  generics: Generics,
  changed: Set<Type>,
  exposed: Set<Named>,
): Set<Type> {
  const immutable = new Set<Type>();
  if (!isWholeProgram(tree)) return immutable;
  const excluded = new Set<Type>([...changed, ...exposed]);
  for (const type of tree.types) {
    if (type.kind === "pointer") for (const pointed of generics.instancesOf(type.elem)) excluded.add(pointed);
  }
  // TypeScript may do anything with what it is given.
  const given = new Set<Type>();
  for (const declaration of declarationsOf(tree)) {
    if (declaration.kind === "function" && !declaration.routine) given.add(declaration.object.type);
  }
  for (const type of given) {
    excluded.add(type);
    for (const part of type.kind === "named" ? [underlying(type)] : componentsOf(type)) given.add(part);
  }
  const qualifies = (type: Type): boolean => {
    const named = classOf(type);
    if (!named || excluded.has(named) || isBundled(named.object) || typeArgsOf(named).length > 0)
      return false;
    const fields = fieldsOf(named);
    return (
      fields.length > 0 &&
      fields.every((field) => !isBundled(field) && (!isAggregate(field.type) || qualifies(field.type)))
    );
  };
  for (const type of tree.types) if (qualifies(type)) immutable.add(type);
  return immutable;
}
