// Unary operators, and `*`.
import type * as ast from "../../syntax/ast.ts";
import { unparen } from "../../syntax/walk.ts";
import { intConstant, negateConstant } from "../constant/arithmetic.ts";
import { toBigInt } from "../constant/convert.ts";
import { maxOf } from "../constant/represent.ts";
import type { Constant } from "../constant/value.ts";
import { fail, type Context } from "../context.ts";
import { operand, valueOperand, type Operand } from "../operand.ts";
import { allBasic, BOOLEAN, INTEGER, isBasic, NUMERIC, UNSIGNED } from "../predicates.ts";
import { msg } from "../report/message.ts";
import { requireValueType } from "../type-expr/restrictions.ts";
import { sharedPart } from "../type-set.ts";
import type { IntegerKind, Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { channelElement } from "./channel.ts";
import { checkExpr, checkValue, requireValueOrType } from "./expression.ts";
import { constantResult } from "./operators.ts";

const OPERAND_CLASSES = { "+": NUMERIC, "-": NUMERIC, "^": INTEGER, "!": BOOLEAN };

export function checkUnary(ctx: Context, expr: ast.Unary): Operand | undefined {
  const { operator } = expr;
  const x = checkValue(ctx, expr.operand);
  if (!x) return undefined;
  if (operator === "&") {
    if (x.mode !== "variable" && unparen(expr.operand).kind !== "CompositeLit") {
      return fail(ctx, x, msg`invalid operation: cannot take address of ${x}`);
    }
    return valueOperand(expr, { kind: "pointer", elem: x.type });
  }
  if (operator === "<-") {
    const elem = channelElement(ctx, x, x, "receive");
    return elem && operand("commaok", expr, elem);
  }
  if (operator === "~") {
    const advice = allBasic(x.type, INTEGER) ? " (use ^ for bitwise complement)" : "";
    return fail(ctx, expr, `cannot use ~ outside of interface or type constraint${advice}`);
  }
  if (!allBasic(x.type, OPERAND_CLASSES[operator])) {
    return fail(ctx, x, msg`invalid operation: operator ${operator} not defined on ${x}`);
  }
  return x.value
    ? constantResult(ctx, expr, x.type, fold(operator, x.value, x.type))
    : valueOperand(expr, x.type);
}

function fold(operator: keyof typeof OPERAND_CLASSES, value: Constant, type: Type): Constant {
  if (value.kind === "bool") return { kind: "bool", value: !value.value };
  if (operator !== "^") return operator === "-" ? negateConstant(value) : value;
  const under = underlying(type);
  const allOnes =
    under.kind === "basic" && isBasic(under, UNSIGNED) ? maxOf(under.basic as IntegerKind) : -1n;
  return intConstant(toBigInt(value) ^ allOnes);
}

export function checkStar(ctx: Context, expr: ast.Star): Operand | undefined {
  const x = requireValueOrType(ctx, checkExpr(ctx, expr.operand));
  if (!x) return undefined;
  if (x.mode === "type") {
    return operand("type", expr, { kind: "pointer", elem: requireValueType(ctx, expr.operand, x.type) });
  }
  const elem = sharedPart(x.type, (under) => (under.kind === "pointer" ? under.elem : undefined));
  return elem ? operand("variable", expr, elem) : fail(ctx, x, msg`invalid operation: cannot indirect ${x}`);
}
