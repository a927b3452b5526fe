// Integers of up to 32 bits, which are numbers.
import type { Expr } from "../../ir/expressions.ts";
import type { Binary } from "../../ir/go/expressions.ts";
import type { IntegerShape } from "../../ir/integer-shapes.ts";
import { combine, fits, INT32, rangeOf, SAFE, within } from "../../ir/ranges.ts";
import { divisor, holdsBigint, isShortCount, plain, shiftCount } from "./operands.ts";
import { type Result, unwrapped, wrap, type Wrapping } from "./wrapping.ts";
import * as js from "../../ir/js/make.ts";

export function sizedBinary(
  { operator, left, right }: Binary,
  shape: IntegerShape,
  wrapping: Wrapping,
): Result {
  const [a, b] = [rangeOf(left), rangeOf(right)];
  const result = combine(operator, a, b);
  const needsNoWrap = fits(result, shape) && !wrapping.isUnwrapped(left) && !wrapping.isUnwrapped(right);
  const fromInt32 = (value: Expr): Result =>
    within(INT32, shape.range) || (fits(result, shape) && within(result, INT32))
      ? value
      : unwrapped(value, INT32);
  switch (operator) {
    case "+":
    case "-":
      return needsNoWrap
        ? js.infix(left, operator, right)
        : unwrapped(js.infix(left, operator, right), result);
    case "*":
      // A product with a negative number can be JavaScript's negative zero.
      if (needsNoWrap && a[0] >= 0n && b[0] >= 0n) return js.infix(left, "*", right);
      if (shape.bits < 32 && within(result, SAFE)) return unwrapped(js.infix(left, "*", right), result);
      return fromInt32(js.invoke(js.host("Math.imul"), [left, right]));
    case "/": {
      const quotient = js.infix(left, "/", divisor(right));
      return needsNoWrap && within(result, INT32)
        ? js.infix(quotient, "|", js.literal(0))
        : wrap(quotient, shape);
    }
    case "%": {
      const remainder = js.infix(left, "%", divisor(right));
      return a[0] >= 0n ? remainder : js.infix(remainder, "|", js.literal(0));
    }
    case "<<":
      return fromInt32(
        isShortCount(right)
          ? js.infix(left, "<<", shortCount(right))
          : js.helper("shl32", left, shiftCount(right)),
      );
    case ">>":
      if (isShortCount(right)) return js.infix(left, within(a, INT32) ? ">>" : ">>>", shortCount(right));
      return js.helper(shape.signed ? "shr32" : "ushr32", left, shiftCount(right));
    default:
      return fromInt32(plain(left, operator, right));
  }
}

function shortCount(count: Expr): Expr {
  return count.kind !== "constant" && holdsBigint(count)
    ? js.invoke(js.host("Number"), [count])
    : shiftCount(count);
}
