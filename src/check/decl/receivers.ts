// Receivers, and how methods find their types.
import type * as ast from "../../syntax/ast.ts";
import { unparen } from "../../syntax/walk.ts";
import { fail, otherDeclaration, type Context } from "../context.ts";
import { openTypeParams } from "../generics/type-instance.ts";
import type { Func, GoObject, Var } from "../objects.ts";
import { operand } from "../operand.ts";
import { hasBasicKind, isInvalid } from "../predicates.ts";
import { msg, plural } from "../report/message.ts";
import { instantiate, substitute } from "../substitute.ts";
import { declareTypeParams, fieldVariables } from "../type-expr/signature.ts";
import { resolveGenericType, resolveValueType } from "../type-expr/type-expr.ts";
import type { Named, Type, TypeParam } from "../types.ts";
import { underlying } from "../underlying.ts";
import { invalidType } from "../universe.ts";

function withoutPointer(expr: ast.Expr): ast.Expr {
  const inner = unparen(expr);
  return inner.kind === "Star" ? unparen(inner.operand) : inner;
}

/**
 * The defined type that a receiver names. It goes by syntax alone, because methods must be in place before
 * any declaration is worked out.
 */
export function receiverBase(
  ctx: Context,
  receiver: ast.Field,
  aliases: Map<GoObject, ast.Expr>,
): Named | undefined {
  const written = withoutPointer(receiver.type);
  let expr = written.kind === "Index" ? unparen(written.operand) : written;
  for (let steps = 0; steps <= aliases.size && expr.kind === "Ident"; steps++) {
    const object = ctx.pkg.members.get(expr.name);
    if (object?.kind !== "typeName") return undefined;
    const target = aliases.get(object);
    if (!target) return object.type.kind === "named" ? object.type : undefined;
    expr = withoutPointer(target);
  }
  return undefined;
}

/** Makes these the type's methods, leaving out any whose name is taken. */
export function attachMethods(ctx: Context, named: Named, methods: Func[]): void {
  const byName = new Map<string, Func>();
  for (const method of methods) {
    const earlier = byName.get(method.name);
    if (!earlier) byName.set(method.name, method);
    else {
      const where = ctx.reporter.locate(earlier.pos);
      fail(ctx, method.pos, `method ${named.object.name}.${method.name} already declared at ${where}`);
    }
  }
  named.resolvedMethods = [...byName.values()];
  ctx.agenda.later(named.object, () => {
    const under = underlying(named);
    for (const field of under.kind === "struct" ? under.fields : []) {
      const method = byName.get(field.name);
      if (method)
        fail(ctx, method.pos, `field and method with the same name ${field.name}`, otherDeclaration(field));
    }
  });
}

/** Declares the receiver's type parameters in the context's scope. */
export function resolveReceiver(ctx: Context, field: ast.Field): { variable: Var; typeParams: TypeParam[] } {
  const baseExpr = withoutPointer(field.type);
  let typeParams: TypeParam[] = [];
  let type: Type;
  if (baseExpr.kind === "Index") {
    const generic = resolveGenericType(ctx, baseExpr.operand);
    typeParams = declareTypeParams(
      ctx,
      baseExpr.indices.map((index) => parameterName(ctx, index)),
    );
    type = recordReceiverType(ctx, field.type, instantiateReceiver(ctx, baseExpr, generic, typeParams));
  } else {
    type = resolveValueType(ctx, field.type);
  }
  ctx.agenda.later(field, () => checkBase(ctx, baseExpr, type.kind === "pointer" ? type.elem : type));
  return { variable: fieldVariables(ctx, field, "receiver", type)[0], typeParams };
}

function parameterName(ctx: Context, expr: ast.Expr): ast.Ident {
  if (expr.kind === "Ident") return expr;
  fail(ctx, expr, msg`receiver type parameter ${expr} must be an identifier`);
  return { kind: "Ident", name: "_", pos: expr.pos, end: expr.end };
}

function instantiateReceiver(ctx: Context, expr: ast.Index, generic: Type, params: TypeParam[]): Type {
  if (generic === invalidType) return invalidType;
  const declared = openTypeParams(ctx, expr.operand, generic);
  if (declared.length === 0) return fail(ctx, expr, msg`${generic} is not a generic type`) ?? invalidType;
  if (generic.kind !== "named" || generic.typeParams !== declared) {
    return (
      fail(ctx, expr, msg`cannot define new methods on generic alias type ${expr.operand}`) ?? invalidType
    );
  }
  if (declared.length !== params.length) {
    const own = plural(params.length, "type parameter");
    return (
      fail(ctx, expr, `receiver declares ${own}, but receiver base type declares ${declared.length}`) ??
      invalidType
    );
  }
  generic.object.resolve?.();
  for (const param of params) {
    param.constraint = substitute(declared[param.index].constraint, declared, params);
    ctx.flow.addReceiverParam(param, declared[param.index]);
  }
  return instantiate(generic, params);
}

function recordReceiverType(ctx: Context, expr: ast.Expr, base: Type): Type {
  const inner =
    expr.kind === "Paren" || expr.kind === "Star" ? recordReceiverType(ctx, expr.operand, base) : base;
  const type: Type = expr.kind === "Star" && inner !== invalidType ? { kind: "pointer", elem: inner } : inner;
  ctx.info.types.set(expr, operand("type", expr, type));
  return type;
}

function checkBase(ctx: Context, expr: ast.Expr, base: Type): void {
  if (isInvalid(base)) return;
  if (base.kind === "basic" || (base.kind === "named" && base.object.pkg !== ctx.pkg)) {
    return fail(ctx, expr, msg`cannot define new methods on non-local type ${base}`);
  }
  if (base.kind !== "named") return fail(ctx, expr, msg`invalid receiver type ${base}`);
  if (base.typeArgs.length > 0 && expr.kind !== "Index") {
    return fail(ctx, expr, msg`cannot define new methods on instantiated type ${base}`);
  }
  const { kind } = underlying(base);
  if (kind === "pointer" || kind === "interface")
    fail(ctx, expr, msg`invalid receiver type ${base} (pointer or interface type)`);
  else if (hasBasicKind(base, "unsafe.Pointer"))
    fail(ctx, expr, msg`invalid receiver type ${base} (unsafe.Pointer)`);
}
