// Forms that several passes make.
import type { Expr } from "../ir/expressions.ts";
import { lastStatement, use, zero } from "../ir/make.ts";
import type { Routine } from "../ir/program.ts";
import { exits } from "../ir/queries.ts";
import type { Clause, Stmt, Target } from "../ir/statements.ts";
import type { Pos } from "../syntax/source.ts";

/** What the routine returns if nothing more is assigned. */
export function currentResults({ results, signature, pos }: Routine): Expr[] {
  return signature.results.map(({ type }, index) =>
    results[index] ? use(results[index], pos) : zero(type, pos),
  );
}

/** Adds the `break`s that Go implies, and says where one is left out on purpose. */
export function javaScriptSwitch(target: Target, tag: Expr, clauses: Clause[], pos: Pos): Stmt {
  for (const clause of clauses.slice(0, -1)) {
    if (exits(clause.body)) continue;
    if (!clause.fallsThrough) clause.body.push({ kind: "break", target, pos: clause.pos });
    else if (lastStatement(clause.body))
      clause.body.push({ kind: "comment", text: "// falls through", pos: clause.pos });
  }
  return { kind: "switch", target, tag, clauses, pos };
}
