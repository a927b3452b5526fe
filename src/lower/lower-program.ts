import { Facts } from "../analyse/facts.ts";
import { buildReachable } from "../build/reach/reachability.ts";
import { dumpTree } from "../ir/dump.ts";
import { Generics } from "../ir/generics.ts";
import { CORE_GO, SOURCE_GO } from "../ir/go/dialects.ts";
import { FINISHED } from "../ir/js/dialect.ts";
import type { Stage } from "../ir/pass.ts";
import type { Tree } from "../ir/program.ts";
import { Usage } from "../ir/usage.ts";
import { type Dialect, verifyTree } from "../ir/verify.ts";
import type { Program } from "../load/program.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Lowering } from "../translate/context.ts";
import { MemberNames } from "../translate/members.ts";
import { DESUGARING, OPTIMISATION, POLISH, SIMPLIFICATION, TRANSLATION } from "./passes.ts";

export { buildReachable };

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

export const passNames: string[] = [
  "build",
  ...[...DESUGARING, ...SIMPLIFICATION, ...OPTIMISATION, ...TRANSLATION, ...POLISH].flatMap(Object.keys),
];

/** Says whether it stopped after the pass that is to be dumped. */
function runPasses<Context extends { tree: Tree }>(
  groups: Partial<Stage<Context>>[],
  context: Context,
  dialect: Dialect,
  { skipped, dumpAfter, verifies }: LowerOptions,
): boolean {
  for (const group of groups) {
    const end = Object.keys(group).indexOf(dumpAfter ?? "") + 1;
    const steps = Object.entries(group)
      .slice(0, end || undefined)
      .flatMap(([name, pass]) => (skipped.has(name) ? [] : (pass!(context) ?? [])));
    for (const module of context.tree.modules) {
      for (const declaration of module.declarations) for (const step of steps) step(declaration, module);
    }
    if (end > 0) return true;
  }
  if (verifies) verifyTree(context.tree, dialect);
  return false;
}

export function lowerProgram(program: Program, options: LowerOptions): LowerResult {
  const { tree, problems } = buildReachable(program);
  if (problems.length > 0) return { problems };
  const dumped = (): LowerResult => ({ problems, dump: dumpTree(tree) });
  if (options.verifies) verifyTree(tree, SOURCE_GO);
  if (options.dumpAfter === "build") return dumped();

  const generics = new Generics(tree);
  if (runPasses(DESUGARING, { tree, generics, usage: new Usage(tree.modules) }, CORE_GO, options))
    return dumped();
  if (runPasses(SIMPLIFICATION, new Facts(tree, generics), CORE_GO, options)) return dumped();
  const facts = new Facts(tree, generics);
  if (runPasses(OPTIMISATION, facts, CORE_GO, options)) return dumped();
  const lowering: Lowering = {
    tree,
    generics,
    usage: new Usage(tree.modules),
    members: new MemberNames(tree),
    exactInts: options.int !== "number",
    described: new Set(),
    positional: new Set(),
    classUses: { needs: new Map(), keyed: new Set(), listed: new Set() },
    demands: { counts: new Map(), excluded: new Set(), calls: [] },
  };
  if (runPasses(TRANSLATION, lowering, FINISHED, options) || runPasses(POLISH, lowering, FINISHED, options))
    return dumped();
  return { lowered: { ...lowering, program }, problems };
}
