import type { Facts } from "../analyse/facts.ts";
import type { TypeName } from "../check/objects.ts";
import type { Expr } from "../ir/expressions.ts";
import { standingFor } from "../ir/js.ts";
import type { Tree } from "../ir/program.ts";
import { allRoutines, rewrite } from "../ir/walk.ts";

/** What the passes after analysis work with. */
export interface Lowering extends Facts {
  tree: Tree;
  /** The named types whose descriptors the program needs. */
  described: Set<TypeName>;
  /** The classes whose constructors take their fields in order, rather than by name. */
  positional: Set<TypeName>;
}

/** Replaces Go expressions throughout the program, children first. */
export function representExpressions({ tree }: Lowering, represent: (expr: Expr) => Expr | undefined): void {
  const expr = (original: Expr): Expr | undefined => {
    const replacement = represent(original);
    return replacement && standingFor(original, replacement);
  };
  for (const routine of allRoutines(tree)) rewrite(routine, { expr });
}
