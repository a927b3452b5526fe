// make and new.
import { toBigInt } from "../constant/convert.ts";
import { fail, requireVersion, type Context } from "../context.ts";
import { assign } from "../expr/assign.ts";
import { checkExpr, requireValueOrType } from "../expr/expression.ts";
import { checkIndexValue } from "../expr/indexing.ts";
import { valueOperand, type Operand } from "../operand.ts";
import { msg } from "../report/message.ts";
import { whyNoCoreType } from "../report/no-core-type.ts";
import { requireValueType } from "../type-expr/restrictions.ts";
import { resolveValueType } from "../type-expr/type-expr.ts";
import { coreType } from "../underlying.ts";
import { invalidType } from "../universe.ts";
import type { BuiltinCall } from "./builtin-call.ts";

export function checkMake(ctx: Context, { call }: BuiltinCall): Operand | undefined {
  const [typeExpr, ...sizeExprs] = call.args;
  const type = resolveValueType(ctx, typeExpr);
  const core = coreType(type);
  if (core === invalidType) return undefined;
  if (core?.kind !== "slice" && core?.kind !== "map" && core?.kind !== "chan") {
    const cause = core ? "type must be slice, map, or channel" : whyNoCoreType(type);
    return fail(ctx, typeExpr, msg`invalid argument: cannot make ${typeExpr}: ${cause}`);
  }
  const least = core.kind === "slice" ? 2 : 1;
  const count = call.args.length;
  if (count < least || count > least + 1) {
    return fail(
      ctx,
      call,
      msg`invalid operation: ${call} expects ${least} or ${least + 1} arguments; found ${count}`,
    );
  }
  const [length, capacity] = sizeExprs.map((expr) => checkIndexValue(ctx, expr, Infinity)?.value);
  if (length && capacity && toBigInt(length) > toBigInt(capacity)) {
    fail(ctx, sizeExprs[0], "invalid argument: length and capacity swapped");
  }
  return valueOperand(call, type);
}

export function checkNew(ctx: Context, { call }: BuiltinCall): Operand | undefined {
  const [arg] = call.args;
  const x = requireValueOrType(ctx, checkExpr(ctx, arg));
  if (x?.mode === "type")
    return valueOperand(call, { kind: "pointer", elem: requireValueType(ctx, arg, x.type) });
  const initial = assign(ctx, x, undefined, "argument to new");
  if (!initial) return undefined;
  requireVersion(ctx, call.callee, 26, msg`new(${arg})`);
  return valueOperand(call, { kind: "pointer", elem: initial.type });
}
