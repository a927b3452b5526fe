// A bigint that is at once converted is worked out as a number, as generators and hashes allow: the engine allocates the
// result of each of these operations, unless it fits an `int64` or is wrapped.
//
// Invariant: the `int` that replaces the operand has the same value, or else the same 64 bits and is converted to `int`.
import { basicTypes } from "../../check/universe.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Convert } from "../../ir/go/expressions.ts";
import { integerShape, isBig } from "../../ir/integer-shapes.ts";
import { binary, builtin, convert } from "../../ir/make.ts";
import { rewriting, type Step } from "../../ir/pass.ts";
import { constantInteger } from "../../ir/queries.ts";
import { INT32, rangeOf, SAFE, within } from "../../ir/ranges.ts";
import { basicKind, INT } from "../../ir/types.ts";

/** A shorter shift can leave more bits than a number holds. */
const SHORTEST_SHIFT = 11n;

export function narrowResults(): Step {
  return rewriting({ expr: (expr) => (expr.kind === "convert" ? narrowed(expr) : undefined) });
}

function narrowed(expr: Convert): Expr | undefined {
  const { operand, type } = expr;
  const to = integerShape(type);
  if (to ? isBig(to) : !basicKind(type)?.startsWith("float")) return undefined;
  const narrow = isSafe(operand) || basicKind(type) === "int" ? asInt(operand) : undefined;
  return narrow && { ...expr, operand: narrow };
}

function isSafe(expr: Expr): boolean {
  return within(rangeOf(expr), SAFE);
}

function asInt(expr: Expr): Expr | undefined {
  const shape = integerShape(expr.type);
  if (expr.kind !== "binary" || !shape || !isBig(shape)) return undefined;
  const { operator, left, right, pos } = expr;
  const range = isSafe(expr) ? expr.range : undefined;
  const constant = constantInteger(right) ?? -1n;
  const small = constant >= 0n && constant <= INT32[1] ? { ...right, type: INT } : undefined;
  const narrowLeft = (): Expr | undefined => (isSafe(left) ? asInt(left) : undefined);
  if (operator === "&" && small) {
    const low = narrowLeft() ?? { ...convert(convert(left, basicTypes.int32), INT), range: INT32 };
    return { ...binary(low, "&", small, INT), range };
  }
  if (shape.signed) return undefined;
  if (operator === ">>" && small && constant >= SHORTEST_SHIFT && constant < 64n)
    return { ...builtin("highBits", [left, small], INT, pos), range };
  const divisor = operator === "%" ? (small ?? convertedNumber(right)) : undefined;
  return divisor && { ...builtin("mod64", [narrowLeft() ?? left, divisor], INT, pos), range };
}

function convertedNumber(expr: Expr): Expr | undefined {
  if (expr.kind !== "convert") return undefined;
  const from = integerShape(expr.operand.type);
  return from && !isBig(from) ? expr.operand : undefined;
}
