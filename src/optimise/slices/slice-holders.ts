// Where the program reads, updates and replaces the slice in each field, package variable and captured variable.
import { Facts } from "../../analyse/facts.ts";
import { type FieldSlot, fieldSlot } from "../../analyse/storage.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Assign } from "../../ir/go/statements.ts";
import { use } from "../../ir/make.ts";
import type { Variable } from "../../ir/program.ts";
import { core } from "../../ir/types.ts";
import { allRoutines, forEachChild, type Node } from "../../ir/walk.ts";
import { CopiedFields } from "./copied-fields.ts";
import { updatedSlice } from "./slice-uses.ts";

export type Holder = FieldSlot | Variable;

export interface Operand {
  value: Expr;
  parent: Node;
}

export interface HolderUses {
  /** Those that compute the new slice from the old. */
  updates: Assign[];
  /** The other values that it is given. */
  stored: Operand[];
  /** Each read with the nodes round it, innermost first. */
  reads: [Expr, ...Node[]][];
  /** Every way in which it gets its first value has been seen, which is not so for a parameter. */
  declared: boolean;
  /** It gets a value, or gives one away, in some way that cannot be followed. */
  spoiled: boolean;
}

export function isVariable(holder: Holder): holder is Variable {
  return "role" in holder;
}

export function holderAt(node: Node): Holder | undefined {
  return node.kind === "variable"
    ? node.variable
    : node.kind === "field"
      ? fieldSlot(node.operand.type, node.field)
      : undefined;
}

/** Visits parents first, with `ancestors` holding the nodes round each, outermost first. */
export function inspectWithin(root: Node, ancestors: Node[], visit: (node: Node) => void): void {
  const step = (node: Node): void => {
    visit(node);
    ancestors.push(node);
    forEachChild(node, step);
    ancestors.pop();
  };
  step(root);
}

export function findSliceHolders({ tree, usage }: Facts, copied: CopiedFields): Map<Holder, HolderUses> {
  const uses = new Map<Holder, HolderUses>();
  const usesIn = (holder: Holder): HolderUses => {
    if (!uses.has(holder))
      uses.set(holder, { updates: [], stored: [], reads: [], declared: !isVariable(holder), spoiled: false });
    return uses.get(holder)!;
  };
  const usesOf = (place: Expr | undefined): HolderUses | undefined => {
    const holder = place && core(place.type).kind === "slice" ? holderAt(place) : undefined;
    if (!holder || (isVariable(holder) && holder.role !== "package" && !usage.of(holder).captured))
      return undefined;
    const found = usesIn(holder);
    // A declared type has methods, which printing may call and which may keep the slice.
    found.spoiled ||= place!.type.kind !== "slice";
    return found;
  };
  const spoil = (place: Expr | undefined): void => {
    const found = usesOf(place);
    if (found) found.spoiled = true;
  };
  const ancestors: Node[] = [];
  const visit = (node: Node): void => {
    const parent = ancestors[ancestors.length - 1];
    copied.note(node);
    switch (node.kind) {
      case "field":
      case "variable":
        if (parent.kind === "address") spoil(node);
        else if (parent.kind !== "assign" || !parent.targets.includes(node))
          usesOf(node)?.reads.push([node, ...ancestors.toReversed()]);
        return;
      case "assign":
        if (node.targets.length > 1) node.targets.forEach(spoil);
        else if (updatedSlice(node)) usesOf(node.targets[0])?.updates.push(node);
        else usesOf(node.targets[0])?.stored.push({ value: node.values[0], parent: node });
        return;
      case "declare": {
        // JavaScript copies a loop's variables for each iteration.
        if (node.variables.length > 1 || (parent.kind === "for" && parent.init.includes(node))) return;
        const found = usesOf(use(node.variables[0]!));
        if (found) found.declared = true;
        if (node.values[0]) found?.stored.push({ value: node.values[0], parent: node });
        return;
      }
      case "structLiteral":
        return node.fields.forEach((field, index) => {
          if (core(field.type).kind === "slice")
            usesIn(fieldSlot(node.type, field)).stored.push({ value: node.values[index], parent: node });
        });
    }
  };
  for (const { body, pos } of allRoutines(tree))
    inspectWithin({ kind: "block", body, pos }, ancestors, visit);
  return uses;
}
