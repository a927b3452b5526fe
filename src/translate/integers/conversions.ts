// Conversions to and from integers.
import type { Expr } from "../../ir/expressions.ts";
import type { Convert } from "../../ir/go/expressions.ts";
import { type IntegerShape, integerShape, isBig } from "../../ir/integer-shapes.ts";
import { fits, INT32, rangeOf, SAFE, within } from "../../ir/ranges.ts";
import { basicKind } from "../../ir/types.ts";
import { type Result, unwrapped, wrap, type Wrapping } from "./wrapping.ts";
import * as js from "../../ir/js/make.ts";

export function toInteger({ operand }: Convert, to: IntegerShape, wrapping: Wrapping): Result | undefined {
  const from = integerShape(operand.type);
  if (!from) return basicKind(operand.type)?.startsWith("float") ? fromFloat(operand, to) : undefined;
  const range = rangeOf(operand);
  const keepsValue = within(range, to.range) && !wrapping.isUnwrapped(operand);
  if (isBig(to)) {
    const big = isBig(from) ? operand : toBigint(operand);
    return keepsValue ? big : unwrapped(big, range);
  }
  if (keepsValue && !isBig(from)) return operand;
  // `Number` is many times slower than `low32` and `toInt`.
  if (isBig(from) && fits(range, to) && within(range, INT32)) return js.helper("low32", operand);
  if (to.word) return js.helper(to.signed ? "toInt" : "toUint", operand);
  if (!isBig(from) && within(range, SAFE)) return unwrapped(operand, range);
  const low = js.helper("low32", operand);
  return within(INT32, to.range) ? low : unwrapped(low, INT32);
}

/** The engine converts inline what it can tell to have 32 bits. */
function toBigint(operand: Expr): Expr {
  const isBitwise = operand.kind === "infix" && ["&", "|", "^", "<<", ">>", ">>>"].includes(operand.operator);
  return isBitwise && within(rangeOf(operand), INT32)
    ? js.invoke(js.host("BigInt"), [operand])
    : js.helper("toBigInt", operand);
}

function fromFloat(operand: Expr, to: IntegerShape): Expr {
  if (to.bits < 64) return wrap(operand, to);
  if (to.word && to.signed) return js.helper("floatToInt", operand);
  const big = js.helper(to.signed ? "truncate" : "truncateUnsigned", operand);
  return to.word ? js.helper("toUint", big) : big;
}

export function toFloat({ operand, type }: Convert): Expr | undefined {
  const [from, to] = [integerShape(operand.type), basicKind(type)];
  if (!from || !to?.startsWith("float")) return undefined;
  const isNumber = !isBig(from) && within(rangeOf(operand), SAFE);
  if (to === "float32")
    return isNumber ? js.invoke(js.host("Math.fround"), [operand]) : js.helper("toFloat32", operand);
  if (isNumber) return operand;
  return from.word ? js.helper("toFloat", operand) : js.invoke(js.host("Number"), [operand]);
}
