import { analyse } from "../analyse/facts.ts";
import { buildReachable } from "../build/reach/reachability.ts";
import { Usage } from "../ir/usage.ts";
import type { Func } from "../check/objects.ts";
import { dumpTree } from "../ir/dump.ts";
import type { Tree } from "../ir/program.ts";
import type { Program } from "../load/program.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Lowering } from "./context.ts";
import type { Stage } from "../ir/pass.ts";
import { DESUGARING, TRANSLATION } from "./passes.ts";

export interface LowerOptions {
  int: "auto" | "number" | "exact";
  /** The names of the optimisations to leave out. */
  skipped: ReadonlySet<string>;
  /** Check the tree after each stage. */
  verifies: boolean;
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
  { skipped, dumpAfter: last }: LowerOptions,
): boolean {
  for (const stage of stages) {
    const end = Object.keys(stage).indexOf(last ?? "") + 1;
    const steps = Object.entries(stage)
      .slice(0, end || undefined)
      .flatMap(([name, pass]) => (skipped.has(name) ? [] : (pass(context) ?? [])));
    for (const module of context.tree.modules) {
      for (const declaration of module.declarations) for (const step of steps) step(declaration, module);
    }
    if (end > 0) return true;
  }
  return false;
}

export function lowerProgram(program: Program, options: LowerOptions): LowerResult {
  const { int, dumpAfter } = options;
  const { tree, problems } = buildReachable(program);
  if (problems.length > 0) return { problems };
  if (
    dumpAfter === "build" ||
    runStages(DESUGARING, { tree, usage: new Usage(), spreadInto: new Set<Func>() }, options)
  )
    return { problems, dump: dumpTree(tree) };
  const facts = analyse(tree, program, int !== "number");
  const lowering: Lowering = {
    ...facts,
    tree,
    described: new Set(),
    positional: new Set(),
    classUses: { needs: new Map(), keyed: new Set(), listed: new Set() },
    demands: { counts: new Map(), excluded: new Set(), calls: [] },
    sliceHolders: { uses: new Map(), conversions: [] },
  };
  if (runStages(TRANSLATION, lowering, options)) return { problems, dump: dumpTree(tree) };
  return { lowered: { ...lowering, program }, problems };
}
