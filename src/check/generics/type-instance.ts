// Instantiates generic types and aliases, and holds type arguments to their constraints.
import type * as ast from "../../syntax/ast.ts";
import { unparen } from "../../syntax/walk.ts";
import { fail, requireVersion, type Context } from "../context.ts";
import { objectNamedBy } from "../expr/ident.ts";
import { whyNotSatisfied } from "../relations/implements.ts";
import { msg } from "../report/message.ts";
import type { Place } from "../report/reporter.ts";
import { instantiate, substitute } from "../substitute.ts";
import { resolveValueType } from "../type-expr/type-expr.ts";
import type { Type, TypeParam } from "../types.ts";
import { invalidType } from "../universe.ts";

/** The parameters that the type named by an already checked expression is waiting for. */
export function openTypeParams(ctx: Context, expr: ast.Expr, type: Type): TypeParam[] {
  const name = unparen(expr);
  if (name.kind !== "Ident" && name.kind !== "Selector") return [];
  const object = objectNamedBy(ctx, name);
  if (object?.kind === "typeName" && object.aliasTypeParams) return object.aliasTypeParams;
  return type.kind === "named" ? type.typeParams : [];
}

export function instantiateType(ctx: Context, expr: ast.Index, generic: Type): Type {
  if (generic === invalidType) return invalidType;
  const params = openTypeParams(ctx, expr.operand, generic);
  if (params.length === 0) {
    return fail(ctx, expr, msg`invalid operation: ${expr} (${generic} is not a generic type)`) ?? invalidType;
  }
  requireVersion(ctx, expr, 18, "type instantiation");
  const args = expr.indices.map((index) => resolveValueType(ctx, index));
  if (args.includes(invalidType)) return invalidType;
  if (args.length !== params.length) {
    const fault = args.length < params.length ? "not enough" : "too many";
    const name = objectNamedBy(ctx, expr)?.name ?? "";
    fail(ctx, expr, `${fault} type arguments for type ${name}: have ${args.length}, want ${params.length}`);
    return invalidType;
  }
  verifyTypeArguments(ctx, params, args, (index) => expr.indices[index]);
  const isAlias = generic.kind !== "named" || generic.typeParams !== params;
  return isAlias ? substitute(generic, params, args) : instantiate(generic, args);
}

/** Put off, because the constraints and the arguments may still be under construction. */
export function verifyTypeArguments(
  ctx: Context,
  params: TypeParam[],
  args: Type[],
  placeOf: (index: number) => Place,
): void {
  ctx.agenda.later(placeOf(0), () => {
    for (const [index, param] of params.entries()) {
      const fault = whyNotSatisfied(
        args[index],
        substitute(param.constraint, params, args),
        ctx.file.goVersion,
      );
      if (fault) return fail(ctx, placeOf(index), fault);
      // A selected method's parameter is a copy of the declared one.
      const declared = param.object.type as TypeParam;
      if (param.object.pkg === ctx.pkg) ctx.flow.addArgument(declared, args[index], placeOf(index));
    }
  });
}
