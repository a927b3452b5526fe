// Libraries guard assembly and unsafe code with constants, and count on the compiler to drop what cannot run.
import type { Expr } from "../../ir/expressions.ts";
import type { Routine } from "../../ir/program.ts";
import { rewrite, withClosures } from "../../ir/walk.ts";

/** Whether a condition is false before any of it with an effect has run. */
function isFalse(condition: Expr): boolean {
  if (condition.kind === "constant") return condition.value.kind === "bool" && !condition.value.value;
  return condition.kind === "binary" && condition.operator === "&&" && isFalse(condition.left);
}

export function dropDeadBranches(routine: Routine): void {
  for (const inner of withClosures(routine)) {
    rewrite(inner, {
      stmt(stmt) {
        if (stmt.kind !== "if" || !isFalse(stmt.condition)) return stmt;
        return stmt.else.length === 0 ? [] : { kind: "block", body: stmt.else, pos: stmt.pos };
      },
    });
  }
}
