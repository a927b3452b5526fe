// The built-ins that work on slices, maps, strings and channels.
import type * as ast from "../../syntax/ast.ts";
import { NO_POS } from "../../syntax/source.ts";
import { inspect } from "../../syntax/walk.ts";
import { intConstant } from "../constant/arithmetic.ts";
import { fail, type Context } from "../context.ts";
import { assign } from "../expr/assign.ts";
import { passArguments } from "../expr/call.ts";
import { arrayOf } from "../expr/indexing.ts";
import { isByteSequence } from "../expr/slicing.ts";
import { withDefaultType } from "../expr/untyped.ts";
import { identical } from "../identical.ts";
import type { Var } from "../objects.ts";
import { constantOperand, noValue, valueOperand, type Operand } from "../operand.ts";
import { isBasic, STRING } from "../predicates.ts";
import { msg } from "../report/message.ts";
import { everyUnderlying, sharedPart } from "../type-set.ts";
import type { Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { basicTypes, byteType, newSignature } from "../universe.ts";
import type { BuiltinCall } from "./builtin-call.ts";

function sliceElement(type: Type): Type | undefined {
  return sharedPart(type, (under) => (under.kind === "slice" ? under.elem : undefined));
}

/** A string can stand in for a byte slice as the source of `append` and `copy`. */
function isByteSource(elem: Type, source: Operand): boolean {
  return identical(elem, byteType) && isByteSequence(source.type) && !sliceElement(source.type);
}

function parameter(type: Type): Var {
  return { kind: "var", role: "param", name: "", pos: NO_POS, type };
}

export function checkAppend(ctx: Context, { call, args }: BuiltinCall): Operand | undefined {
  const [slice] = args;
  const elem = sliceElement(slice.type);
  if (!elem) {
    const found = slice.mode === "nil" ? "untyped nil" : slice;
    return fail(ctx, slice, msg`invalid append: argument must be a slice; have ${found}`);
  }
  if (call.spreadPos && call.args.length === 2 && isByteSource(elem, args[1])) withDefaultType(ctx, args[1]);
  else {
    const signature = newSignature([parameter(slice.type), parameter({ kind: "slice", elem })], [], true);
    passArguments(ctx, call, valueOperand(call.callee, signature), signature, args);
  }
  return valueOperand(call, slice.type);
}

export function checkCopy(ctx: Context, { call, args }: BuiltinCall): Operand | undefined {
  const [target, source] = args;
  const [to, from] = args.map((arg) => sliceElement(arg.type));
  if (to && isByteSource(to, source))
    return withDefaultType(ctx, source) && valueOperand(call, basicTypes.int);
  const sourceElem = from ?? (isByteSequence(source.type) ? byteType : undefined);
  if (!to || !sourceElem) {
    const culprit = to ? source : target;
    const found = culprit.mode === "nil" ? "untyped nil" : culprit;
    return fail(ctx, culprit, msg`invalid copy: argument must be a slice; have ${found}`);
  }
  if (identical(to, sourceElem)) return valueOperand(call, basicTypes.int);
  const message = msg`invalid copy: arguments ${target} and ${source} have different element types ${to} and ${sourceElem}`;
  return fail(ctx, target, message);
}

export function checkLength(ctx: Context, { name, call, args: [x] }: BuiltinCall): Operand | undefined {
  const isMeasurable = (under: Type): boolean =>
    under.kind === "slice" ||
    under.kind === "chan" ||
    arrayOf(under) !== undefined ||
    (name === "len" && (under.kind === "map" || isBasic(under, STRING)));
  if (!everyUnderlying(x.type, isMeasurable))
    return fail(ctx, x, msg`invalid argument: ${x} for built-in ${name}`);
  if (x.value?.kind === "string")
    return constantOperand(call, basicTypes.int, intConstant(x.value.bytes.length));
  const array = arrayOf(underlying(x.type));
  if (array && !callsOrReceives(ctx, x.expr))
    return constantOperand(call, basicTypes.int, intConstant(array.length));
  return valueOperand(call, basicTypes.int);
}

function callsOrReceives(ctx: Context, expr: ast.Expr): boolean {
  const { types } = ctx.info;
  let found = false;
  inspect(expr, (node) => {
    if (node.kind === "Unary" && node.operator === "<-") found = true;
    if (node.kind === "Call") {
      if (types.get(node)?.mode === "constant") return false;
      found ||= types.get(node.callee)?.mode !== "type";
    }
    return !found && node.kind !== "FuncLit";
  });
  return found;
}

export function checkClear(ctx: Context, { call, args: [x] }: BuiltinCall): Operand | undefined {
  if (everyUnderlying(x.type, (under) => under.kind === "map" || under.kind === "slice"))
    return noValue(call);
  return fail(
    ctx,
    x,
    msg`invalid argument: cannot clear ${x}: argument must be (or constrained by) map or slice`,
  );
}

export function checkClose(ctx: Context, { call, args: [x] }: BuiltinCall): Operand | undefined {
  if (everyUnderlying(x.type, (under) => under.kind === "chan" && under.direction !== "receive"))
    return noValue(call);
  const isChannel = everyUnderlying(x.type, (under) => under.kind === "chan");
  return fail(
    ctx,
    x,
    msg`invalid operation: cannot close ${isChannel ? "receive-only channel" : "non-channel"} ${x}`,
  );
}

export function checkDelete(ctx: Context, { call, args: [map, key] }: BuiltinCall): Operand | undefined {
  if (!everyUnderlying(map.type, (under) => under.kind === "map")) {
    return fail(ctx, map, msg`invalid argument: ${map} is not a map`);
  }
  const keyType = sharedPart(map.type, (under) => (under.kind === "map" ? under.key : undefined));
  if (!keyType) return fail(ctx, map, msg`invalid argument: maps of ${map} must have identical key types`);
  return assign(ctx, key, keyType, "argument to delete") && noValue(call);
}
