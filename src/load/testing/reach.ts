import type { Problem } from "../../syntax/problem.ts";
import type { Pos, SourceFile } from "../../syntax/source.ts";
import { type Unit, unitAt, unitsOf } from "../declarations.ts";
import { isTestFile } from "../package-files.ts";
import type { Program } from "../program.ts";

/** For each declaration, those whose text names it. */
function usersByUnit(program: Program, find: (pos: Pos) => Unit | undefined): Map<Unit, Set<Unit>> {
  const users = new Map<Unit, Set<Unit>>();
  for (const { info, role } of program.packages) {
    if (role === "bundled") continue;
    for (const [ident, object] of info.uses) {
      if (object.kind !== "func" && !(object.kind === "var" && object.role === "package")) continue;
      const [user, used] = [find(ident.pos), find(object.pos)];
      if (user && used) users.set(used, (users.get(used) ?? new Set()).add(user));
    }
  }
  return users;
}

/**
 * Moves refusals to the declarations in test files that lead to them. A refusal names one chain that reaches
 * it; following names as well finds most of the others without compiling again.
 */
export function testsReaching(program: Program, refusals: Problem[]): Problem[] {
  if (refusals.length === 0) return [];
  const { sources, packages } = program;
  const unitsByFile = new Map<SourceFile | undefined, Unit[]>(
    packages.flatMap(({ files }) =>
      files.map(({ syntax }) => [sources.fileOf(syntax.packagePos), unitsOf(syntax)] as const),
    ),
  );
  const find = (pos: Pos): Unit | undefined => unitAt(unitsByFile.get(sources.fileOf(pos)) ?? [], pos);
  const inTest = (unit: Unit): boolean => isTestFile(sources.fileOf(unit.pos)!.name);
  const users = usersByUnit(program, find);
  return refusals.flatMap(({ pos, message, related = [] }) => {
    const chain = [pos, ...related.map((step) => step.pos)].flatMap((step) => find(step) ?? []);
    const reached = new Set(chain.slice(0, 1));
    for (const unit of reached) for (const user of users.get(unit) ?? []) reached.add(user);
    const byName = [...reached].filter(inTest);
    const culprits = byName.length > 0 ? byName : chain.filter(inTest);
    return culprits.map((unit) => ({ pos: unit.pos, message }));
  });
}
