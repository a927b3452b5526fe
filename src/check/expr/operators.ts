// Facts about operators, and the range of their constant results.
import type * as ast from "../../syntax/ast.ts";
import { isTooLarge } from "../constant/arithmetic.ts";
import type { Constant } from "../constant/value.ts";
import { fail, type Context } from "../context.ts";
import { constantOperand, type Operand } from "../operand.ts";
import { isUntyped } from "../predicates.ts";
import type { Type } from "../types.ts";
import { fitBasic, reportMisfit } from "./untyped.ts";

const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">="]);
const OPERATION_NAMES: Partial<Record<ast.BinaryOperator, string>> = {
  "+": "addition ",
  "-": "subtraction ",
  "*": "multiplication ",
  "^": "bitwise XOR ",
  "<<": "shift ",
};

export function isComparison(operator: ast.BinaryOperator): operator is ast.ComparisonOperator {
  return COMPARISONS.has(operator);
}

export function isShift(operator: ast.BinaryOperator): boolean {
  return operator === "<<" || operator === ">>";
}

/** The outcome of an operation on constants, which must fit its type. */
export function constantResult(
  ctx: Context,
  expr: ast.Expr,
  type: Type,
  value: Constant,
): Operand | undefined {
  const result = constantOperand(expr, type, value);
  if (isTooLarge(value) && (isUntyped(type) || value.kind === "string")) {
    if (expr.kind !== "Binary") return fail(ctx, expr, "constant bitwise complement overflow");
    return fail(ctx, expr.operatorPos, `constant ${OPERATION_NAMES[expr.operator] ?? ""}overflow`);
  }
  if (isUntyped(type)) return result;
  const fitted = fitBasic(result, type);
  return typeof fitted === "string" ? reportMisfit(ctx, result, type, fitted) : fitted;
}
