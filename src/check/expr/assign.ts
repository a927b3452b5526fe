// Checks that a value can go where it is sent.
import { fail, type Context } from "../context.ts";
import { instantiateFunction } from "../generics/function-instance.ts";
import { implementsInterface } from "../method-set.ts";
import { isExported } from "../names.ts";
import { isGenericFunction, type Operand } from "../operand.ts";
import { defaultType, isBasic, isInterface, isUntyped, INTEGER, FLOAT } from "../predicates.ts";
import { assignmentCause, isAssignable } from "../relations/assignable.ts";
import { msg, type Text } from "../report/message.ts";
import { typeString } from "../type-string.ts";
import type { Type } from "../types.ts";
import { fitUntyped, settle } from "./untyped.ts";

/**
 * Gives the operand with its final type. With no target, the operand chooses its own type, as in `x := 1`.
 * `where` ends the message: "... value in assignment".
 */
export function assign(
  ctx: Context,
  source: Operand | undefined,
  target: Type | undefined,
  where: Text,
): Operand | undefined {
  let x = source && isGenericFunction(source) ? instantiateFunction(ctx, source, target) : source;
  if (x && isUntyped(x.type)) x = typeUntyped(ctx, x, target, where);
  if (!x || !target || x.mode === "nil" || isAssignable(x.type, target)) return x;
  const message = msg`cannot use ${x} as ${target} value in ${where}${assignmentCause(x.type, target)}`;
  return fail(ctx, x, message, { hint: hintFor(x, target) });
}

function typeUntyped(ctx: Context, x: Operand, target: Type | undefined, where: Text): Operand | undefined {
  if (x.mode === "nil" && !target) return fail(ctx, x, msg`use of untyped nil in ${where}`);
  const type = !target || (isInterface(target) && x.mode !== "nil") ? defaultType(x.type) : target;
  const fitted = fitUntyped(x, type);
  if (typeof fitted === "object") return settle(ctx, fitted);
  return fail(
    ctx,
    x,
    msg`cannot use ${x} as ${type} value in ${where}${fitted === "mismatch" ? "" : ` (${fitted})`}`,
  );
}

function hintFor({ type, expr, mode }: Operand, target: Type): Text | undefined {
  if (target.kind === "struct" && typeString(type) === typeString(target) && type.kind === "struct") {
    const foreign = type.fields.find(({ name, pkg }, i) => !isExported(name) && pkg !== target.fields[i].pkg);
    if (foreign)
      return `the unexported field ${foreign.name} belongs to another package in each, so they are different types`;
  }
  if (type.kind === "slice" && target.kind === "slice" && isAssignable(type.elem, target.elem)) {
    return msg`a ${type} is not a ${target}: copy its elements into a new ${target} first`;
  }
  if (isBasic(type, INTEGER | FLOAT) && isBasic(target, INTEGER | FLOAT)) {
    return msg`Go never converts numbers by itself: write ${target}(${expr})`;
  }
  const canTakeAddress = mode === "variable" || expr.kind === "CompositeLit";
  if (canTakeAddress && isInterface(target) && implementsInterface({ kind: "pointer", elem: type }, target)) {
    return msg`*${type} does implement ${target}: write &${expr}`;
  }
  return undefined;
}

/** Whether `assign` would succeed. Nothing is recorded or reported. */
export function canAssign(x: Operand, target: Type): boolean {
  return isUntyped(x.type) ? typeof fitUntyped(x, target) === "object" : isAssignable(x.type, target);
}
