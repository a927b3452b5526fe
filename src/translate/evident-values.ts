// Marks the values whose very form says that they are not nil. TypeScript sees as much, so their types must agree.
import { isInterface } from "../check/predicates.ts";
import { errorType } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import { rewriting, type Step } from "../ir/pass.ts";
import { staticCallee } from "../ir/queries.ts";
import { isEmptyInterface, isNullable } from "../ir/types.ts";
import { directive } from "../library/directives.ts";

export function markEvidentValues(): Step {
  return rewriting({
    expr(expr) {
      if (!expr.nonNil && isEvident(expr) && isNullable(expr.type)) expr.nonNil = true;
    },
  });
}

function isEvident(expr: Expr): boolean {
  switch (expr.kind) {
    case "address":
    case "closure":
    case "function":
      return true;
    case "builtin":
      return expr.name === "new" || expr.name === "recovering";
    case "convert": {
      const from = expr.operand.type;
      if (from.kind === "typeParam") return !!expr.transient;
      return isInterface(expr.type) && !isInterface(from)
        ? true
        : !!expr.operand.nonNil && !isEmptyInterface(from);
    }
    case "sequence":
      return !!expr.value.nonNil;
    case "call":
      return (
        expr.type !== errorType &&
        !isEmptyInterface(expr.type) &&
        !!directive(staticCallee(expr.callee), "nonnil")
      );
    default:
      return false;
  }
}
