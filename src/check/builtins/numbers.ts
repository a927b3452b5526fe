// complex, real, imag, min and max.
import { compareConstants } from "../constant/arithmetic.ts";
import { exactReal, imaginaryPart, isNumeric, realPart } from "../constant/convert.ts";
import { fail, type Context } from "../context.ts";
import { matchOperands } from "../expr/binary.ts";
import { convertUntyped, withDefaultType } from "../expr/untyped.ts";
import { identical } from "../identical.ts";
import { constantOperand, valueOperand, type Operand } from "../operand.ts";
import { allBasic, defaultType, isUntyped, ORDERED } from "../predicates.ts";
import { msg } from "../report/message.ts";
import type { BasicKind, Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { basicTypes } from "../universe.ts";
import type { BuiltinCall } from "./builtin-call.ts";

type Counterparts = Partial<Record<BasicKind, BasicKind>>;
const COMPLEX_OF: Counterparts = {
  float32: "complex64",
  float64: "complex128",
  "untyped float": "untyped complex",
};
const PART_OF: Counterparts = {
  complex64: "float32",
  complex128: "float64",
  "untyped complex": "untyped float",
};

function counterpart(type: Type, table: Counterparts): Type | undefined {
  const under = underlying(type);
  const kind = under.kind === "basic" ? table[under.basic] : undefined;
  return kind && basicTypes[kind];
}

/** One argument of `complex`, with the type that it takes beside the other. */
function typedPart(ctx: Context, x: Operand, other: Operand): Operand | undefined {
  if (!isUntyped(x.type) || !isUntyped(other.type)) return convertUntyped(ctx, x, other.type);
  if (!x.value || !other.value) return convertUntyped(ctx, x, basicTypes.float64);
  const value = exactReal(x.value);
  return value ? constantOperand(x.expr, basicTypes["untyped float"], { kind: "float", value }) : x;
}

export function checkComplex(ctx: Context, { call, args }: BuiltinCall): Operand | undefined {
  const x = typedPart(ctx, args[0], args[1]);
  const y = typedPart(ctx, args[1], args[0]);
  if (!x || !y) return undefined;
  if (!identical(x.type, y.type)) {
    return fail(ctx, x, msg`invalid operation: ${call} (mismatched types ${x.type} and ${y.type})`);
  }
  const type = counterpart(x.type, COMPLEX_OF);
  if (!type)
    return fail(ctx, x, msg`invalid argument: arguments have type ${x.type}, expected floating-point`);
  if (!x.value || !y.value) return valueOperand(call, type);
  return constantOperand(call, type, {
    kind: "complex",
    real: realPart(x.value),
    imaginary: realPart(y.value),
  });
}

export function checkComplexPart(ctx: Context, { name, call, args }: BuiltinCall): Operand | undefined {
  const x = args[0].value ? args[0] : convertUntyped(ctx, args[0], basicTypes.complex128);
  if (!x) return undefined;
  const isUntypedNumber = isUntyped(x.type) && x.value && isNumeric(x.value);
  const type = isUntypedNumber ? basicTypes["untyped float"] : counterpart(x.type, PART_OF);
  if (!type) return fail(ctx, x, msg`invalid argument: argument has type ${x.type}, expected complex type`);
  if (!x.value) return valueOperand(call, type);
  return constantOperand(call, type, {
    kind: "float",
    value: (name === "real" ? realPart : imaginaryPart)(x.value),
  });
}

export function checkExtreme(ctx: Context, { name, call, args }: BuiltinCall): Operand | undefined {
  const unordered = args.find((arg) => !allBasic(arg.type, ORDERED));
  if (unordered) return fail(ctx, unordered, msg`invalid argument: ${unordered} cannot be ordered`);
  let best = args[0];
  for (const arg of args.slice(1)) {
    const matched = matchOperands(ctx, best, arg);
    if (!matched) return undefined;
    const [x, y] = matched;
    if (!identical(x.type, y.type)) {
      return fail(
        ctx,
        y,
        msg`invalid argument: mismatched types ${x.type} (previous argument) and ${y.type} (type of ${y.expr})`,
      );
    }
    if (x.value && y.value) best = compareConstants(name === "min" ? "<" : ">", y.value, x.value) ? y : x;
    else best = x.value ? y : x;
  }
  if (best.value) return constantOperand(call, best.type, best.value);
  const type = defaultType(best.type);
  return withDefaultType(ctx, best) && args.every((arg) => convertUntyped(ctx, arg, type))
    ? valueOperand(call, type)
    : undefined;
}
