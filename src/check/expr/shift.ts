// Shifts. An untyped left operand of a shift that is not constant stays untyped until `settle` reaches it.
import type * as ast from "../../syntax/ast.ts";
import { intConstant } from "../constant/arithmetic.ts";
import { exactInteger } from "../constant/convert.ts";
import { fail, requireVersion, type Context } from "../context.ts";
import { valueOperand, type Operand } from "../operand.ts";
import { allBasic, INTEGER, isBasic, isUntyped, UNSIGNED } from "../predicates.ts";
import { msg } from "../report/message.ts";
import { basicTypes } from "../universe.ts";
import { constantResult } from "./operators.ts";
import { convertUntyped } from "./untyped.ts";

/** Enough to write the smallest float64 as a quotient. */
const MAX_CONSTANT_COUNT = 1074n;

export function checkShift(ctx: Context, expr: ast.Binary, x: Operand, y: Operand): Operand | undefined {
  const shifted = x.value && exactInteger(x.value);
  if (!allBasic(x.type, INTEGER) && !(isUntyped(x.type) && shifted !== undefined)) {
    return fail(ctx, x, msg`invalid operation: shifted operand ${x} must be integer`);
  }
  const count = y.value && exactInteger(y.value);
  if (count !== undefined && count < 0n)
    return fail(ctx, y, msg`invalid operation: negative shift count ${y}`);
  if (isUntyped(y.type)) {
    if (!convertUntyped(ctx, y, basicTypes.uint)) return undefined;
  } else if (count === undefined && !allBasic(y.type, INTEGER)) {
    return fail(ctx, y, msg`invalid operation: shift count ${y} must be integer`);
  } else if (!y.value && !allBasic(y.type, UNSIGNED)) {
    requireVersion(ctx, y, 13, msg`invalid operation: signed shift count ${y}`);
  }

  if (shifted === undefined || count === undefined) return valueOperand(expr, x.type);
  if (count > MAX_CONSTANT_COUNT) return fail(ctx, y, msg`invalid operation: invalid shift count ${y}`);
  const type = isBasic(x.type, INTEGER) ? x.type : basicTypes["untyped int"];
  return constantResult(
    ctx,
    expr,
    type,
    intConstant(expr.operator === "<<" ? shifted << count : shifted >> count),
  );
}
