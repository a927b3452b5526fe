// The classes that reflection may meet.
import { isInterface } from "../check/predicates.ts";
import type { Named, Type } from "../check/types.ts";
import { declaredMethods, underlying } from "../check/underlying.ts";
import type { Tree } from "../ir/program.ts";
import { isLibrary } from "../ir/queries.ts";
import { componentsOf, isExported } from "../ir/types.ts";
import { allRoutines, inspect } from "../ir/walk.ts";
import { Generics } from "../ir/generics.ts";

export function findReflectedClasses(tree: Tree, generics: Generics): Set<Named> {
  const types = new Set<Type>();

  for (const type of generics.allArguments()) types.add(type);
  for (const { body } of allRoutines(tree)) {
    inspect(
      body,
      (node) => void (node.kind === "convert" && isInterface(node.type) && types.add(node.operand.type)),
    );
  }
  // TypeScript may hand a library any of its values, with the pointers in them.
  for (const declaration of tree.modules.filter(isLibrary).flatMap(({ declarations }) => declarations)) {
    if (declaration.kind === "type" && isExported(declaration.object))
      types.add(underlying(declaration.object.type));
  }
  const classes = new Set<Named>();
  for (const type of types) {
    for (const part of componentsOf(type)) types.add(part);
    if (type.kind !== "named" || classes.has(type.origin)) continue;
    classes.add(type.origin);
    types.add(underlying(type.origin));
    if (tree.reflects)
      for (const method of declaredMethods(type.origin)) if (isExported(method)) types.add(method.type);
  }
  return classes;
}
