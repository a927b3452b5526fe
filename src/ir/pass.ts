// What a pass is, and the usual ways to write one.
import type { Declaration, Module, Routine } from "./program.ts";
import { inspect, type Node, rewrite, type Rewriter, routinesIn } from "./walk.ts";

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

const sourceKinds = new WeakMap<Declaration, Set<Node["kind"]>>();

/** Notes which kinds of node each declaration has before any is lowered. */
export function findSourceKinds(): Step {
  return (declaration) => {
    const kinds = new Set<Node["kind"]>();
    for (const { body } of routinesIn(declaration)) inspect(body, ({ kind }) => void kinds.add(kind));
    sourceKinds.set(declaration, kinds);
  };
}

/** Skips the declarations whose source has none of these kinds of node. */
export function forSourceWith(kinds: Node["kind"][], step: Step): Step {
  return (declaration, module) => {
    const found = sourceKinds.get(declaration);
    if (!found || kinds.some((kind) => found.has(kind))) step(declaration, module);
  };
}
