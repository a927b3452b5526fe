// How the program makes, copies and compares each class.
import type { TypeName } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import { classOf, core, elemOf } from "../ir/types.ts";
import { inspect, type Node } from "../ir/walk.ts";
import type { Lowering } from "./context.ts";

export type Support = "clone" | "assign" | "equals";

export interface ClassUses {
  needs: Map<TypeName, Set<Support>>;
  /** Those that some literal builds with keys, and without. */
  keyed: Set<TypeName>;
  listed: Set<TypeName>;
}

export function findClassUses(lowering: Lowering): Step {
  const { needs, keyed, listed } = lowering.classUses;
  const need = (type: Type, support: Support, seen?: Set<Type>): void => {
    const shape = core(type);
    if (
      shape.kind === "basic" ||
      seen?.has(type) ||
      (support !== "equals" && lowering.tree.shortcuts.sharedStructs.has(type))
    )
      return;
    seen = (seen ?? new Set<Type>()).add(type);
    // The runtime does without these members, but is much quicker with them.
    if (shape.kind === "typeParam")
      for (const instance of lowering.generics.instancesOf(shape)) need(instance, support, seen);
    if (shape.kind === "array") need(shape.elem, support, seen);
    if (shape.kind !== "struct") return;
    const object = classOf(type)?.origin.object;
    if (object) needs.set(object, (needs.get(object) ?? new Set<Support>()).add(support));
    for (const field of shape.fields) need(field.type, support, seen);
  };
  const visit = (node: Node): void => {
    if (node.kind === "copy") need(node.type, "clone");
    else if (node.kind === "assign" && node.overwrites) need(node.targets[0].type, "assign");
    else if (node.kind === "binary" && (node.operator === "==" || node.operator === "!="))
      need(node.left.type, "equals");
    else if (node.kind === "builtin" && (node.name === "append" || node.name === "push")) {
      // Growing copies every element, and appending after a cut overwrites one.
      need(elemOf(node.type), "clone");
      need(elemOf(node.type), "assign");
    } else if (node.kind === "structLiteral" && node.type.kind === "named" && node.values.length > 0) {
      (node.keyed ? keyed : listed).add(node.type.origin.object);
    }
  };
  return eachRoutine(({ body }) => inspect(body, visit));
}
