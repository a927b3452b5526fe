// `int`, `uint` and `uintptr`. JavaScript's operators serve only where both operands and the result are safe numbers.
import type { Expr } from "../../ir/expressions.ts";
import type { Binary, Unary } from "../../ir/go/expressions.ts";
import type { IntegerShape } from "../../ir/integer-shapes.ts";
import { combine, fits, INT32, rangeOf, SAFE, within } from "../../ir/ranges.ts";
import { isShortCount, plain, shiftCount } from "./operands.ts";
import { OPERATION_NAMES } from "./operation-names.ts";
import * as js from "../../ir/js/make.ts";

export function wordBinary(expr: Binary, shape: IntegerShape, exact: boolean): Expr {
  const { operator, left, right } = expr;
  const [a, b] = [rangeOf(left), rangeOf(right)];
  const result = combine(operator, a, b);
  const shifts = operator === "<<" || operator === ">>";
  const second = shifts ? shiftCount(right) : right;
  const takesNumbers = within(a, SAFE) && (shifts || within(b, SAFE));
  const isSafe = takesNumbers && fits(result, shape);

  const name = OPERATION_NAMES[operator];
  if (name === "add" || name === "sub") {
    if (isSafe || (shape.signed && !exact)) return js.infix(left, operator, right);
    return js.helper(shape.signed ? name : `u${name}`, left, right);
  }
  // Products and quotients of a negative number can be JavaScript's negative zero.
  if (isSafe && operator === "*" && ((a[0] >= 0n && b[0] >= 0n) || a[0] > 0n || b[0] > 0n))
    return js.infix(left, "*", right);
  if (isSafe && a[0] >= 0n && b[0] > 0n) {
    if (operator === "%" && (within(a, INT32) || !scatters(left))) return js.infix(left, "%", right);
    if (operator === "/") return js.invoke(js.host("Math.trunc"), [js.infix(left, "/", right)]);
  }
  // JavaScript's bitwise operators give the low 32 bits of the result, with a sign.
  const keepsLowBits = operator === ">>" ? within(a, INT32) : shifts || /^[&|^]/.test(operator);
  if (isSafe && keepsLowBits && within(result, INT32) && (!shifts || isShortCount(right)))
    return plain(left, operator, second);

  if (!shape.signed) return js.helper(`u${name}`, left, second);
  return js.helper(isSafe || !exact ? name : `exact${capitalized(name)}`, left, second);
}

function capitalized<Name extends string>(name: Name): Capitalize<Name> {
  return (name[0].toUpperCase() + name.slice(1)) as Capitalize<Name>;
}

/** Whether it has a product so large that it is likely to pass 32 bits, where JavaScript's `%` is a slow call. */
function scatters(expr: Expr): boolean {
  if (expr.kind !== "infix") return false;
  const operands = [expr.left, expr.right];
  return expr.operator === "*"
    ? operands.every((factor) => rangeOf(factor)[1] > 1000n)
    : operands.some(scatters);
}

export function wordUnary({ operator, operand }: Unary, shape: IntegerShape, exact: boolean): Expr {
  const name = operator === "-" ? "neg" : "not";
  if (!shape.signed) return js.helper(`u${name}`, operand);
  // `-x` would make a negative zero, and `~x` keeps 32 bits.
  const from = operator === "-" ? 0n : -1n;
  const range = rangeOf(operand);
  const isSafe = within(range, SAFE) && within(combine("-", [from, from], range), SAFE);
  return isSafe || !exact ? js.infix(js.literal(Number(from)), "-", operand) : js.helper(name, operand);
}
