// Marks what is never nil, which spares its checks, the `null` in its type, and the static form of its methods.
//
// Safe because nil can only get into a variable or a result by the flows that the analysis follows. Everything else
// counts as nil: fields, elements, addressed variables, and the parameters of whatever can be called out of sight.
// A method is called on a pointer that may be nil only if the first thing that it would do is to fail on it.
import type { Facts } from "../../analyse/facts.ts";
import { Nilness } from "../../analyse/nilness/nilness.ts";
import type { Named } from "../../check/types.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import { mayBeNil } from "../../ir/queries.ts";
import type { Stmt } from "../../ir/statements.ts";
import { classOf } from "../../ir/types.ts";
import { rewrite } from "../../ir/walk.ts";

export function dropNilChecks(facts: Facts): Step {
  const nilness = new Nilness(facts);
  const { types, shortcuts } = facts.tree;
  for (const variable of nilness.variables()) variable.nonNil = true;
  for (const type of types)
    if (classOf(type) && !nilness.hasTypedNil(type as Named)) shortcuts.withoutTypedNil.add(type);
  return eachRoutine((routine) => {
    routine.neverNilReceiver = !nilness.runsOnNil(routine);
    if (routine.object) routine.nonNilResults = nilness.results(routine);
    rewrite(routine, {
      expr(expr) {
        if (nilness.isNeverNil(expr)) expr.nonNil = true;
        if (expr.kind === "variable" && nilness.isChecked(expr)) expr.checked = true;
      },
      stmt: (stmt) => (isNeedlessCheck(stmt) ? [] : undefined),
    });
  });
}

function isNeedlessCheck(stmt: Stmt): boolean {
  if (stmt.kind !== "evaluate" || stmt.value.kind !== "builtin" || stmt.value.name !== "notNil") return false;
  const [checked] = stmt.value.args;
  return checked.kind === "variable" && !mayBeNil(checked);
}
