import type { Var } from "../../check/objects.ts";
import type { Routine } from "../../ir/program.ts";
import { inspectDeep } from "../../ir/walk.ts";
import type { Program } from "../../load/program.ts";
import type { Problem } from "../../syntax/problem.ts";

/** The uses of variables that `//go:linkname` ties to something out of reach. */
export function findRefusedLinks({ links }: Program, routine: Routine): Problem[] {
  const problems: Problem[] = [];
  if (links.size === 0) return problems;
  inspectDeep(routine.body, (node) => {
    const link = node.kind === "variable" ? links.get(node.variable.object as Var) : undefined;
    if (link && "refusal" in link) problems.push({ ...link.refusal, pos: node.pos });
  });
  return problems;
}
