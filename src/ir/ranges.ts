// Arithmetic on the limits of integers. Limits are bigints, so none is ever rounded.
import type { Expr, Range } from "./expressions.ts";
import { type IntegerShape, integerShape } from "./integer-shapes.ts";
import { constantInteger } from "./queries.ts";

export const INT32: Range = [-(2n ** 31n), 2n ** 31n - 1n];
/** What a JavaScript number holds exactly. */
export const SAFE: Range = [1n - 2n ** 53n, 2n ** 53n - 1n];
/** The values of every integer type. */
export const ANY_INTEGER: Range = [-(2n ** 63n), 2n ** 64n - 1n];

export function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function greatest(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

export function within(range: Range, limits: Range): boolean {
  return range[0] >= limits[0] && range[1] <= limits[1];
}

/** Whether a value in this range is a plain number of the type, needing no wrapping. */
export function fits(range: Range, shape: IntegerShape): boolean {
  return within(range, SAFE) && within(range, shape.range);
}

/** What the expression's mark says, or else its value or its type. */
export function rangeOf(expr: Expr): Range {
  const shape = integerShape(expr.type);
  if (!shape) return ANY_INTEGER;
  const value = constantInteger(expr);
  return value !== undefined ? [value, value] : (expr.range ?? shape.range);
}

function span(...values: bigint[]): Range {
  return [values.reduce(least), values.reduce(greatest)];
}

/** The range of a power of two's worth of values, in two's complement, that holds all of these. */
function sameBitsAs([low, high]: Range): Range {
  const magnitude = greatest(high, ~low);
  const limit = magnitude === 0n ? 1n : 1n << BigInt(magnitude.toString(2).length);
  return [low < 0n ? -limit : 0n, limit - 1n];
}

/**
 * The range of the true result, before any wrapping, of the operations that do not panic. A shift by more than 64 counts
 * as one by 64, which leaves the same low bits.
 */
export function combine(operator: string, [a, b]: Range, [c, d]: Range): Range {
  switch (operator) {
    case "+":
      return [a + c, b + d];
    case "-":
      return [a - d, b - c];
    case "*":
      return span(a * c, a * d, b * c, b * d);
    case "/": {
      const divisors = [c, d, -1n, 1n].filter((divisor) => divisor !== 0n && divisor >= c && divisor <= d);
      return divisors.length > 0
        ? span(...divisors.flatMap((divisor) => [a / divisor, b / divisor]))
        : [0n, 0n];
    }
    case "%": {
      const limit = greatest(greatest(-c, d) - 1n, 0n);
      return [greatest(least(a, 0n), -limit), least(greatest(b, 0n), limit)];
    }
    case "<<":
    case ">>": {
      const [fewest, most] = [c, d].map((count) => least(greatest(count, 0n), 64n));
      return operator === "<<"
        ? span(a << fewest, a << most, b << fewest, b << most)
        : span(a >> fewest, a >> most, b >> fewest, b >> most);
    }
    case "&":
      if (a >= 0n || c >= 0n) return [0n, a < 0n ? d : c < 0n ? b : least(b, d)];
      break;
    case "&^":
      if (a >= 0n) return [0n, b];
  }
  return sameBitsAs([least(a, c), greatest(b, d)]);
}
