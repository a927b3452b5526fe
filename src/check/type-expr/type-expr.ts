// Turns type expressions into types. Nothing here looks behind a type's name, so recursive types need no
// special care; rules that must look are put off until all declarations are known.
import type * as ast from "../../syntax/ast.ts";
import { exactInteger } from "../constant/convert.ts";
import { maxOf } from "../constant/represent.ts";
import { enterScope, fail, type Context } from "../context.ts";
import { checkExpr, checkLeftovers, checkValue } from "../expr/expression.ts";
import { lookupIdent } from "../expr/ident.ts";
import { instantiateType, openTypeParams } from "../generics/type-instance.ts";
import type { GoObject } from "../objects.ts";
import { operand } from "../operand.ts";
import { INTEGER, isBasic, isUntyped } from "../predicates.ts";
import { msg } from "../report/message.ts";
import type { Type } from "../types.ts";
import { invalidType } from "../universe.ts";
import { resolveInterface } from "./interface-type.ts";
import { limitArraySize, limitChannelElement, requireMapKey, requireValueType } from "./restrictions.ts";
import { resolveSignature } from "./signature.ts";
import { resolveStruct } from "./struct-type.ts";

/** Gives the invalid type after an error. */
export function resolveType(ctx: Context, expr: ast.Expr): Type {
  return requireInstantiated(ctx, expr, resolveGenericType(ctx, expr));
}

/** A type that values can have, so not an interface that is only a constraint. */
export function resolveValueType(ctx: Context, expr: ast.Expr): Type {
  return requireValueType(ctx, expr, resolveType(ctx, expr));
}

export function requireInstantiated(ctx: Context, expr: ast.Expr, type: Type): Type {
  if (type === invalidType || openTypeParams(ctx, expr, type).length === 0) return type;
  const shown = type.kind === "named" && type.typeParams.length > 0 ? type : expr;
  return fail(ctx, expr, msg`cannot use generic type ${shown} without instantiation`) ?? invalidType;
}

/** Also accepts the bare name of a generic type. */
export function resolveGenericType(ctx: Context, expr: ast.Expr): Type {
  const type = build(ctx, expr) ?? invalidType;
  ctx.info.types.set(expr, operand("type", expr, type));
  return type;
}

function build(ctx: Context, expr: ast.Expr): Type | undefined {
  switch (expr.kind) {
    case "Ident":
      if (expr.name === "_") return fail(ctx, expr, "cannot use _ as value or type");
      return typeOfObject(ctx, expr, lookupIdent(ctx, expr));
    case "Selector": {
      const x = checkExpr(ctx, expr);
      if (!x || x.mode === "type") return x?.type;
      return fail(ctx, expr, msg`${ctx.info.selections.has(expr) ? expr : x} is not a type`);
    }
    case "Paren":
      return resolveGenericType(ctx, expr.operand);
    case "Index":
      return instantiateType(ctx, expr, resolveGenericType(ctx, expr.operand));
    case "Star": {
      const elem = resolveValueType(ctx, expr.operand);
      return elem === invalidType ? undefined : { kind: "pointer", elem };
    }
    case "SliceType":
      return { kind: "slice", elem: resolveValueType(ctx, expr.elem) };
    case "ArrayType": {
      const length = arrayLength(ctx, expr.length);
      const elem = resolveValueType(ctx, expr.elem);
      return length === undefined ? undefined : limitArraySize(ctx, expr, { kind: "array", elem, length });
    }
    case "MapType": {
      const key = requireMapKey(ctx, expr.key, resolveValueType(ctx, expr.key));
      return { kind: "map", key, elem: resolveValueType(ctx, expr.elem) };
    }
    case "ChanType": {
      const elem = limitChannelElement(ctx, expr, resolveValueType(ctx, expr.elem));
      return { kind: "chan", direction: expr.direction, elem };
    }
    case "StructType":
      return resolveStruct(ctx, expr);
    case "InterfaceType":
      return resolveInterface(ctx, expr);
    case "FuncType":
      return resolveSignature(enterScope(ctx), expr);
    case "Ellipsis":
      return fail(ctx, expr, "invalid use of ...");
    default:
      fail(ctx, expr, msg`${expr} is not a type`);
      return checkLeftovers(ctx, [expr]);
  }
}

const OBJECT_KINDS = {
  const: "constant",
  func: "function",
  builtin: "built-in function",
  packageName: "package name",
  nil: "untyped nil",
  label: "label",
};
const VARIABLE_KINDS = {
  package: "package-level variable",
  local: "local variable",
  param: "parameter",
  result: "result variable",
  receiver: "receiver",
  field: "field",
};

function typeOfObject(ctx: Context, expr: ast.Ident, object: GoObject | undefined): Type | undefined {
  if (!object) return undefined;
  if (object.kind === "typeName") {
    if (object.alias) object.resolve?.();
    return object.type;
  }
  ctx.usage.markUsed(object);

  const kind = object.kind === "var" ? VARIABLE_KINDS[object.role] : OBJECT_KINDS[object.kind];
  return fail(ctx, expr, msg`${expr} (${kind}) is not a type`);
}

function arrayLength(ctx: Context, expr: ast.Expr): number | undefined {
  if (expr.kind === "Ellipsis")
    return fail(ctx, expr.pos - 1, "invalid use of [...] array (outside a composite literal)");
  if (expr.kind === "Ident" && ctx.file.unknownNames !== "all") {
    const object = ctx.scope.lookup(expr.name);
    if (!object) return fail(ctx, expr, `undefined array length ${expr.name} or missing type constraint`);
    if (object.kind !== "const") return fail(ctx, expr, `invalid array length ${expr.name}`);
  }
  const x = checkValue(ctx, expr);
  if (!x) return undefined;
  if (!x.value) return fail(ctx, x, msg`array length ${x} must be constant`);
  const isInteger = isBasic(x.type, INTEGER);
  const length = isInteger || isUntyped(x.type) ? exactInteger(x.value) : undefined;
  if (length !== undefined && length >= 0n && length <= maxOf("int")) return Number(length);
  return fail(ctx, x, isInteger ? msg`invalid array length ${x}` : msg`array length ${x} must be integer`);
}
