// The elements of a struct literal.
import type * as ast from "../../syntax/ast.ts";
import { fail, requireVersion, type Context } from "../context.ts";
import { candidateMembers, lookupMember } from "../lookup.ts";
import { hasName, isExported } from "../names.ts";
import type { Var } from "../objects.ts";
import { msg, type Text } from "../report/message.ts";
import type { Struct, Type } from "../types.ts";
import { assign } from "./assign.ts";
import { checkAssigned } from "./expression.ts";

const MIXTURE = "mixture of field:value and value elements in struct literal";

export function checkStructElements(ctx: Context, expr: ast.CompositeLit, struct: Struct, type: Type): void {
  if (expr.elements.length === 0) return;
  if (expr.elements[0].kind === "KeyValue") checkKeyed(ctx, expr, struct, type);
  else checkPositional(ctx, expr, struct, type);
}

function checkKeyed(ctx: Context, expr: ast.CompositeLit, struct: Struct, type: Type): void {
  const given = new GivenFields();
  for (const element of expr.elements) {
    if (element.kind !== "KeyValue") {
      fail(ctx, element, MIXTURE);
      continue;
    }
    const x = checkAssigned(ctx, element.value);
    const path = findField(ctx, element.key, struct, type);
    if (!path) continue;
    assign(ctx, x, path.at(-1)!.type, "struct literal");
    const conflict = given.add(path);
    if (conflict) fail(ctx, element.key, conflict);
  }
}

/** The embedded fields that lead to the field which a key names, and then that field. */
function findField(ctx: Context, key: ast.Expr, struct: Struct, type: Type): Var[] | undefined {
  if (key.kind !== "Ident") return fail(ctx, key, msg`invalid field name ${key} in struct literal`);
  const member = lookupMember(struct, key.name, ctx.pkg);
  if (typeof member !== "object") return fail(ctx, key, unknownField(ctx, key.name, struct, type));
  if (member.object.kind !== "var") return fail(ctx, key, `${key.name} is not a field`);
  const path = [...member.path, member.object];
  if (path.length > 1) {
    const spelled = path.map((field) => field.name).join(".");
    const feature = msg`use of promoted field ${spelled} in struct literal of type ${type}`;
    if (!requireVersion(ctx, key, 27, feature)) return undefined;
  }
  if (member.indirect) return fail(ctx, key, `invalid implicit pointer indirection to reach ${key.name}`);
  ctx.info.uses.set(key, member.object);
  return path;
}

/** A literal may give a field once, and not both an embedded field and a part of it. */
class GivenFields {
  readonly #whole = new Set<Var>();
  /** Each embedded field that is given in part, with the first such part. */
  readonly #partly = new Map<Var, Var>();

  /** Says what the field conflicts with, if anything. */
  add(path: Var[]): string | undefined {
    const field = path.at(-1)!;
    if (this.#whole.has(field)) return `duplicate field name ${field.name} in struct literal`;
    const outer = path.find((embedded) => this.#whole.has(embedded));
    if (outer)
      return `cannot specify promoted field ${field.name} and enclosing embedded field ${outer.name}`;
    const inner = this.#partly.get(field);
    if (inner) return `cannot specify embedded field ${field.name} and enclosed promoted field ${inner.name}`;
    this.#whole.add(field);
    for (const embedded of path) if (!this.#partly.has(embedded)) this.#partly.set(embedded, field);
    return undefined;
  }
}

function unknownField(ctx: Context, name: string, struct: Struct, type: Type): Text {
  const unknown = msg`unknown field ${name} in struct literal of type ${type}`;
  const alike = candidateMembers(struct).find((field) => field.name.toLowerCase() === name.toLowerCase());
  if (!alike || name === "_" || hasName(alike, name, ctx.pkg)) return unknown;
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
    const x = checkAssigned(ctx, element);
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
