// Conversions.
import type * as ast from "../../syntax/ast.ts";
import { formatConstant } from "../constant/format.ts";
import { represent } from "../constant/represent.ts";
import type { Constant } from "../constant/value.ts";
import { fail, requireVersion, type Context } from "../context.ts";
import { instantiateFunction } from "../generics/function-instance.ts";
import { constantOperand, isGenericFunction, valueOperand, type Operand } from "../operand.ts";
import {
  CONSTANT_TYPE,
  defaultType,
  hasNil,
  INTEGER,
  isBasic,
  isInterface,
  isUntyped,
  STRING,
} from "../predicates.ts";
import { conversionCause, isConvertible } from "../relations/convertible.ts";
import { msg, type Text } from "../report/message.ts";
import { isConstraintOnly } from "../type-expr/restrictions.ts";
import { everyType, typeSetOf } from "../type-set.ts";
import type { Type } from "../types.ts";
import { coreType, underlying } from "../underlying.ts";
import { checkAssigned, checkLeftovers } from "./expression.ts";
import { fitUntyped, settle, withDefaultType } from "./untyped.ts";

export function checkConversion(ctx: Context, call: ast.Call, target: Type): Operand | undefined {
  const { args } = call;
  if (args.length === 0) return fail(ctx, call, msg`missing argument in conversion to ${target}`);
  if (args.length > 1) {
    checkLeftovers(ctx, args);
    return fail(ctx, args[args.length - 1], msg`too many arguments in conversion to ${target}`);
  }
  const given = checkAssigned(ctx, args[0]);
  const x = given && isGenericFunction(given) ? instantiateFunction(ctx, given, target) : given;
  if (!x) return undefined;
  if (isConstraintOnly(target)) {
    const cause = "contains specific type constraints or is comparable";
    return fail(ctx, call, msg`cannot use interface ${target} in conversion (${cause})`);
  }
  if (call.spreadPos) return fail(ctx, x, msg`invalid use of ... in conversion to ${target}`);
  if (x.value && isBasic(target, CONSTANT_TYPE)) return convertConstant(ctx, call, x, x.value, target);
  return convertValue(ctx, x, target) && valueOperand(call, target);
}

function cannotConvert(ctx: Context, x: Operand, target: Type, cause: Text = ""): undefined {
  return fail(ctx, x, msg`cannot convert ${x} to type ${target}${cause}`);
}

function runeString(codePoint: bigint): Constant {
  const isValid = codePoint >= 0n && codePoint <= 0x10ffffn;
  // The encoder replaces a surrogate half by U+FFFD, as Go does.
  const bytes = new TextEncoder().encode(String.fromCodePoint(isValid ? Number(codePoint) : 0xfffd));
  return { kind: "string", bytes: String.fromCharCode(...bytes) };
}

function convertedConstant(value: Constant, target: Type): Constant | undefined {
  const under = underlying(target);
  if (value.kind === "int" && isBasic(under, STRING)) return runeString(value.value);
  return under.kind === "basic" ? represent(value, under.basic) : undefined;
}

function convertConstant(
  ctx: Context,
  call: ast.Call,
  x: Operand,
  value: Constant,
  target: Type,
): Operand | undefined {
  const converted = convertedConstant(value, target);
  if (converted) return constantOperand(call, target, converted);
  if (value.kind === "int" && isBasic(target, INTEGER)) {
    return fail(ctx, x, msg`constant ${formatConstant(value)} overflows ${target}`);
  }
  return cannotConvert(ctx, x, target);
}

function convertValue(ctx: Context, x: Operand, target: Type): Operand | undefined {
  if (x.mode === "nil") return hasNil(target) ? x : cannotConvert(ctx, x, target);
  if (x.value && target.kind === "typeParam") {
    const { value } = x;
    const fits = (each: Type): boolean =>
      isBasic(each, CONSTANT_TYPE)
        ? convertedConstant(value, each) !== undefined
        : isConvertible(defaultType(x.type), each);
    if (!everyType(target, fits)) {
      const culprit = typeSetOf(target).terms?.find((term) => !fits(term.type))?.type;
      if (!culprit) return cannotConvert(ctx, x, target, msg`: ${target} does not contain specific types`);
      const cause =
        value.kind === "int" && isBasic(culprit, INTEGER)
          ? msg`: constant ${value.value} overflows ${culprit} (in ${target})`
          : msg`: cannot convert ${x} to type ${culprit} (in ${target})`;
      return cannotConvert(ctx, x, target, cause);
    }
    return isUntyped(x.type) ? typeArgument(ctx, x, target) : x;
  }
  const source = defaultType(x.type);
  if (!isConvertible(source, target)) return cannotConvert(ctx, x, target, conversionCause(source, target));
  if (isUntyped(x.type)) return typeArgument(ctx, x, target);
  if (ctx.file.goVersion < 20 && coreType(source)?.kind === "slice") {
    const kind = coreType(target)?.kind;
    const feature = msg`cannot convert ${x} to type ${target}: conversion of slice to array`;
    if (kind === "array") requireVersion(ctx, x, 20, feature);
    if (kind === "pointer") requireVersion(ctx, x, 17, msg`${feature} pointer`);
  }
  return x;
}

/** An untyped argument takes the target type if it can be a value of it, and otherwise its default type. */
function typeArgument(ctx: Context, x: Operand, target: Type): Operand | undefined {
  // The 1 of `string(1 << n)` takes the type string, which is an error.
  if (!x.value && isBasic(target, STRING)) {
    return fail(ctx, x, msg`invalid operation: shifted operand ${x.expr} (type ${target}) must be integer`);
  }
  const fitted = isInterface(target) ? "mismatch" : fitUntyped(x, target);
  return typeof fitted === "object" ? settle(ctx, fitted) : withDefaultType(ctx, x);
}
