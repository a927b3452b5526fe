// Named results become local variables, and naked returns say what they return.
import { Usage } from "../../analyse/usage.ts";
import { declare, use, zero } from "../../ir/make.ts";
import type { Routine, Tree } from "../../ir/program.ts";
import type { Return, Stmt } from "../../ir/statements.ts";
import type { Expr } from "../../ir/expressions.ts";
import { allRoutines, contains, rewrite } from "../../ir/walk.ts";

export function lowerNamedResults(tree: Tree): void {
  const usage = new Usage(tree);
  for (const routine of allRoutines(tree)) {
    if (routine.results.some((result) => result !== undefined)) lowerRoutine(routine, usage);
  }
}

/** What the routine returns if nothing more is assigned. */
export function currentResults({ results, signature, pos }: Routine): Expr[] {
  return signature.results.map(({ type }, index) =>
    results[index] ? use(results[index], pos) : zero(type, pos),
  );
}

function lowerRoutine(routine: Routine, usage: Usage): void {
  const visible = routine.results.some((result) => usage.of(result!).captured || usage.of(result!).addressed);
  // Others can then see the results, so `return` stores them first. Deferred calls may even change them.
  const pending = visible && contains(routine.body, (node) => node.kind === "defer");
  if (!visible)
    routine.results = routine.results.map((result) => (usage.of(result!).mentions > 0 ? result : undefined));
  for (const result of routine.results) if (result?.name === "_") result.name = "result";

  const lowerReturn = ({ values, pos }: Return): Stmt[] => {
    const leave: Stmt = { kind: "return", values: currentResults(routine), pending, pos };
    const returnsThemselves = values.every(
      (value, index) => value.kind === "variable" && value.variable === routine.results[index],
    );
    if (returnsThemselves) return [leave];
    if (!visible) return [{ kind: "return", values, pos }];
    return [{ kind: "assign", targets: currentResults(routine), values, pos }, leave];
  };
  rewrite(routine, { stmt: (stmt) => (stmt.kind === "return" ? lowerReturn(stmt) : undefined) });
  routine.body.unshift(
    ...routine.results.flatMap((result) => (result ? [declare(result, zero(result.type, result.pos))] : [])),
  );
}
