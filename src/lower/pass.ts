// What a pass is, and the usual ways to write one.
import type { Expr } from "../ir/expressions.ts";
import { standingFor } from "../ir/js.ts";
import type { Declaration, Module, Routine } from "../ir/program.ts";
import { rewrite, type Rewriter, routinesIn } from "../ir/walk.ts";

/** Changes one declaration. It must not depend on whether others have been changed yet. */
export type Step = (declaration: Declaration, module: Module) => void;

/** Sees the whole program as the previous stage left it. It gives its step, or does all its work at once. */
export type Pass<Context> = (context: Context) => Step | void;

/**
 * Passes that each declaration goes through before the next one starts. That keeps it in the processor's cache,
 * where a walk takes a quarter of the time.
 */
export type Stage<Context> = Record<string, Pass<Context>>;

/** Closures included, outermost first. */
export function eachRoutine(change: (routine: Routine) => void): Step {
  return (declaration) => {
    for (const routine of routinesIn(declaration)) change(routine);
  };
}

export function rewriting(rewriter: Rewriter): Step {
  return eachRoutine((routine) => rewrite(routine, rewriter));
}

/** Replaces Go expressions by JavaScript, children first. */
export function representing(represent: (expr: Expr) => Expr | undefined): Step {
  return rewriting({
    expr: (original) => {
      const replacement = represent(original);
      return replacement && standingFor(original, replacement);
    },
  });
}
