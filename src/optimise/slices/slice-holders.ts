// Where the program reads, updates and replaces the slice in each field, package variable and captured variable.
import type { Var } from "../../check/objects.ts";
import type { Convert, Expr } from "../../ir/expressions.ts";
import type { Variable } from "../../ir/program.ts";
import type { Assign } from "../../ir/statements.ts";
import { classOf, originOf } from "../../ir/types.ts";
import { forEachChild, type Node } from "../../ir/walk.ts";
import type { Lowering } from "../../lower/context.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import { updatedSlice } from "./slice-uses.ts";

export type Holder = Var | Variable;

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
  /** It gets a value, or gives one away, in some way that cannot be followed. */
  spoiled: boolean;
}

export interface SliceHolders {
  uses: Map<Holder, HolderUses>;
  /** Those that may let a struct's fields be reached by other means. */
  conversions: Convert[];
}

export function holderOf(node: Node): Holder | undefined {
  return node.kind === "variable" ? node.variable : node.kind === "field" ? originOf(node.field) : undefined;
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

export function findSliceHolders({ sliceHolders: { uses, conversions }, usage }: Lowering): Step {
  const usesOf = (holder: Holder | undefined): HolderUses | undefined => {
    if (holder?.type.kind !== "slice") return undefined;
    const isCaptured = holder.role === "local" && usage.of(holder as Variable).captured;
    if (!isCaptured && holder.role !== "field" && holder.role !== "package") return undefined;
    if (!uses.has(holder)) uses.set(holder, { updates: [], stored: [], reads: [], spoiled: false });
    return uses.get(holder);
  };
  const spoil = (holder: Holder | undefined): void => {
    const found = usesOf(holder);
    if (found) found.spoiled = true;
  };

  const ancestors: Node[] = [];
  const visit = (node: Node): void => {
    const parent = ancestors[ancestors.length - 1];
    switch (node.kind) {
      case "field":
      case "variable":
        if (node.type.kind !== "slice") return;
        // Unnamed structs of one type need not share their fields' objects.
        if (parent.kind === "address" || (node.kind === "field" && !classOf(node.operand.type)))
          spoil(holderOf(node));
        else if (parent.kind !== "assign" || !parent.targets.includes(node))
          usesOf(holderOf(node))?.reads.push([node, ...ancestors.toReversed()]);
        return;
      case "assign":
        if (node.targets.length > 1) node.targets.map(holderOf).forEach(spoil);
        else if (updatedSlice(node)) usesOf(holderOf(node.targets[0]))?.updates.push(node);
        else usesOf(holderOf(node.targets[0]))?.stored.push({ value: node.values[0], parent: node });
        return;
      case "declare":
        // JavaScript copies a loop's variables for each iteration.
        if (node.variables.length > 1 || (parent.kind === "for" && parent.init.includes(node)))
          node.variables.forEach(spoil);
        else if (node.values[0])
          usesOf(node.variables[0])?.stored.push({ value: node.values[0], parent: node });
        return;
      case "forOf":
        return node.variables.forEach(spoil);
      case "structLiteral":
        return node.fields.forEach((field, index) => {
          usesOf(originOf(field))?.stored.push({ value: node.values[index], parent: node });
        });
      case "convert":
        if (node.operand.type.kind !== "basic" && !node.printed) conversions.push(node);
    }
  };
  return eachRoutine(({ body, pos }) => inspectWithin({ kind: "block", body, pos }, ancestors, visit));
}
