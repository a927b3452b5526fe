// Rules about where a type may be used. They look behind names, so they wait until those are known.
import type * as ast from "../../syntax/ast.ts";
import { fail, type Context } from "../context.ts";
import { isComparable } from "../predicates.ts";
import { msg } from "../report/message.ts";
import { layoutOf } from "../sizes.ts";
import { partsOf } from "../type-parts.ts";
import { typeSetOf } from "../type-set.ts";
import type { ArrayType, Interface, Type } from "../types.ts";
import { underlying } from "../underlying.ts";

const ADDRESS_SPACE = 1n << 50n;
const MAX_CHANNEL_ELEMENT = 1n << 16n;
/** Instances of a generic interface never repeat, so depth alone gives those away. */
const MAX_INTERFACE_NESTING = 200;

export function isConstraintOnly(type: Type): boolean {
  const under = underlying(type);
  if (under.kind !== "interface") return false;
  const { terms, comparable } = typeSetOf(under);
  return terms !== undefined || comparable;
}

function mayBeConstraint(type: Type): boolean {
  const known = type.kind === "named" ? type.origin.resolvedUnderlying : type;
  if (!known) return true;
  return (
    known.kind === "interface" && (known.embedded.length > 0 || known.resolvedTypeSet?.comparable === true)
  );
}

export function requireValueType(ctx: Context, expr: ast.Expr, type: Type): Type {
  if (!mayBeConstraint(type)) return type;
  ctx.agenda.later(expr, () => {
    const under = underlying(type);
    if (under.kind !== "interface" || !isConstraintOnly(under)) return;
    const cause = typeSetOf(under).comparable ? "is (or embeds) comparable" : "contains type constraints";
    fail(ctx, expr, msg`cannot use type ${type} outside a type constraint: interface ${cause}`);
  });
  return type;
}

export function requireMapKey(ctx: Context, expr: ast.Expr, key: Type): Type {
  ctx.agenda.later(expr, () => {
    if (isComparable(key)) return;
    fail(
      ctx,
      expr,
      msg`invalid map key type ${key}${key.kind === "typeParam" ? " (missing comparable constraint)" : ""}`,
    );
  });
  return key;
}

export function limitArraySize(ctx: Context, expr: ast.Expr, array: ArrayType): Type {
  ctx.agenda.last(expr, () => {
    const isCulprit = sizeOf(array) >= ADDRESS_SPACE && sizeOf(array.elem) < ADDRESS_SPACE;
    if (isCulprit) fail(ctx, expr, msg`type ${array} larger than address space`);
  });
  return array;
}

export function limitChannelElement(ctx: Context, expr: ast.Expr, elem: Type): Type {
  ctx.agenda.last(expr, () => {
    if (sizeOf(elem) >= MAX_CHANNEL_ELEMENT) fail(ctx, expr, "channel element type too large (>64kB)");
  });
  return elem;
}

/** An interface literal that embeds the type around it has methods that mention it without end. */
export function forbidEndlessInterface(ctx: Context, expr: ast.Expr, iface: Interface): void {
  const isEndless = (type: Type, enclosing: Type[]): boolean => {
    if (type.kind === "named") return false;
    if (type.kind !== "interface") return partsOf(type).some((part) => isEndless(part, enclosing));
    if (enclosing.includes(type) || enclosing.length > MAX_INTERFACE_NESTING) return true;
    return typeSetOf(type).methods.some((method) => isEndless(method.type, [...enclosing, type]));
  };
  ctx.agenda.last(expr, () => {
    if (ctx.reporter.hasErrors || !isEndless(iface, [])) return;
    fail(
      ctx,
      expr,
      "invalid recursive type: anonymous interface refers to itself (see https://go.dev/issue/56103)",
    );
  });
}

function sizeOf(type: Type): bigint {
  return layoutOf(type)?.size ?? 0n;
}
