import { isUntyped } from "../../check/predicates.ts";
import type { Expr } from "../expressions.ts";
import { isMain } from "../queries.ts";

/** Whether TypeScript gives it a literal type. */
export function hasLiteralType(expr: Expr): boolean {
  if (expr.kind === "prefix") return expr.operator === "-" && expr.operand.kind === "literal";
  const object =
    expr.kind === "global" ? expr.object : expr.kind === "variable" ? expr.variable.object : undefined;
  if (object?.kind === "const")
    return isUntyped(object.type) || object.type.kind === "basic" || !isMain(object.pkg);
  return expr.kind === "literal" && expr.value !== null;
}
