// Terminating statements: those after which control cannot run on.
import type * as ast from "../../syntax/ast.ts";
import { unparen } from "../../syntax/walk.ts";
import { calledBuiltin } from "../builtins/builtin-call.ts";
import type { Context } from "../context.ts";
import { withoutLabels } from "./branches.ts";

export function endsInTermination(ctx: Context, statements: ast.Stmt[], brokenOutOf: Set<ast.Stmt>): boolean {
  function listTerminates(list: ast.Stmt[]): boolean {
    const last = list.at(-1);
    return last !== undefined && terminates(withoutLabels(last));
  }

  function terminates(stmt: ast.Stmt): boolean {
    if (brokenOutOf.has(stmt)) return false;
    switch (stmt.kind) {
      case "Return":
        return true;
      case "Branch":
        return stmt.keyword === "goto" || stmt.keyword === "fallthrough";
      case "ExprStmt": {
        const expr = unparen(stmt.expr);
        return expr.kind === "Call" && calledBuiltin(ctx, expr) === "panic";
      }
      case "Block":
        return listTerminates(stmt.statements);
      case "If": {
        let arm: ast.If | ast.Block | undefined = stmt;
        for (; arm?.kind === "If"; arm = arm.else) if (!terminates(arm.then)) return false;
        return arm !== undefined && terminates(arm);
      }
      case "For":
        return stmt.condition === undefined;
      case "Switch":
      case "TypeSwitch":
        return (
          stmt.clauses.some((clause) => !clause.values) &&
          stmt.clauses.every((clause) => listTerminates(clause.body))
        );
      case "Select":
        return stmt.clauses.every((clause) => listTerminates(clause.body));
      default:
        return false;
    }
  }

  return listTerminates(statements);
}
