// Slice expressions.
import type * as ast from "../../syntax/ast.ts";
import { toBigInt } from "../constant/convert.ts";
import { fail, type Context } from "../context.ts";
import { valueOperand, type Operand } from "../operand.ts";
import { defaultType, isBasic, isByteSlice, STRING } from "../predicates.ts";
import { msg } from "../report/message.ts";
import { everyUnderlying } from "../type-set.ts";
import type { Type } from "../types.ts";
import { coreType } from "../underlying.ts";
import { basicTypes } from "../universe.ts";
import { checkLeftovers, requireValue } from "./expression.ts";
import { arrayOf, checkIndexValue, knownLength } from "./indexing.ts";
import { withDefaultType } from "./untyped.ts";

/** Whether every type is a string or a byte slice. */
export function isByteSequence(type: Type): boolean {
  return everyUnderlying(type, (under) => isBasic(under, STRING) || isByteSlice(under));
}

export function checkSliceExpr(
  ctx: Context,
  expr: ast.SliceExpr,
  base: Operand | undefined,
): Operand | undefined {
  const bounds = [expr.low, expr.high, expr.max].filter((bound) => bound !== undefined);
  const x = requireValue(ctx, base);
  const type = x && slicedType(ctx, expr, x);
  if (!x || !type) return checkLeftovers(ctx, bounds);
  withDefaultType(ctx, x);
  const limit = knownLength(x) + 1;
  let previous = 0n;
  for (const bound of bounds) {
    const value = checkIndexValue(ctx, bound, limit)?.value;
    if (!value) continue;
    if (toBigInt(value) < previous)
      fail(ctx, bound, `invalid slice indices: ${toBigInt(value)} < ${previous}`);
    else previous = toBigInt(value);
  }
  return valueOperand(expr, type);
}

function slicedType(ctx: Context, expr: ast.SliceExpr, x: Operand): Type | undefined {
  const core = coreType(x.type) ?? (isByteSequence(x.type) ? basicTypes.string : undefined);
  if (core?.kind === "slice") return x.type;
  if (core && isBasic(core, STRING)) {
    return expr.max ? fail(ctx, expr.max, "invalid operation: 3-index slice of string") : defaultType(x.type);
  }
  const array = core && arrayOf(core);
  if (!array) return fail(ctx, x, msg`cannot slice ${x}`);
  if (array === core && x.mode !== "variable")
    return fail(ctx, x, msg`cannot slice unaddressable value ${x}`);
  return { kind: "slice", elem: array.elem };
}
