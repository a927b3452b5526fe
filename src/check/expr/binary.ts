// Binary operators.
import type * as ast from "../../syntax/ast.ts";
import { applyOperator, isZero } from "../constant/arithmetic.ts";
import { fail, type Context } from "../context.ts";
import { identical } from "../identical.ts";
import { valueOperand, type Operand } from "../operand.ts";
import {
  allBasic,
  BOOLEAN,
  hasNil,
  INTEGER,
  isInterface,
  isUntyped,
  NUMERIC,
  STRING,
} from "../predicates.ts";
import { msg, type Text } from "../report/message.ts";
import { underlying } from "../underlying.ts";
import { canAssign } from "./assign.ts";
import { checkComparison } from "./comparison.ts";
import { checkValue, record } from "./expression.ts";
import { constantResult, isComparison, isShift } from "./operators.ts";
import { checkShift } from "./shift.ts";
import { convertUntyped } from "./untyped.ts";

/** Those not listed take integers. */
const OPERAND_CLASSES: Partial<Record<ast.BinaryOperator, number>> = {
  "+": NUMERIC | STRING,
  "-": NUMERIC,
  "*": NUMERIC,
  "/": NUMERIC,
  "&&": BOOLEAN,
  "||": BOOLEAN,
};

/** Walks down the left operands in a loop, because generated sums are very long. */
export function checkBinary(ctx: Context, root: ast.Binary): Operand | undefined {
  const spine: ast.Binary[] = [];
  let leftmost: ast.Expr = root;
  for (; leftmost.kind === "Binary"; leftmost = leftmost.left) spine.push(leftmost);
  let x = checkValue(ctx, leftmost);
  for (const expr of spine.reverse()) {
    const y = checkValue(ctx, expr.right);
    x = x && y && record(ctx, applyBinary(ctx, expr, x, y));
  }
  return x;
}

/** `spelled` is how to show the operation when it is really an `op=` statement. */
export function applyBinary(
  ctx: Context,
  expr: ast.Binary,
  left: Operand,
  right: Operand,
  spelled?: Text,
): Operand | undefined {
  const { operator } = expr;
  if (isShift(operator)) return checkShift(ctx, expr, left, right);
  const isHopeless = !isComparison(operator) && (isInterface(left.type) || isInterface(right.type));
  const matched = isHopeless ? [left, right] : matchOperands(ctx, left, right);
  if (!matched) return undefined;
  const [x, y] = matched;
  if (isComparison(operator)) return checkComparison(ctx, expr, operator, x, y);
  if (!identical(x.type, y.type)) {
    return fail(
      ctx,
      x,
      msg`invalid operation: ${spelled ?? expr} (mismatched types ${x.type} and ${y.type})`,
    );
  }
  if (!allBasic(x.type, OPERAND_CLASSES[operator] ?? INTEGER)) {
    return fail(ctx, x, msg`invalid operation: operator ${operator} not defined on ${x}`);
  }
  const divides = operator === "/" || operator === "%";
  if (divides && y.value && isZero(y.value) && (x.value || allBasic(x.type, INTEGER))) {
    return fail(ctx, y, "invalid operation: division by zero");
  }
  if (!x.value || !y.value) return valueOperand(expr, x.type);
  return constantResult(ctx, expr, x.type, applyOperator(operator, x.value, y.value));
}

/** Gives an untyped operand the type of the other. Operands of unrelated kinds are left to mismatch. */
export function matchOperands(ctx: Context, x: Operand, y: Operand): [Operand, Operand] | undefined {
  if (x.type === y.type || !mayMatch(x, y)) return [x, y];
  const left = convertUntyped(ctx, x, y.type);
  const right = left && convertUntyped(ctx, y, left.type);
  return left && right && [left, right];
}

function mayMatch(x: Operand, y: Operand): boolean {
  if (!isUntyped(x.type) && !isUntyped(y.type)) return false;
  if (isInterface(x.type)) return canAssign(y, x.type);
  if (isInterface(y.type)) return canAssign(x, y.type);
  if (x.mode === "nil" || y.mode === "nil") return hasNil(x.mode === "nil" ? y.type : x.type);
  if ([BOOLEAN, STRING, NUMERIC].some((kind) => allBasic(x.type, kind) !== allBasic(y.type, kind)))
    return false;
  return underlying(x.type).kind !== "pointer" && underlying(y.type).kind !== "pointer";
}
