// The forms that integer operations of every width share.
import type { Expr } from "../../ir/expressions.ts";
import { integerShape, isBig } from "../../ir/integer-shapes.ts";
import * as js from "../../ir/js/make.ts";
import { integer } from "../../ir/make.ts";
import { constantInteger } from "../../ir/queries.ts";
import { rangeOf, within } from "../../ir/ranges.ts";
import { INT } from "../../ir/types.ts";

export function plain(left: Expr, operator: string, right: Expr): Expr {
  return operator === "&^" ? js.infix(left, "&", js.prefix("~", right)) : js.infix(left, operator, right);
}

export function holdsBigint({ type }: Expr): boolean {
  const shape = integerShape(type);
  return shape !== undefined && isBig(shape);
}

/** A shift's count as a number from 0 to 64. */
export function shiftCount(count: Expr): Expr {
  const known = constantInteger(count);
  if (known !== undefined) return known > 64n ? integer(64) : { ...count, type: INT };
  return !holdsBigint(count) && within(rangeOf(count), [0n, 64n]) ? count : js.helper("shiftCount", count);
}

/** Whether JavaScript's shifts, which take the count modulo 32, can be given it. */
export function isShortCount(count: Expr): boolean {
  return within(rangeOf(count), [0n, 31n]);
}

export function divisor(right: Expr): Expr {
  const [low, high] = rangeOf(right);
  return low > 0n || high < 0n ? right : js.helper("divisor", right);
}
