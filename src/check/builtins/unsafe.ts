// The functions of package unsafe.
import type * as ast from "../../syntax/ast.ts";
import { unparen } from "../../syntax/walk.ts";
import { intConstant } from "../constant/arithmetic.ts";
import { maxOf } from "../constant/represent.ts";
import { fail, type Context } from "../context.ts";
import { assign } from "../expr/assign.ts";
import { checkLeftovers, checkValue } from "../expr/expression.ts";
import { requireInteger } from "../expr/indexing.ts";
import { constantOperand, valueOperand, type Operand } from "../operand.ts";
import { msg } from "../report/message.ts";
import { layoutOf } from "../sizes.ts";
import type { Type } from "../types.ts";
import { coreType, underlying } from "../underlying.ts";
import { basicTypes, byteType } from "../universe.ts";
import type { BuiltinCall } from "./builtin-call.ts";

const bytePointer: Type = { kind: "pointer", elem: byteType };

/** The result is constant unless it depends on a type parameter. */
function measured(ctx: Context, call: ast.Call, x: Operand, bytes: bigint | undefined): Operand | undefined {
  if (bytes === undefined) return valueOperand(call, basicTypes.uintptr);
  if (bytes > maxOf("int64")) return fail(ctx, x, msg`${x} is too large`);
  return constantOperand(call, basicTypes.uintptr, intConstant(bytes));
}

export function checkMeasure(ctx: Context, { name, call, args }: BuiltinCall): Operand | undefined {
  const x = assign(ctx, args[0], undefined, `argument to unsafe.${name}`);
  return x && measured(ctx, call, x, layoutOf(x.type)?.[name === "Sizeof" ? "size" : "align"]);
}

export function checkOffsetof(ctx: Context, { call }: BuiltinCall): Operand | undefined {
  const [arg] = call.args;
  const selector = unparen(arg);
  if (selector.kind !== "Selector") {
    fail(ctx, arg, msg`invalid argument: ${arg} is not a selector expression`);
    return checkLeftovers(ctx, call.args);
  }
  const x = checkValue(ctx, arg);
  if (!x) return undefined;
  const selection = ctx.info.selections.get(selector);
  if (!selection) return fail(ctx, arg, msg`invalid argument: ${arg} is not a selector expression`);
  const { receiver, object, path } = selection;
  if (object.kind !== "var") return fail(ctx, arg, msg`invalid argument: ${arg} is a method value`);
  const outer = underlying(receiver);
  let holder = outer.kind === "pointer" ? outer.elem : receiver;
  if (path.some((field) => field.type.kind === "pointer")) {
    return fail(ctx, arg, msg`invalid argument: field ${object.name} is embedded via a pointer in ${holder}`);
  }
  let total = 0n;
  for (const field of [...path, object]) {
    const struct = underlying(holder);
    const offset =
      struct.kind === "struct" ? layoutOf(struct)?.offsets?.[struct.fields.indexOf(field)] : undefined;
    if (offset === undefined) return measured(ctx, call, x, undefined);
    total += offset;
    holder = field.type;
  }
  return measured(ctx, call, x, total);
}

export function checkAdd(ctx: Context, { call, args }: BuiltinCall): Operand | undefined {
  const type = basicTypes["unsafe.Pointer"];
  const pointer = assign(ctx, args[0], type, "argument to unsafe.Add");
  return pointer && requireInteger(ctx, args[1], "length", true) && valueOperand(call, type);
}

export function checkSlice(
  ctx: Context,
  { call, args: [pointer, length] }: BuiltinCall,
): Operand | undefined {
  const core = coreType(pointer.type);
  if (core?.kind !== "pointer") return fail(ctx, pointer, msg`invalid argument: ${pointer} is not a pointer`);
  return requireInteger(ctx, length, "length") && valueOperand(call, { kind: "slice", elem: core.elem });
}

export function checkSliceData(ctx: Context, { call, args: [slice] }: BuiltinCall): Operand | undefined {
  const core = coreType(slice.type);
  if (core?.kind !== "slice") return fail(ctx, slice, msg`invalid argument: ${slice} is not a slice`);
  return valueOperand(call, { kind: "pointer", elem: core.elem });
}

export function checkString(ctx: Context, { call, args }: BuiltinCall): Operand | undefined {
  const pointer = assign(ctx, args[0], bytePointer, "argument to unsafe.String");
  return pointer && requireInteger(ctx, args[1], "length") && valueOperand(call, basicTypes.string);
}

export function checkStringData(ctx: Context, { call, args }: BuiltinCall): Operand | undefined {
  return (
    assign(ctx, args[0], basicTypes.string, "argument to unsafe.StringData") &&
    valueOperand(call, bytePointer)
  );
}
