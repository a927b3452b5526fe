// `int64` and `uint64`. The engine keeps a bigint in a register only where it sees it wrapped, so these operations are
// wrapped even where that changes nothing.
import type { Expr } from "../../ir/expressions.ts";
import type { Binary } from "../../ir/go/expressions.ts";
import type { IntegerShape } from "../../ir/integer-shapes.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { combine, rangeOf } from "../../ir/ranges.ts";
import { inspect, inspectDeep } from "../../ir/walk.ts";
import { divisor, holdsBigint, plain, shiftCount } from "./operands.ts";
import { type Result, unwrapped, wrap, type Wrapping } from "./wrapping.ts";
import * as js from "../../ir/js/make.ts";

export class Bigints {
  readonly #wrapping: Wrapping;
  /** The locals that start as a constant or a wrapped result, and that no closure keeps on the heap. */
  readonly #startWrapped = new Set<Variable>();
  readonly #shifted = new Set<Expr>();

  constructor(routine: Routine, wrapping: Wrapping) {
    this.#wrapping = wrapping;
    const starts = this.#startWrapped;
    inspect(routine.body, (node) => {
      if (node.kind === "closure" && starts.size > 0)
        inspectDeep(node, (inner) => void (inner.kind === "variable" && starts.delete(inner.variable)));
      if (node.kind !== "declare" || node.variables[0]?.role !== "local") return;
      const [first] = node.values;
      const isWrapped =
        first?.kind === "constant" || (first?.kind === "binary" && /^[-+*<]/.test(first.operator));
      if (isWrapped && holdsBigint(first)) starts.add(node.variables[0]);
    });
  }

  binary(expr: Binary, shape: IntegerShape): Result {
    const { operator, left, right } = expr;
    const toWrap = (value: Expr): Result =>
      unwrapped(value, combine(operator, rangeOf(left), rangeOf(right)));
    switch (operator) {
      case "+":
      case "-":
      case "*":
        return toWrap(js.infix(left, operator, right));
      case "/": {
        const quotient = js.infix(left, "/", divisor(right));
        return shape.signed && rangeOf(right)[0] < 0n ? wrap(quotient, shape) : quotient;
      }
      case "%":
        return js.infix(left, "%", divisor(right));
      case "<<":
      case ">>": {
        const count = shiftCount(right);
        const big =
          count.kind === "constant" ? { ...count, type: left.type } : js.invoke(js.host("BigInt"), [count]);
        if (!shape.signed && count.kind !== "constant")
          return this.#shift(js.helper(operator === "<<" ? "ushl64" : "ushr64", left, count));
        if (operator === "<<") return toWrap(js.infix(left, "<<", big));
        if (count.kind !== "constant" || this.#isSeenWrapped(left))
          return this.#shift(js.infix(left, ">>", big));
        return this.#shift(js.helper(shape.signed ? "down64" : "udown64", left, big));
      }
      default: {
        const masks = operator === "&" && right.kind === "constant";
        const needsWrap = (side: Expr): boolean =>
          this.#wrapping.isUnwrapped(side) ||
          (!masks && (this.#wrapping.endsInWrap(side) || this.#shifted.has(side)));
        return needsWrap(left) || needsWrap(right)
          ? toWrap(plain(left, operator, right))
          : plain(left, operator, right);
      }
    }
  }

  #shift(shifted: Expr): Expr {
    this.#shifted.add(shifted);
    return shifted;
  }

  #isSeenWrapped(operand: Expr): boolean {
    return (
      this.#wrapping.endsInWrap(operand) ||
      (operand.kind === "variable" && this.#startWrapped.has(operand.variable))
    );
  }
}
