// Gives untyped operands the type that their context asks for.
import type * as ast from "../../syntax/ast.ts";
import { represent } from "../constant/represent.ts";
import { fail, type Context } from "../context.ts";
import { operand, type Operand } from "../operand.ts";
import {
  allBasic,
  BOOLEAN,
  defaultType,
  hasNil,
  INTEGER,
  isBasic,
  isUntyped,
  NUMERIC,
} from "../predicates.ts";
import { msg } from "../report/message.ts";
import { everyType, typeSetOf } from "../type-set.ts";
import type { Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { invalidType } from "../universe.ts";
import { isComparison, isShift } from "./operators.ts";

export type Misfit = "mismatch" | "overflows" | "truncated";

const NUMERIC_RANKS = ["untyped int", "untyped rune", "untyped float", "untyped complex"];

/** The one of two untyped types that can hold the values of both. */
export function widerUntyped(a: Type, b: Type): Type | undefined {
  if (a === b) return a;
  if (a.kind !== "basic" || b.kind !== "basic") return undefined;
  const [rankA, rankB] = [NUMERIC_RANKS.indexOf(a.basic), NUMERIC_RANKS.indexOf(b.basic)];
  if (rankA < 0 || rankB < 0) return undefined;
  return rankA > rankB ? a : b;
}

/** What the untyped `x` would be as a `target`. Nothing is recorded or reported. */
export function fitUntyped(x: Operand, target: Type): Operand | Misfit {
  const under = underlying(target);
  if (under === invalidType) return x;
  if (x.mode === "nil") return target === x.type || hasNil(target) ? x : "mismatch";
  switch (under.kind) {
    case "basic":
      return fitBasic(x, isUntyped(under) ? widerUntyped(x.type, under) : target);
    case "typeParam": {
      const fitsAll = everyType(under, (each) => typeof fitUntyped(x, each) === "object");
      return fitsAll ? operand(x.mode, x.expr, target, x.value) : "mismatch";
    }
    case "interface":
      return typeSetOf(under).methods.length === 0 ? fitBasic(x, defaultType(x.type)) : "mismatch";
    default:
      return "mismatch";
  }
}

/** Also serves to keep the result of a typed constant operation within its type. */
export function fitBasic(x: Operand, target: Type | undefined): Operand | Misfit {
  const under = target && underlying(target);
  if (!target || under?.kind !== "basic") return "mismatch";
  const bothNumeric = isBasic(x.type, NUMERIC) && isBasic(under, NUMERIC);
  if (!x.value) {
    const bothBoolean = isBasic(x.type, BOOLEAN) && isBasic(under, BOOLEAN);
    return bothNumeric || bothBoolean ? operand(x.mode, x.expr, target) : "mismatch";
  }
  const value = represent(x.value, under.basic);
  if (value) return operand(x.mode, x.expr, target, value);
  if (!bothNumeric) return "mismatch";
  return isBasic(under, INTEGER) && !isBasic(x.type, INTEGER) ? "truncated" : "overflows";
}

export function reportMisfit(ctx: Context, x: Operand, target: Type, misfit: Misfit): undefined {
  const shown = target.kind === "typeParam" ? target : underlying(target);
  if (misfit === "mismatch") return fail(ctx, x, msg`cannot convert ${x} to type ${shown}`);
  return fail(ctx, x, msg`${x} ${misfit === "truncated" ? "truncated to" : "overflows"} ${shown}`);
}

/** Leaves a typed operand as it is. */
export function convertUntyped(ctx: Context, x: Operand, target: Type): Operand | undefined {
  if (!isUntyped(x.type)) return x;
  const fitted = fitUntyped(x, target);
  return typeof fitted === "string" ? reportMisfit(ctx, x, target, fitted) : settle(ctx, fitted);
}

export function withDefaultType(ctx: Context, x: Operand): Operand | undefined {
  return convertUntyped(ctx, x, defaultType(x.type));
}

/**
 * Records the type that an untyped expression has ended up with, and hands it down to the operands that
 * were waiting for it, such as the `1` of `1 << n`.
 */
export function settle(ctx: Context, x: Operand): Operand | undefined {
  const { types } = ctx.info;
  const recorded = types.get(x.expr);
  if (isUntyped(x.type) || !recorded || !isUntyped(recorded.type)) return x;
  types.set(x.expr, x);
  const waiting = dependentOperands(x);
  for (let expr = waiting.pop(); expr; expr = waiting.pop()) {
    const entry = types.get(expr);
    if (!entry || !isUntyped(entry.type)) continue;
    const part = operand(entry.mode, expr, entry.type, entry.value);
    const fitted = fitUntyped(part, x.type);
    if (typeof fitted === "string") return reportMisfit(ctx, part, x.type, fitted);
    types.set(expr, fitted);
    if (!shiftsInteger(ctx, fitted)) return undefined;
    waiting.push(...dependentOperands(fitted));
  }
  return shiftsInteger(ctx, x) ? x : undefined;
}

function shiftsInteger(ctx: Context, { expr, type, value }: Operand): boolean {
  if (value || expr.kind !== "Binary" || !isShift(expr.operator) || allBasic(type, INTEGER)) return true;
  fail(ctx, expr.left, msg`invalid operation: shifted operand ${expr.left} (type ${type}) must be integer`);
  return false;
}

function dependentOperands({ expr, value }: Operand): ast.Expr[] {
  if (expr.kind === "Paren") return [expr.operand];
  if (value) return [];
  if (expr.kind === "Unary") return [expr.operand];
  if (expr.kind !== "Binary" || isComparison(expr.operator)) return [];
  return isShift(expr.operator) ? [expr.left] : [expr.right, expr.left];
}
