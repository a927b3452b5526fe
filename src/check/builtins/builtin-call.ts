// What all calls of built-in functions have in common.
import type * as ast from "../../syntax/ast.ts";
import { fail, requireVersion, type Context } from "../context.ts";
import { assign } from "../expr/assign.ts";
import { checkLeftovers, checkValueList, requireValue } from "../expr/expression.ts";
import { objectNamedBy } from "../expr/ident.ts";
import { allChecked, noValue, valueOperand, type Operand } from "../operand.ts";
import { msg } from "../report/message.ts";
import { underlying } from "../underlying.ts";
import { anyType } from "../universe.ts";
import { checkMake, checkNew } from "./allocation.ts";
import { checkAppend, checkClear, checkClose, checkCopy, checkDelete, checkLength } from "./collections.ts";
import { checkComplex, checkComplexPart, checkExtreme } from "./numbers.ts";
import * as unsafe from "./unsafe.ts";

export interface BuiltinCall {
  name: string;
  call: ast.Call;
  /** Empty for those that check their own arguments. */
  args: Operand[];
}

interface Rule {
  min: number;
  max: number;
  check: (ctx: Context, builtin: BuiltinCall) => Operand | undefined;
  /** The minor version of Go that brought it. */
  since?: number;
  /** Its arguments are not plain values, so it checks them itself. */
  special?: boolean;
  /** It may stand as a statement. */
  statement?: boolean;
}

let rules: Record<string, Rule> | undefined;

/** Built on first use, because the modules of the rules import this one back. */
function ruleFor(name: string): Rule {
  rules ??= {
    append: { min: 1, max: Infinity, check: checkAppend },
    cap: { min: 1, max: 1, check: checkLength },
    clear: { min: 1, max: 1, check: checkClear, statement: true, since: 21 },
    close: { min: 1, max: 1, check: checkClose, statement: true },
    complex: { min: 2, max: 2, check: checkComplex },
    copy: { min: 2, max: 2, check: checkCopy, statement: true },
    delete: { min: 2, max: 2, check: checkDelete, statement: true },
    imag: { min: 1, max: 1, check: checkComplexPart },
    len: { min: 1, max: 1, check: checkLength },
    make: { min: 1, max: Infinity, check: checkMake, special: true },
    max: { min: 1, max: Infinity, check: checkExtreme, since: 21 },
    min: { min: 1, max: Infinity, check: checkExtreme, since: 21 },
    new: { min: 1, max: 1, check: checkNew, special: true },
    panic: { min: 1, max: 1, check: checkPanic, statement: true },
    print: { min: 0, max: Infinity, check: checkPrint, statement: true },
    println: { min: 0, max: Infinity, check: checkPrint, statement: true },
    real: { min: 1, max: 1, check: checkComplexPart },
    recover: { min: 0, max: 0, check: (_, { call }) => valueOperand(call, anyType), statement: true },
    Add: { min: 2, max: 2, check: unsafe.checkAdd, since: 17 },
    Alignof: { min: 1, max: 1, check: unsafe.checkMeasure },
    Offsetof: { min: 1, max: 1, check: unsafe.checkOffsetof, special: true },
    Sizeof: { min: 1, max: 1, check: unsafe.checkMeasure },
    Slice: { min: 2, max: 2, check: unsafe.checkSlice, since: 17 },
    SliceData: { min: 1, max: 1, check: unsafe.checkSliceData, since: 20 },
    String: { min: 2, max: 2, check: unsafe.checkString, since: 20 },
    StringData: { min: 1, max: 1, check: unsafe.checkStringData, since: 20 },
  };
  return rules[name];
}

/** The name of the built-in that an already checked call calls. */
export function calledBuiltin(ctx: Context, call: ast.Call): string | undefined {
  return ctx.info.types.get(call.callee)?.mode === "builtin"
    ? objectNamedBy(ctx, call.callee)?.name
    : undefined;
}

export function mayBeStatement(builtinName: string): boolean {
  return ruleFor(builtinName).statement === true;
}

export function checkBuiltinCall(ctx: Context, call: ast.Call): Operand | undefined {
  const name = calledBuiltin(ctx, call) ?? "";
  const rule = ruleFor(name);
  if (call.spreadPos && name !== "append") {
    fail(ctx, call, `invalid operation: invalid use of ... with built-in ${name}`);
    return checkLeftovers(ctx, call.args);
  }
  const args = rule.special ? [] : checkValueList(ctx, call.args).map((arg) => requireValue(ctx, arg));
  if (!allChecked(args)) return undefined;
  const count = rule.special ? call.args.length : args.length;
  if (count < rule.min || count > rule.max) {
    const fault = count < rule.min ? "not enough" : "too many";
    return fail(
      ctx,
      call,
      msg`invalid operation: ${fault} arguments for ${call} (expected ${rule.min}, found ${count})`,
    );
  }
  if (rule.since) requireVersion(ctx, call.callee, rule.since, /^[A-Z]/.test(name) ? `unsafe.${name}` : name);
  return rule.check(ctx, { name, call, args });
}

function checkPanic(ctx: Context, { call, args }: BuiltinCall): Operand {
  assign(ctx, args[0], anyType, "argument to panic");
  return noValue(call);
}

function checkPrint(ctx: Context, { name, call, args }: BuiltinCall): Operand {
  for (const arg of args) {
    const x = assign(ctx, arg, undefined, `argument to built-in ${name}`);
    const kind = x && underlying(x.type).kind;
    if (kind !== "struct" && kind !== "array") continue;
    ctx.agenda.last(call, () =>
      fail(ctx, call.openPos, msg`illegal types for operand: print\n\t${arg.type}`),
    );
  }
  return noValue(call);
}
