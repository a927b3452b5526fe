// Calls of functions and methods.
import type * as ast from "../../syntax/ast.ts";
import { checkBuiltinCall } from "../builtins/builtin-call.ts";
import { fail, type Context } from "../context.ts";
import { instantiateCall } from "../generics/function-instance.ts";
import { allChecked, isGenericFunction, noValue, valueOperand, type Operand } from "../operand.ts";
import { haveAndWant } from "../report/count-mismatch.ts";
import { msg } from "../report/message.ts";
import { whyNoCoreType } from "../report/no-core-type.ts";
import type { Signature, Type } from "../types.ts";
import { coreType } from "../underlying.ts";
import { assign } from "./assign.ts";
import { checkConversion } from "./conversion.ts";
import { checkLeftovers, checkValueList, requireSingle, requireValueOrType } from "./expression.ts";

export function checkCall(ctx: Context, call: ast.Call, checked: Operand | undefined): Operand | undefined {
  if (checked?.mode === "builtin") return checkBuiltinCall(ctx, call);
  const callee = checked?.mode === "type" ? requireValueOrType(ctx, checked) : requireSingle(ctx, checked);
  if (!callee) return checkLeftovers(ctx, call.args);
  if (callee.mode === "type") return checkConversion(ctx, call, callee.type);

  const declared = coreType(callee.type);
  if (declared?.kind !== "signature") {
    const cause = declared
      ? msg`${callee.type.kind === "typeParam" ? declared : callee.type} is not a function`
      : whyNoCoreType(callee.type);
    fail(ctx, callee, msg`invalid operation: cannot call ${callee}: ${cause}`);
    return checkLeftovers(ctx, call.args);
  }
  const args = checkValueList(ctx, call.args);
  const signature = allChecked(args) ? passArguments(ctx, call, callee, declared, args) : undefined;
  // Wrong arguments leave the results known, unless those depend on them.
  if (!signature && declared.typeParams.length > 0) return undefined;
  const { results } = signature ?? declared;
  if (results.length === 0) return noValue(call);
  const type: Type =
    results.length === 1
      ? results[0].type
      : { kind: "tuple", types: results.map((each) => each.type), results };
  return valueOperand(call, type);
}

/** Gives the signature that is called, instantiated if it was generic. */
export function passArguments(
  ctx: Context,
  call: ast.Call,
  callee: Operand,
  declared: Signature,
  given: Operand[],
): Signature | undefined {
  if (!checkArgumentCount(ctx, call, declared, given)) return undefined;
  const needsInference = declared.typeParams.length > 0 || given.some(isGenericFunction);
  const instance = needsInference
    ? instantiateCall(ctx, call, callee, declared, given)
    : { signature: declared, args: given };
  if (!instance) return undefined;
  const where = msg`argument to ${call.callee}`;
  instance.args.forEach((arg, index) =>
    assign(ctx, arg, parameterType(instance.signature, call, index), where),
  );
  return instance.signature;
}

/** The type that a call's argument goes into. */
export function parameterType({ params, variadic }: Signature, call: ast.Call, index: number): Type {
  const last = params.length - 1;
  const { type } = params[Math.min(index, last)];
  return variadic && !call.spreadPos && index >= last && type.kind === "slice" ? type.elem : type;
}

function checkArgumentCount(ctx: Context, call: ast.Call, signature: Signature, args: Operand[]): boolean {
  const { params, variadic } = signature;
  const spread = call.spreadPos !== undefined;
  if (spread && !variadic) {
    fail(ctx, call, msg`cannot use ... in call to non-variadic ${call.callee}`);
    return false;
  }
  if (spread && args.length > call.args.length) {
    fail(ctx, call, msg`cannot use ... with ${args.length}-valued ${call.args[0]}`);
    return false;
  }
  if (variadic && !spread ? args.length >= params.length - 1 : args.length === params.length) return true;
  const tooMany = args.length > params.length;
  const at = tooMany ? args[params.length] : (args.at(-1) ?? call);
  const lists = haveAndWant(
    args.map((arg) => arg.type),
    params.map((param) => param.type),
    spread,
    variadic,
  );
  const hint =
    tooMany && spread
      ? "a spread slice must supply all the variadic arguments: append the others to it"
      : undefined;
  fail(ctx, at, msg`${tooMany ? "too many" : "not enough"} arguments in call to ${call.callee}${lists}`, {
    hint,
  });
  return false;
}
