// Type declarations.
import type * as ast from "../../syntax/ast.ts";
import { define, enterScope, fail, requireVersion, type Context } from "../context.ts";
import type { TypeName } from "../objects.ts";
import { declareTypeParams, resolveConstraints } from "../type-expr/signature.ts";
import { resolveType } from "../type-expr/type-expr.ts";
import type { Type, TypeParam } from "../types.ts";
import { underlying } from "../underlying.ts";
import { invalidType, newNamed } from "../universe.ts";

/** A defined type can be named at once; what it stands for is worked out on demand. */
export function declareType(outer: Context, spec: ast.TypeSpec): TypeName {
  const object = define<TypeName>(outer, spec.name, {
    kind: "typeName",
    name: spec.name.name,
    pos: spec.name.pos,
    pkg: outer.pkg,
    type: invalidType,
    alias: spec.alias,
    local: outer.func !== undefined,
    directives: spec.directives,
  });
  if (outer.func && outer.func.typeParams.length > 0) object.outerTypeParams = outer.func.typeParams;
  const ctx = spec.typeParams.length > 0 ? enterScope(outer) : outer;
  const params = declareTypeParams(
    ctx,
    spec.typeParams.flatMap((field) => field.names),
  );
  if (spec.alias) {
    if (params.length > 0) object.aliasTypeParams = params;
    requireVersion(
      ctx,
      spec,
      params.length > 0 ? 23 : 9,
      params.length > 0 ? "generic type alias" : "type alias",
    );
    ctx.agenda.onDemand([object], () => void (object.type = resolveDefinition(ctx, spec, params)));
    return object;
  }
  const named = newNamed(object);
  named.typeParams = params;
  named.resolvedMethods = [];
  ctx.agenda.onDemand(
    [object],
    () => void (named.resolvedUnderlying = underlying(resolveDefinition(ctx, spec, params))),
  );
  return object;
}

function resolveDefinition(ctx: Context, spec: ast.TypeSpec, params: TypeParam[]): Type {
  resolveConstraints(ctx, spec.typeParams, params);
  const type = resolveType(ctx, spec.type);
  if (type.kind !== "typeParam" || (spec.alias && !params.includes(type))) return type;
  const message = spec.alias
    ? "cannot use type parameter declared in alias declaration as RHS"
    : "cannot use a type parameter as RHS in type declaration";
  return fail(ctx, spec.type, message) ?? invalidType;
}
