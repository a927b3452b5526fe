// The nodes of the value graph for Go's operations, and for what a comparison or a check says of its operands.
import type { Range } from "../../ir/expressions.ts";
import type { IntegerShape } from "../../ir/integer-shapes.ts";
import { ANY_INTEGER, within } from "../../ir/ranges.ts";
import { intersection, operate, ordinary } from "./limits.ts";
import { Value, fixed } from "./value-graph.ts";

export const UNKNOWN = fixed(ANY_INTEGER);
export const ZERO = fixed([0n, 0n]);

const wholeTypes = new Map<IntegerShape, Value>();

export function anyValueOf(shape: IntegerShape): Value {
  if (!wholeTypes.has(shape)) wholeTypes.set(shape, fixed(shape.range));
  return wholeTypes.get(shape)!;
}

/** A result that may leave its type can come back anywhere in it. */
function wrapped(range: Range, shape: IntegerShape): Range {
  return within(range, shape.range) ? range : shape.range;
}

export function operation(operator: string, left: Value, right: Value, shape: IntegerShape): Value {
  return new Value([left, right], (a, b) => wrapped(operate(operator, a, b), shape));
}

export function converted(operand: Value, shape: IntegerShape): Value {
  return new Value([operand], (range) => wrapped(range, shape));
}

export function both(value: Value, limits: Value): Value {
  return new Value([value, limits], intersection);
}

const ONE: Range = [1n, 1n];

/** `value`, where `value operator other` is known to be true. */
export function compared(value: Value, operator: string, other: Value): Value {
  return new Value([value, other], (range, limit) => {
    if (operator === "==") return intersection(range, limit);
    if (operator === "!=") return without(range, limit);
    const [low, high] = operator.endsWith("=") ? limit : operate(operator === "<" ? "-" : "+", limit, ONE);
    return intersection(range, operator.startsWith("<") ? [ANY_INTEGER[0], high] : [low, ANY_INTEGER[1]]);
  });
}

function without(range: Range, [excluded, last]: Range): Range | undefined {
  if (excluded !== last) return range;
  if (range[0] === excluded) return intersection(range, ordinary([excluded + 1n, ANY_INTEGER[1]]));
  return range[1] === excluded ? intersection(range, ordinary([ANY_INTEGER[0], excluded - 1n])) : range;
}
