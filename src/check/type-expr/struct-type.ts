// Struct types.
import type * as ast from "../../syntax/ast.ts";
import { stringValue } from "../../syntax/literals.ts";
import { define, fail, otherDeclaration, type Context } from "../context.ts";
import { coreIdent } from "../expr/ident.ts";
import type { Var } from "../objects.ts";
import { hasBasicKind, isInterface } from "../predicates.ts";
import { msg } from "../report/message.ts";
import type { Struct, Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { resolveValueType } from "./type-expr.ts";

export function resolveStruct(ctx: Context, expr: ast.StructType): Struct {
  const fields: Var[] = [];
  const byName = new Map<string, Var>();
  for (const group of expr.fields) {
    const type = resolveValueType(ctx, group.type);
    const tag = group.tag && stringValue(group.tag.text);
    const embedded = group.names.length === 0;
    for (const ident of embedded ? embeddedName(ctx, group.type, type) : group.names) {
      const { name, pos } = ident;
      const field = define<Var>(ctx, ident, {
        kind: "var",
        role: "field",
        name,
        pos,
        pkg: ctx.pkg,
        type,
        embedded,
        tag,
      });
      const earlier = byName.get(name);
      if (earlier) fail(ctx, ident, `${name} redeclared`, otherDeclaration(earlier));
      else fields.push(field);
      if (name !== "_") byName.set(name, earlier ?? field);
    }
  }
  return { kind: "struct", fields };
}

function embeddedName(ctx: Context, expr: ast.Expr, type: Type): ast.Ident[] {
  const name = coreIdent(expr.kind === "Star" ? expr.operand : expr);
  if (!name) return fail(ctx, expr, msg`invalid embedded field type ${expr}`) ?? [];
  ctx.agenda.later(expr, () => {
    const fault = embeddingFault(type);
    if (fault) fail(ctx, expr, `embedded field type cannot be ${fault}`);
  });
  return [name];
}

function embeddingFault(type: Type): string | undefined {
  const base = type.kind === "pointer" ? type.elem : type;
  if (base.kind === "typeParam") return "a (pointer to a) type parameter";
  if (hasBasicKind(base, "unsafe.Pointer")) return "unsafe.Pointer";
  if (underlying(base).kind === "pointer") return "a pointer";
  return base !== type && isInterface(base) ? "a pointer to an interface" : undefined;
}
