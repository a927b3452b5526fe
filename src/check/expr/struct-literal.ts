// The elements of a struct literal.
import type * as ast from "../../syntax/ast.ts";
import { fail, type Context } from "../context.ts";
import { hasName, isExported } from "../names.ts";
import type { Var } from "../objects.ts";
import { msg, type Text } from "../report/message.ts";
import type { Struct, Type } from "../types.ts";
import { assign } from "./assign.ts";
import { checkValue } from "./expression.ts";

const MIXTURE = "mixture of field:value and value elements in struct literal";

export function checkStructElements(ctx: Context, expr: ast.CompositeLit, struct: Struct, type: Type): void {
  if (expr.elements.length === 0) return;
  if (expr.elements[0].kind === "KeyValue") checkKeyed(ctx, expr, struct, type);
  else checkPositional(ctx, expr, struct, type);
}

function checkKeyed(ctx: Context, expr: ast.CompositeLit, struct: Struct, type: Type): void {
  const given = new Set<Var>();
  for (const element of expr.elements) {
    if (element.kind !== "KeyValue") {
      fail(ctx, element, MIXTURE);
      continue;
    }
    const { key } = element;
    const x = checkValue(ctx, element.value);
    if (key.kind !== "Ident") {
      fail(ctx, key, msg`invalid field name ${key} in struct literal`);
      continue;
    }
    const field =
      key.name === "_" ? undefined : struct.fields.find((each) => hasName(each, key.name, ctx.pkg));
    if (!field) {
      fail(ctx, key, unknownField(ctx, key.name, struct, type));
      continue;
    }
    ctx.info.uses.set(key, field);
    assign(ctx, x, field.type, "struct literal");
    if (given.has(field)) fail(ctx, key, `duplicate field name ${key.name} in struct literal`);
    given.add(field);
  }
}

function unknownField(ctx: Context, name: string, struct: Struct, type: Type): Text {
  const unknown = msg`unknown field ${name} in struct literal of type ${type}`;
  const alike = struct.fields.find((field) => field.name.toLowerCase() === name.toLowerCase());
  if (!alike || name === "_") return unknown;
  if (alike.name === name)
    return msg`cannot refer to unexported field ${name} in struct literal of type ${type}`;
  const isVisible = isExported(alike.name) || alike.pkg === ctx.pkg;
  return msg`${unknown}, but does have ${isVisible ? "" : "unexported "}${alike.name}`;
}

function checkPositional(ctx: Context, expr: ast.CompositeLit, { fields }: Struct, type: Type): void {
  for (const [index, element] of expr.elements.entries()) {
    if (element.kind === "KeyValue") {
      fail(ctx, element, MIXTURE);
      continue;
    }
    const x = checkValue(ctx, element);
    const field = fields.at(index);
    if (!field) return fail(ctx, element, msg`too many values in struct literal of type ${type}`);
    if (hasName(field, field.name, ctx.pkg)) assign(ctx, x, field.type, "struct literal");
    else
      fail(
        ctx,
        element,
        msg`implicit assignment to unexported field ${field.name} in struct literal of type ${type}`,
      );
  }
  if (expr.elements.length < fields.length) {
    fail(ctx, expr.end - 1, msg`too few values in struct literal of type ${type}`);
  }
}
