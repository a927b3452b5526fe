import { analyse } from "../analyse/facts.ts";
import { findWideInteger } from "../analyse/integer-mode.ts";
import { buildReachable } from "../analyse/reachability.ts";
import { dumpTree } from "../ir/dump.ts";
import type { Variable } from "../ir/program.ts";
import type { Program } from "../load/program.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Lowering } from "./context.ts";
import { findReassigned } from "./finish/reassignment.ts";
import { DESUGARING, TRANSLATION } from "./passes.ts";

export interface LowerOptions {
  int: "auto" | "number" | "exact";
  /** Stop after this pass, and give the tree as text. */
  dumpAfter?: string;
}

/** A tree of JavaScript nodes, with the facts that its TypeScript types depend on. */
export interface LoweredProgram extends Lowering {
  program: Program;
  reassigned: Set<Variable>;
}

export interface LowerResult {
  lowered?: LoweredProgram;
  problems: Problem[];
  dump?: string;
}

export const passNames: string[] = ["build", ...Object.keys(DESUGARING), ...Object.keys(TRANSLATION)];

export function lowerProgram(program: Program, { int, dumpAfter }: LowerOptions): LowerResult {
  const { tree, problems } = buildReachable(program);
  if (problems.length > 0) return { problems };
  const wide = int === "auto" ? findWideInteger(tree) : undefined;
  if (wide) problems.push(wide);

  if (dumpAfter === "build") return { problems, dump: dumpTree(tree) };
  for (const [name, pass] of Object.entries(DESUGARING)) {
    pass(tree);
    if (name === dumpAfter) return { problems, dump: dumpTree(tree) };
  }
  const facts = analyse(tree, program, int === "exact" || wide !== undefined);
  const lowering: Lowering = { ...facts, tree, described: new Set(), positional: new Set() };
  for (const [name, pass] of Object.entries(TRANSLATION)) {
    pass(lowering);
    if (name === dumpAfter) return { problems, dump: dumpTree(tree) };
  }
  return { lowered: { ...lowering, program, reassigned: findReassigned(tree) }, problems };
}
