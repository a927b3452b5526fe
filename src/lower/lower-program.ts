import { analyse } from "../analyse/facts.ts";
import { findWideInteger } from "../analyse/integer-mode.ts";
import { buildReachable } from "../analyse/reachability.ts";
import { Usage } from "../analyse/usage.ts";
import type { Func } from "../check/objects.ts";
import { dumpTree } from "../ir/dump.ts";
import type { Tree } from "../ir/program.ts";
import type { Program } from "../load/program.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Lowering } from "./context.ts";
import type { Stage } from "./pass.ts";
import { DESUGARING, TRANSLATION } from "./passes.ts";

export interface LowerOptions {
  int: "auto" | "number" | "exact";
  /** Stop after this pass, and give the tree as text. */
  dumpAfter?: string;
}

/** A tree of JavaScript nodes, with the facts that its TypeScript types depend on. */
export interface LoweredProgram extends Lowering {
  program: Program;
}

export interface LowerResult {
  lowered?: LoweredProgram;
  problems: Problem[];
  dump?: string;
}

export const passNames: string[] = ["build", ...[...DESUGARING, ...TRANSLATION].flatMap(Object.keys)];

/** Says whether it stopped after the pass named `last`. */
function runStages<Context extends { tree: Tree }>(
  stages: Stage<Context>[],
  context: Context,
  last?: string,
): boolean {
  for (const stage of stages) {
    const end = Object.keys(stage).indexOf(last ?? "") + 1;
    const steps = Object.values(stage)
      .slice(0, end || undefined)
      .flatMap((pass) => pass(context) ?? []);
    for (const module of context.tree.modules) {
      for (const declaration of module.declarations) for (const step of steps) step(declaration, module);
    }
    if (end > 0) return true;
  }
  return false;
}

export function lowerProgram(program: Program, { int, dumpAfter }: LowerOptions): LowerResult {
  const { tree, problems } = buildReachable(program);
  if (problems.length > 0) return { problems };
  const wide = int === "auto" ? findWideInteger(tree) : undefined;
  if (wide) problems.push(wide);
  if (
    dumpAfter === "build" ||
    runStages(DESUGARING, { tree, usage: new Usage(), spreadInto: new Set<Func>() }, dumpAfter)
  )
    return { problems, dump: dumpTree(tree) };
  const facts = analyse(tree, program, int === "exact" || wide !== undefined);
  const lowering: Lowering = {
    ...facts,
    tree,
    described: new Set(),
    positional: new Set(),
    classUses: { needs: new Map(), keyed: new Set(), listed: new Set() },
    demands: { counts: new Map(), excluded: new Set(), calls: [] },
    sliceHolders: { uses: new Map(), conversions: [] },
  };
  if (runStages(TRANSLATION, lowering, dumpAfter)) return { problems, dump: dumpTree(tree) };
  return { lowered: { ...lowering, program }, problems };
}
