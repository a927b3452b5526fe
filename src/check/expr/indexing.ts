// Index expressions, and the integers that serve as indices and sizes.
import type * as ast from "../../syntax/ast.ts";
import { toBigInt } from "../constant/convert.ts";
import { represent } from "../constant/represent.ts";
import { fail, type Context } from "../context.ts";
import { applyTypeArguments } from "../generics/function-instance.ts";
import { instantiateType } from "../generics/type-instance.ts";
import { isGenericFunction, operand, type Operand } from "../operand.ts";
import { allBasic, INTEGER, isBasic, STRING } from "../predicates.ts";
import { msg } from "../report/message.ts";
import { everyUnderlying, sharedPart } from "../type-set.ts";
import type { ArrayType, Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { basicTypes, byteType } from "../universe.ts";
import { assign } from "./assign.ts";
import { checkAssigned, checkLeftovers, checkValue, requireValue } from "./expression.ts";
import { convertUntyped, withDefaultType } from "./untyped.ts";

export function checkIndex(ctx: Context, expr: ast.Index, base: Operand | undefined): Operand | undefined {
  if (base?.mode === "type") return operand("type", expr, instantiateType(ctx, expr, base.type));
  if (base && isGenericFunction(base) && !base.typeArgs) return applyTypeArguments(ctx, expr, base);
  const x =
    base?.mode === "builtin"
      ? fail(ctx, expr.operand.end, msg`cannot index ${base}`)
      : requireValue(ctx, base);
  if (!x) return checkLeftovers(ctx, expr.indices);

  const key = sharedPart(x.type, (under) => (under.kind === "map" ? under.key : undefined));
  const elem = sharedPart(x.type, (under) => (key && under.kind === "map" ? under.elem : elementOf(under)));
  if (!elem) {
    fail(ctx, expr.operand.end, msg`cannot index ${x}`);
    return checkLeftovers(ctx, expr.indices);
  }
  if (expr.indices.length > 1) fail(ctx, expr.indices[1], "invalid operation: more than one index");
  if (key) {
    assign(ctx, checkAssigned(ctx, expr.indices[0]), key, "map index");
    return operand("mapindex", expr, elem);
  }
  withDefaultType(ctx, x);
  checkIndexValue(ctx, expr.indices[0], knownLength(x));
  const addressable = everyUnderlying(x.type, (under) =>
    under.kind === "array" ? x.mode === "variable" : under.kind !== "basic",
  );
  return operand(addressable ? "variable" : "value", expr, elem);
}

/** The array that an underlying type is, or points to. */
export function arrayOf(under: Type): ArrayType | undefined {
  const target = under.kind === "pointer" ? underlying(under.elem) : under;
  return target.kind === "array" ? target : undefined;
}

function elementOf(under: Type): Type | undefined {
  if (isBasic(under, STRING)) return byteType;
  return under.kind === "slice" ? under.elem : arrayOf(under)?.elem;
}

/** The length of a constant string or an array; the shortest, for a type parameter. Otherwise infinite. */
export function knownLength(x: Operand): number {
  if (x.value?.kind === "string") return x.value.bytes.length;
  let shortest = Infinity;
  everyUnderlying(x.type, (under) => {
    shortest = Math.min(shortest, arrayOf(under)?.length ?? Infinity);
    return true;
  });
  return shortest;
}

/** Gives a valid index, which is below `limit` if it is constant. */
export function checkIndexValue(ctx: Context, expr: ast.Expr, limit: number): Operand | undefined {
  const x = requireInteger(ctx, checkValue(ctx, expr), "index");
  if (!x?.value || toBigInt(x.value) < limit) return x;
  return fail(ctx, x, msg`invalid argument: index ${toBigInt(x.value)} out of bounds [0:${BigInt(limit)}]`);
}

export function requireInteger(
  ctx: Context,
  checked: Operand | undefined,
  role: string,
  mayBeNegative = false,
): Operand | undefined {
  const x = checked && convertUntyped(ctx, checked, basicTypes.int);
  if (!x) return undefined;
  if (!allBasic(x.type, INTEGER)) return fail(ctx, x, msg`invalid argument: ${role} ${x} must be integer`);
  if (!x.value) return x;
  if (toBigInt(x.value) < 0n && !mayBeNegative) {
    return fail(ctx, x, msg`invalid argument: ${role} ${x} must not be negative`);
  }
  return represent(x.value, "int") ? x : fail(ctx, x, msg`invalid argument: ${role} ${x} overflows int`);
}
