// Parameter lists, of values and of types.
import type * as ast from "../../syntax/ast.ts";
import { declare, define, fail, requireVersion, type Context } from "../context.ts";
import type { TypeName, Var } from "../objects.ts";
import { operand } from "../operand.ts";
import type { Signature, Type, TypeParam } from "../types.ts";
import { invalidType, newSignature } from "../universe.ts";
import { resolveElement } from "./interface-type.ts";
import { resolveValueType } from "./type-expr.ts";

/** Fills `signature` in. Its variables enter the context's scope only once all their types are resolved. */
export function resolveSignature(
  ctx: Context,
  expr: ast.FuncType,
  signature = newSignature([], []),
): Signature {
  const last = expr.params.at(-1);
  const variadic = last?.type.kind === "Ellipsis" && last.names.length <= 1;
  const params = expr.params.flatMap((field) =>
    fieldVariables(ctx, field, "param", parameterType(ctx, field.type, variadic && field === last)),
  );
  const results = expr.results.flatMap((field) =>
    fieldVariables(ctx, field, "result", resolveValueType(ctx, field.type)),
  );
  if (signature.receiver?.name) declare(ctx, signature.receiver);
  for (const variable of params) if (variable.name) declare(ctx, variable);
  for (const variable of results) if (variable.name) declare(ctx, variable);
  Object.assign(signature, { params, results, variadic });
  ctx.info.types.set(expr, operand("type", expr, signature));
  return signature;
}

function parameterType(ctx: Context, expr: ast.Expr, isFinal: boolean): Type {
  if (expr.kind !== "Ellipsis" || !expr.elem) return resolveValueType(ctx, expr);
  if (!isFinal) fail(ctx, expr, "can only use ... with final parameter");
  const type: Type = { kind: "slice", elem: resolveValueType(ctx, expr.elem) };
  ctx.info.types.set(expr, operand("type", expr, type));
  return type;
}

/** A field with no names gives one variable, whose name is empty. */
export function fieldVariables(ctx: Context, field: ast.Field, role: Var["role"], type: Type): Var[] {
  const { pkg } = ctx;
  if (field.names.length === 0) return [{ kind: "var", role, name: "", pos: field.pos, pkg, type }];
  return field.names.map((ident) =>
    define<Var>(ctx, ident, { kind: "var", role, name: ident.name, pos: ident.pos, pkg, type }),
  );
}

/** Declares the names in the context's scope. Their constraints are still to be filled in. */
export function declareTypeParams(ctx: Context, names: ast.Ident[]): TypeParam[] {
  return names.map((ident, index) => {
    const { name, pos } = ident;
    const object: TypeName = {
      kind: "typeName",
      name,
      pos,
      pkg: ctx.pkg,
      type: invalidType,
      alias: false,
      local: true,
    };
    const param: TypeParam = { kind: "typeParam", object, index, constraint: invalidType };
    object.type = param;
    declare(ctx, define(ctx, ident, object));
    return param;
  });
}

export function resolveConstraints(ctx: Context, fields: ast.Field[], params: TypeParam[]): void {
  if (fields.length > 0) requireVersion(ctx, fields[0], 18, "type parameter");
  const constraints = fields.flatMap((field) => {
    const constraint = resolveElement(ctx, field.type, "cannot use a type parameter as constraint");
    return field.names.map(() => constraint);
  });
  for (const param of params) {
    param.constraint = constraints[param.index];
    param.resolvedTypeSet = undefined;
  }
}
