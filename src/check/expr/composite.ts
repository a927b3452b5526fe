// Composite literals of arrays, slices and maps.
import type * as ast from "../../syntax/ast.ts";
import { toBigInt } from "../constant/convert.ts";
import { formatConstant } from "../constant/format.ts";
import { fail, type Context } from "../context.ts";
import { operand, valueOperand, type Operand } from "../operand.ts";
import { msg } from "../report/message.ts";
import { resolveType, resolveValueType } from "../type-expr/type-expr.ts";
import type { MapType, Type } from "../types.ts";
import { coreType } from "../underlying.ts";
import { invalidType } from "../universe.ts";
import { assign } from "./assign.ts";
import { ConstantSet } from "./constant-set.ts";
import { checkAssigned, checkLeftovers, record } from "./expression.ts";
import { checkIndexValue } from "./indexing.ts";
import { checkStructElements } from "./struct-literal.ts";

/** `implied` is the type of a literal that leaves its own out. It is a pointer where `&` is left out too. */
export function checkCompositeLiteral(
  ctx: Context,
  expr: ast.CompositeLit,
  implied?: Type,
): Operand | undefined {
  if (expr.type?.kind === "ArrayType" && expr.type.length.kind === "Ellipsis") {
    const elem = resolveValueType(ctx, expr.type.elem);
    const type: Type = { kind: "array", elem, length: checkIndexedElements(ctx, expr, elem, Infinity) };
    record(ctx, operand("type", expr.type, type));
    return valueOperand(expr, type);
  }
  const type = expr.type ? resolveType(ctx, expr.type) : implied;
  if (!type) {
    fail(ctx, expr, "missing type in composite literal");
    return checkLeftovers(ctx, expr.elements);
  }
  const outer = coreType(type);
  const base = !expr.type && outer?.kind === "pointer" ? outer.elem : type;
  const core = coreType(base);
  if (core?.kind === "struct") checkStructElements(ctx, expr, core, base);
  else if (core?.kind === "array") checkIndexedElements(ctx, expr, core.elem, core.length);
  else if (core?.kind === "slice") checkIndexedElements(ctx, expr, core.elem, Infinity);
  else if (core?.kind === "map") checkMapElements(ctx, expr, core);
  else {
    const cause = core ? "" : " (no common underlying type)";
    if (core !== invalidType) {
      fail(ctx, expr, msg`invalid composite literal${expr.type ? "" : " element"} type ${type}${cause}`);
    }
    return checkLeftovers(ctx, expr.elements);
  }
  return valueOperand(expr, type);
}

function checkElement(ctx: Context, expr: ast.Expr, type: Type, where: string): Operand | undefined {
  const x =
    expr.kind === "CompositeLit"
      ? record(ctx, checkCompositeLiteral(ctx, expr, type))
      : checkAssigned(ctx, expr);
  return assign(ctx, x, type, where);
}

/** Gives the length that the elements need. */
function checkIndexedElements(ctx: Context, expr: ast.CompositeLit, elem: Type, limit: number): number {
  const taken = expr.elements.some((element) => element.kind === "KeyValue") ? new Set<number>() : undefined;
  let next = 0;
  let length = 0;
  for (const element of expr.elements) {
    let index: number | undefined = next;
    if (element.kind === "KeyValue") index = checkElementIndex(ctx, element.key, limit);
    else if (next >= limit) index = fail(ctx, element, `index ${next} is out of bounds (>= ${limit})`);
    if (index !== undefined) {
      if (taken?.has(index)) fail(ctx, element, `duplicate index ${index} in array or slice literal`);
      taken?.add(index);
    }
    next = (index ?? next) + 1;
    length = Math.max(length, next);
    checkElement(ctx, element.kind === "KeyValue" ? element.value : element, elem, "array or slice literal");
  }
  return length;
}

function checkElementIndex(ctx: Context, key: ast.Expr, limit: number): number | undefined {
  const x = checkIndexValue(ctx, key, limit);
  if (!x) return undefined;
  return x.value ? Number(toBigInt(x.value)) : fail(ctx, key, msg`index ${key} must be integer constant`);
}

function checkMapElements(ctx: Context, expr: ast.CompositeLit, map: MapType): void {
  const keys = new ConstantSet();
  for (const element of expr.elements) {
    if (element.kind !== "KeyValue") {
      fail(ctx, element, "missing key in map literal");
      continue;
    }
    const key = checkElement(ctx, element.key, map.key, "map literal");
    if (key?.value && keys.add(key))
      fail(ctx, key, `duplicate key ${formatConstant(key.value)} in map literal`);
    checkElement(ctx, element.value, map.elem, "map literal");
  }
}
