// Instantiates generic functions and methods: explicitly, in calls, and in assignments.
import type * as ast from "../../syntax/ast.ts";
import { fail, requireVersion, type Context } from "../context.ts";
import { parameterType } from "../expr/call.ts";
import { coreIdent } from "../expr/ident.ts";
import { isGenericFunction, valueOperand, type Operand } from "../operand.ts";
import { msg } from "../report/message.ts";
import type { Place } from "../report/reporter.ts";
import { substitute } from "../substitute.ts";
import { resolveValueType } from "../type-expr/type-expr.ts";
import type { Signature, Type, TypeParam } from "../types.ts";
import { coreType } from "../underlying.ts";
import { invalidType } from "../universe.ts";
import { infer } from "./infer.ts";
import { instantiateMethod } from "./method-instance.ts";
import { verifyTypeArguments } from "./type-instance.ts";

/** `f[A, B]`. With too few arguments the result is still generic, and its use must supply the rest. */
export function applyTypeArguments(ctx: Context, expr: ast.Index, generic: Operand): Operand | undefined {
  requireVersion(ctx, expr, 18, "function instantiation");
  const typeArgs = expr.indices.map((index) => resolveValueType(ctx, index));
  if (typeArgs.includes(invalidType)) return undefined;
  const wanted = (generic.type as Signature).typeParams.length;
  if (typeArgs.length > wanted) {
    const message = `got ${typeArgs.length} type arguments but want ${wanted}`;
    return fail(ctx, expr.indices[wanted], message);
  }
  const applied = { ...generic, expr, typeArgs };
  return typeArgs.length === wanted ? complete(ctx, applied, typeArgs, expr) : applied;
}

/** Records the instance on every node from the operand's expression down to the function's name. */
function complete(ctx: Context, generic: Operand, typeArgs: Type[], at: Place): Operand {
  const { typeParams } = generic.type as Signature;
  const type = substitute(generic.type, typeParams, typeArgs);
  let written: ast.Expr[] = [];
  for (let expr = generic.expr; ; expr = expr.operand) {
    ctx.info.types.set(expr, valueOperand(expr, type));
    if (expr.kind === "Selector") recordMethodInstance(ctx, expr, typeArgs);
    if (expr.kind === "Index") written = expr.indices;
    else if (expr.kind !== "Paren") break;
  }
  const name = coreIdent(generic.expr);
  if (name) ctx.info.instances.set(name, typeArgs);
  verifyTypeArguments(ctx, typeParams, typeArgs, (index) => written[index] ?? at);
  return valueOperand(generic.expr, type);
}

function recordMethodInstance({ info }: Context, expr: ast.Selector, typeArgs: Type[]): void {
  const selection = info.selections.get(expr);
  if (selection?.object.kind === "func") selection.object = instantiateMethod(selection.object, typeArgs);
}

/** One use of a function, with type parameters of its own so that a recursive call can tell them apart. */
interface Use {
  params: TypeParam[];
  given: (Type | undefined)[];
  signature: Signature;
}

function freshUse(declared: Signature, written: Type[] = []): Use {
  const { typeParams } = declared;
  const params = typeParams.map((param): TypeParam => ({ ...param, resolvedTypeSet: undefined }));
  for (const param of params) param.constraint = substitute(param.constraint, typeParams, params);
  // Written arguments go straight in, so that their parameters need only be assignable.
  const signature = substitute(
    declared,
    typeParams,
    params.map((param, index) => written[index] ?? param),
  ) as Signature;
  return { params, given: params.map((_, index) => written[index]), signature };
}

/** A generic function used as a value, perhaps on its way into a variable of type `target`. */
export function instantiateFunction(ctx: Context, generic: Operand, target?: Type): Operand | undefined {
  if (target === invalidType) return undefined;
  const wanted = target && coreType(target);
  const hasTarget = wanted?.kind === "signature";
  if (!hasTarget && !generic.typeArgs) {
    return fail(ctx, generic, msg`cannot use generic function ${generic.expr} without instantiation`);
  }
  if (hasTarget) requireVersion(ctx, generic, 21, "implicitly instantiated function in assignment");
  const { params, given, signature } = freshUse(generic.type as Signature, generic.typeArgs);
  const equations = hasTarget ? [{ target: signature, source: valueOperand(generic.expr, wanted) }] : [];
  const typeArgs = infer(ctx, { params, given, equations, at: generic, prefix: "" });
  return typeArgs && complete(ctx, generic, typeArgs, generic);
}

/** Solves the callee's type parameters together with those of any generic functions passed to it. */
export function instantiateCall(
  ctx: Context,
  call: ast.Call,
  callee: Operand,
  declared: Signature,
  args: Operand[],
): { signature: Signature; args: Operand[] } | undefined {
  const calleeUse = freshUse(declared, callee.typeArgs);
  if (calleeUse.params.length > 0) requireVersion(ctx, call, 18, "implicit function instantiation");
  const argUses = args.map((arg) => {
    if (!isGenericFunction(arg)) return undefined;
    if (!arg.typeArgs) requireVersion(ctx, arg, 21, "implicitly instantiated function as argument");
    return freshUse(arg.type as Signature, arg.typeArgs);
  });
  const uses = [calleeUse, ...argUses.filter((use) => use !== undefined)];
  const params = uses.flatMap((use) => use.params);
  const solution = infer(ctx, {
    params,
    given: uses.flatMap((use) => use.given),
    equations: args.map((arg, index) => ({
      target: parameterType(calleeUse.signature, call, index),
      source: argUses[index] ? valueOperand(arg.expr, argUses[index].signature) : arg,
    })),
    at: call.openPos,
    prefix: msg`in call to ${call.callee}, `,
  });
  if (!solution) return undefined;
  const solved = (x: Operand, use: Use, at: Place): Operand =>
    complete(
      ctx,
      x,
      use.params.map((param) => solution[params.indexOf(param)]),
      at,
    );
  return {
    signature:
      calleeUse.params.length > 0 ? (solved(callee, calleeUse, call.openPos).type as Signature) : declared,
    args: args.map((arg, index) => (argUses[index] ? solved(arg, argUses[index], arg) : arg)),
  };
}
