import type { Expr } from "../ir/expressions.ts";
import { standingFor } from "../ir/js/make.ts";
import { rewriting, type Step } from "../ir/pass.ts";

/** Replaces Go expressions by JavaScript, children first. */
export function representing(represent: (expr: Expr) => Expr | undefined): Step {
  return rewriting({
    expr: (original) => {
      const replacement = represent(original);
      return replacement && standingFor(original, replacement);
    },
  });
}
