// From an `unsafe.Pointer` to a field or an element, code can go on to all that it is part of. This marks the addresses
// that become one on the spot, and all those of a type that is converted anywhere else.
import type { Type } from "../check/types.ts";
import { underlying } from "../check/underlying.ts";
import type { Expr } from "../ir/expressions.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import { core, elemOf, isUnsafePointer } from "../ir/types.ts";
import { allRoutines, inspect, type Node } from "../ir/walk.ts";
import type { Desugaring } from "./context.ts";

/** The pointer whose address the node takes. */
function convertedPointer(node: Node): Expr | undefined {
  if (node.kind === "builtin") return node.name === "unsafe.Slice" ? node.args[0] : undefined;
  const converts =
    node.kind === "convert" && isUnsafePointer(node.type) && core(node.operand.type).kind === "pointer";
  return converts ? node.operand : undefined;
}

export function markLocatedAddresses({ tree, generics }: Desugaring): Step | undefined {
  const converted = new Set<Type>();
  for (const { body } of allRoutines(tree)) {
    inspect(body, (node) => {
      const pointer = convertedPointer(node);
      if (pointer?.kind === "address") pointer.located = true;
      // These have only just come from an address.
      else if (
        pointer &&
        pointer.kind !== "builtin" &&
        !(pointer.kind === "convert" && isUnsafePointer(pointer.operand.type))
      )
        for (const type of generics.instancesOf(elemOf(pointer.type))) converted.add(underlying(type));
    });
  }
  if (converted.size === 0) return undefined;
  const isConverted = (type: Type): boolean =>
    generics
      .instancesOf(type)
      .some((instance) => [...converted].some((other) => generics.mayMatch(underlying(instance), other)));
  return eachRoutine(({ body }) =>
    inspect(body, (node) => {
      if (node.kind === "address" && (node.operand.kind === "field" || node.operand.kind === "index"))
        node.located ||= isConverted(node.operand.type);
    }),
  );
}
