// The entry points for checking expressions.
import type * as ast from "../../syntax/ast.ts";
import { fail, type Context } from "../context.ts";
import { instantiateFunction } from "../generics/function-instance.ts";
import { isGenericFunction, operand, valueOperand, type Operand } from "../operand.ts";
import { msg } from "../report/message.ts";
import { checkFunctionLiteral } from "../stmt/function-body.ts";
import { requireInstantiated, resolveType } from "../type-expr/type-expr.ts";
import type { Type } from "../types.ts";
import { basicTypes, invalidType } from "../universe.ts";
import { checkBinary } from "./binary.ts";
import { checkCompositeLiteral } from "./composite.ts";
import { checkIdent } from "./ident.ts";
import { checkBasicLiteral } from "./literal.ts";
import { checkPostfixChain, isPostfix } from "./postfix.ts";
import { checkStar, checkUnary } from "./unary.ts";

/** Accepts anything: a type, a built-in, something generic, or a call with any number of results. */
export function checkExpr(ctx: Context, expr: ast.Expr): Operand | undefined {
  if (isPostfix(expr)) return checkPostfixChain(ctx, expr);
  return expr.kind === "Binary" ? checkBinary(ctx, expr) : record(ctx, dispatch(ctx, expr));
}

/** Drops an operand whose type is in error, so that nothing more is said about it. */
export function record(ctx: Context, x: Operand | undefined): Operand | undefined {
  if (!x || (x.mode !== "builtin" && isBroken(x.type))) return undefined;
  ctx.info.types.set(x.expr, x);
  return x;
}

function isBroken(type: Type): boolean {
  return (type.kind === "named" ? type.origin.resolvedUnderlying : type) === invalidType;
}

function dispatch(ctx: Context, expr: ast.Expr): Operand | undefined {
  switch (expr.kind) {
    case "Ident":
      return checkIdent(ctx, expr);
    case "BasicLit":
      return checkBasicLiteral(ctx, expr);
    case "Unary":
      return checkUnary(ctx, expr);
    case "Star":
      return checkStar(ctx, expr);
    case "CompositeLit":
      return checkCompositeLiteral(ctx, expr);
    case "FuncLit":
      return valueOperand(expr, checkFunctionLiteral(ctx, expr));
    case "Paren": {
      const inner = checkExpr(ctx, expr.operand);
      return inner && { ...inner, expr };
    }
    case "KeyValue":
      return fail(ctx, expr, "no key:value expected");
    default:
      return operand("type", expr, resolveType(ctx, expr));
  }
}

/** Accepts exactly one value. */
export function checkValue(ctx: Context, expr: ast.Expr): Operand | undefined {
  return requireValue(ctx, checkExpr(ctx, expr));
}

/** Accepts one value that is on its way into `assign`, which instantiates a generic function. */
export function checkAssigned(ctx: Context, expr: ast.Expr): Operand | undefined {
  return requireSingle(ctx, checkExpr(ctx, expr));
}

export function requireValue(ctx: Context, x: Operand | undefined): Operand | undefined {
  const single = requireSingle(ctx, x);
  return single && isGenericFunction(single) ? instantiateFunction(ctx, single) : single;
}

/** Accepts one value or one type. */
export function requireValueOrType(ctx: Context, x: Operand | undefined): Operand | undefined {
  if (x?.mode === "novalue") return fail(ctx, x, msg`${x} used as value or type`);
  if (x?.mode !== "type") return requireValue(ctx, x);
  return requireInstantiated(ctx, x.expr, x.type) === invalidType ? undefined : x;
}

/** As `requireValue`, but leaves a generic function for an assignment to instantiate. */
export function requireSingle(ctx: Context, x: Operand | undefined, hint?: string): Operand | undefined {
  if (!x) return undefined;
  if (x.mode === "novalue") return fail(ctx, x, msg`${x} used as value`);
  if (x.mode === "builtin") return fail(ctx, x, msg`${x} must be called`);
  if (x.mode === "type") return fail(ctx, x, msg`${x.expr} (type) is not an expression`);
  if (x.type.kind === "tuple")
    return fail(ctx, x, msg`multiple-value ${x} in single-value context`, { hint });
  return x;
}

const SPREAD_RESULTS_HINT =
  "a call's results can be passed on only when it stands alone in the list; assign them to variables first";

/** The values of a list, in which a lone call stands for all its results. */
export function checkValueList(ctx: Context, exprs: ast.Expr[]): (Operand | undefined)[] {
  if (exprs.length !== 1)
    return exprs.map((expr) => requireSingle(ctx, checkExpr(ctx, expr), SPREAD_RESULTS_HINT));
  const x = checkExpr(ctx, exprs[0]);
  if (x?.mode === "value" && x.type.kind === "tuple") {
    return x.type.types.map((type) => (isBroken(type) ? undefined : valueOperand(x.expr, type)));
  }
  return [requireSingle(ctx, x)];
}

/** The two values of a map index, receive or type assertion whose second one is wanted. */
export function withOk(ctx: Context, x: Operand): Operand[] {
  const type: Type = { kind: "tuple", types: [x.type, basicTypes.bool] };
  for (
    let expr: ast.Expr | undefined = x.expr;
    expr;
    expr = expr.kind === "Paren" ? expr.operand : undefined
  ) {
    ctx.info.types.set(expr, operand(x.mode, expr, type));
  }
  return [x, valueOperand(x.expr, basicTypes["untyped bool"])];
}

/** Looks for further errors in expressions whose surroundings are already wrong. */
export function checkLeftovers(ctx: Context, exprs: ast.Expr[]): undefined {
  for (const expr of exprs) {
    const value = expr.kind === "KeyValue" ? expr.value : expr;
    if (value.kind === "CompositeLit" && !value.type) checkLeftovers(ctx, value.elements);
    else if (value.kind !== "Ident" || value.name !== "_") checkExpr(ctx, value);
  }
  return undefined;
}
