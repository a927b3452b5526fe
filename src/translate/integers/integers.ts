// Integer arithmetic and conversion, wrapping as Go does.
import type { Binary, Convert, Expr, Index, Unary } from "../../ir/expressions.ts";
import * as js from "../../ir/js.ts";
import { integer } from "../../ir/make.ts";
import { constantInteger } from "../../ir/queries.ts";
import { INT, basicKind } from "../../ir/types.ts";
import { type Node, contains, rewrite, routinesIn } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";
import type { Step } from "../../ir/pass.ts";
import {
  type Bounds,
  IntegerBounds,
  type IntegerShape,
  SAFE,
  combine,
  fits,
  integerShape,
  isBig,
  rangeOf,
  within,
} from "./integer-bounds.ts";
import { NarrowResults } from "./narrow-results.ts";
import { reducedProduct, scatters } from "./reduced-products.ts";

export const OPERATION_NAMES: Record<string, string> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "mod",
  "&": "and",
  "|": "or",
  "^": "xor",
  "&^": "andNot",
  "<<": "shl",
  ">>": "shr",
};
const INT32: Bounds = [-(2 ** 31), 2 ** 31 - 1];

/** It runs before stores are lowered, while it can still see how loops count. */
export function lowerIntegers({ usage, exactInts }: Lowering): Step {
  return (declaration) => {
    const bounds = new IntegerBounds(usage);
    const routines = routinesIn(declaration);
    for (const routine of routines) bounds.survey(routine);
    const integers = new Integers(bounds, exactInts);
    for (const routine of routines) rewrite(routine, { expr: (expr) => integers.lower(expr) });
  };
}

function capitalized(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

function plain(left: Expr, operator: string, right: Expr): Expr {
  return operator === "&^" ? js.infix(left, "&", js.prefix("~", right)) : js.infix(left, operator, right);
}

function isShift(expr: Expr): boolean {
  if (expr.kind === "invoke")
    return expr.callee.kind === "provided" && /^(ush[lr]64|u?down64)$/.test(expr.callee.name);
  return expr.kind === "infix" && expr.operator === ">>";
}

function isCall({ kind }: Node): boolean {
  return kind === "invoke" || kind === "call" || kind === "index" || kind === "mapIndex";
}

/** Whether the engine can tell, and so converts it to a bigint inline. */
function isEvidentlyInt32(expr: Expr): boolean {
  return expr.kind === "infix" && ["&", "|", "^", "<<", ">>", ">>>"].includes(expr.operator);
}

class Integers {
  readonly #bounds: IntegerBounds;
  readonly #exact: boolean;
  readonly #narrow: NarrowResults;
  /** For a wrapped result, the same before wrapping: an operation that wraps again can start from there. */
  readonly #unwrapped = new Map<Expr, Expr>();
  #lastUnwrapped: Expr | undefined;

  constructor(bounds: IntegerBounds, exact: boolean) {
    this.#bounds = bounds;
    this.#exact = exact;
    this.#narrow = new NarrowResults(bounds);
  }

  lower(expr: Expr): Expr | undefined {
    if (expr.kind === "index") return this.#tableIndex(expr);
    if (expr.kind !== "binary" && expr.kind !== "unary" && expr.kind !== "convert") return undefined;
    const shape = integerShape(expr.type);
    const bounds = this.#bounds.of(expr);
    this.#lastUnwrapped = undefined;
    let lowered: Expr | undefined;
    if (expr.kind === "convert") lowered = shape ? this.#toInteger(expr, shape) : this.#toFloat(expr);
    else if (shape) lowered = expr.kind === "binary" ? this.#binary(expr, shape) : this.#unary(expr, shape);
    if (!lowered) return undefined;
    const result = js.standingFor(expr, lowered);
    this.#bounds.set(result, bounds);
    if (expr.kind !== "unary") this.#narrow.note(result, expr);
    if (this.#lastUnwrapped) this.#unwrapped.set(result, this.#lastUnwrapped);
    return result;
  }

  /** An index that cannot miss a constant ASCII string, as in a table of digits, needs no look-up and no check. */
  #tableIndex(expr: Index): Expr | undefined {
    const { operand, index } = expr;
    if (operand.kind !== "constant" || operand.value.kind !== "string") return undefined;
    const { bytes } = operand.value;
    const shape = integerShape(index.type);
    const isNumber = shape && (shape.word || shape.bits < 64);
    if (!isNumber || /[^\0-\x7f]/.test(bytes) || !within(this.#bounds.of(index), [0, bytes.length - 1]))
      return undefined;
    return js.standingFor(expr, js.method(operand, "charCodeAt", index));
  }

  #loose(expr: Expr): Expr {
    return this.#unwrapped.get(expr) ?? expr;
  }

  #wrap(value: Expr, { bits, signed }: IntegerShape): Expr {
    this.#lastUnwrapped = value;
    if (bits === 64)
      return js.invoke(js.host(signed ? "BigInt.asIntN" : "BigInt.asUintN"), [js.literal(64), value]);
    if (bits === 32) return js.infix(value, signed ? "|" : ">>>", js.literal(0));
    if (!signed) return js.infix(value, "&", js.literal(2 ** bits - 1, bits === 8 ? "0xff" : "0xffff"));
    return js.infix(js.infix(value, "<<", js.literal(32 - bits)), ">>", js.literal(32 - bits));
  }

  /** A shift's count as a number that is not negative. */
  #count(count: Expr): Expr {
    const known = constantInteger(count);
    if (known !== undefined) return known > 64n ? integer(64) : { ...count, type: INT };
    const shape = integerShape(count.type);
    const isNumber = shape && (shape.word || shape.bits < 64);
    return isNumber && within(this.#bounds.of(count), [0, 64]) ? count : js.helper("shiftCount", count);
  }

  #divisor(right: Expr): Expr {
    const [low, high] = this.#bounds.of(right);
    return low > 0 || high < 0 ? right : js.helper("divisor", right);
  }

  #binary(expr: Binary, shape: IntegerShape): Expr {
    if (shape.word) return this.#word(expr, shape);
    return shape.bits === 64 ? this.#big(expr, shape) : this.#small(expr, shape);
  }

  #word(expr: Binary, shape: IntegerShape): Expr {
    const { operator, left, right } = expr;
    const [a, b] = [this.#bounds.of(left), this.#bounds.of(right)];
    const shifts = operator === "<<" || operator === ">>";
    const operand = shifts ? this.#count(right) : right;
    const result = combine(operator, a, b);
    const inRange = within(a, SAFE) && within(b, SAFE) && fits(result, shape);
    // Products and quotients of a negative number can be JavaScript's negative zero.
    const neverNegativeZero = (a[0] >= 0 && b[0] >= 0) || (operator === "*" && (a[0] > 0 || b[0] > 0));
    if (inRange && (operator === "+" || operator === "-")) return js.infix(left, operator, right);
    if (inRange && neverNegativeZero) {
      if (operator === "*") return js.infix(left, "*", right);
      if (operator === "%" && b[0] > 0 && (within(a, INT32) || !scatters(left)))
        return js.infix(left, "%", right);
      if (operator === "/") return js.invoke(js.host("Math.trunc"), [js.infix(left, "/", right)]);
    }
    const isBitwise = shifts ? within(b, [0, 31]) : /^[&|^]/.test(operator) && within(b, INT32);
    if (
      isBitwise &&
      within(a, INT32) &&
      (operator !== "<<" || within(result, INT32)) &&
      (shape.signed || result[0] >= 0)
    ) {
      return plain(left, operator, operand);
    }
    if (operator === "&" && within(result, [0, INT32[1]]) && within(a, SAFE) && within(b, SAFE))
      return plain(left, "&", right);

    const name = OPERATION_NAMES[operator];
    if (!shape.signed) return js.helper(`u${name}`, left, operand);
    if (operator === "+" || operator === "-")
      return this.#exact ? js.helper(name, left, right) : js.infix(left, operator, right);
    if (!this.#exact && this.#bounds.isIndexTerm(expr)) return js.infix(left, operator, right);
    const helper = this.#exact ? `exact${capitalized(name)}` : name;
    return reducedProduct(operator, left, right) ?? js.helper(helper, left, operand);
  }

  #big({ operator, left, right }: Binary, shape: IntegerShape): Expr {
    // The engine works out in full, on the heap, a bigint that waits unwrapped while a call runs.
    const first = contains(this.#loose(right), isCall) ? left : this.#loose(left);
    switch (operator) {
      case "+":
      case "-":
      case "*":
        return this.#wrap(js.infix(first, operator, this.#loose(right)), shape);
      case "/": {
        const quotient = js.infix(left, "/", this.#divisor(right));
        return shape.signed && this.#bounds.of(right)[0] < 0 ? this.#wrap(quotient, shape) : quotient;
      }
      case "%":
        return js.infix(left, "%", this.#divisor(right));
      case "<<":
      case ">>": {
        const count = this.#count(right);
        if (!shape.signed && count.kind !== "constant")
          return js.helper(operator === "<<" ? "ushl64" : "ushr64", left, count);
        const isSeenWrapped = this.#unwrapped.has(left) || this.#bounds.startsWrapped(left);
        if (operator === ">>" && count.kind === "constant" && !isSeenWrapped)
          return js.helper(shape.signed ? "down64" : "udown64", left, { ...count, type: left.type });
        const big =
          count.kind === "constant" ? { ...count, type: left.type } : js.invoke(js.host("BigInt"), [count]);
        return operator === "<<"
          ? this.#wrap(js.infix(this.#loose(left), "<<", big), shape)
          : js.infix(left, ">>", big);
      }
      default: {
        // The engine keeps a bigint in a register only if it is wrapped, even where that changes nothing.
        const masks = operator === "&" && right.kind === "constant";
        const mixes = !masks && [left, right].some((side) => this.#unwrapped.has(side) || isShift(side));
        return mixes
          ? this.#wrap(plain(first, operator, this.#loose(right)), shape)
          : plain(left, operator, right);
      }
    }
  }

  #small({ operator, left, right }: Binary, shape: IntegerShape): Expr {
    const [a, b] = [this.#bounds.of(left), this.#bounds.of(right)];
    const result = combine(operator, a, b);
    const isExact = fits(result, shape) && within(result, INT32);
    const [looseLeft, looseRight] = [this.#loose(left), this.#loose(right)];
    switch (operator) {
      case "+":
      case "-":
        return fits(result, shape)
          ? js.infix(left, operator, right)
          : this.#wrap(js.infix(looseLeft, operator, looseRight), shape);
      case "*": {
        if (fits(result, shape) && a[0] >= 0 && b[0] >= 0) return js.infix(left, "*", right);
        if (shape.bits < 32) return this.#wrap(js.infix(left, "*", right), shape);
        const product = js.invoke(js.host("Math.imul"), [looseLeft, looseRight]);
        return shape.signed ? product : this.#wrap(product, shape);
      }
      case "/": {
        const quotient = this.#wrap(
          js.infix(left, "/", this.#divisor(right)),
          isExact ? { ...shape, bits: 32, signed: true } : shape,
        );
        this.#lastUnwrapped = undefined;
        return quotient;
      }
      case "%": {
        const remainder = js.infix(left, "%", this.#divisor(right));
        return a[0] >= 0 ? remainder : js.infix(remainder, "|", js.literal(0));
      }
      case "<<": {
        const source = isExact ? left : looseLeft;
        const shifted = within(b, [0, 31])
          ? js.infix(source, "<<", this.#smallCount(right))
          : js.helper("shl32", source, this.#count(right));
        return isExact || (shape.bits === 32 && shape.signed) ? shifted : this.#wrap(shifted, shape);
      }
      case ">>":
        if (within(b, [0, 31]))
          return js.infix(left, within(a, INT32) ? ">>" : ">>>", this.#smallCount(right));
        return js.helper(shape.signed ? "shr32" : "ushr32", left, this.#count(right));
      default: {
        // JavaScript's result is a signed 32-bit number.
        const needsWrap = !within(rangeOf(shape), INT32) && !within(result, INT32);
        return needsWrap
          ? this.#wrap(plain(looseLeft, operator, looseRight), shape)
          : plain(left, operator, right);
      }
    }
  }

  #smallCount(count: Expr): Expr {
    const shape = integerShape(count.type);
    return count.kind !== "constant" && shape?.bits === 64 && !shape.word
      ? js.invoke(js.host("Number"), [count])
      : this.#count(count);
  }

  #unary({ operator, operand }: Unary, shape: IntegerShape): Expr {
    if (operator === "+") return operand;
    const negates = operator === "-";
    if (shape.word) {
      const name = negates ? "neg" : "not";
      if (!shape.signed) return js.helper(`u${name}`, operand);
      if (this.#exact && !within(this.#bounds.of(operand), INT32)) return js.helper(name, operand);
      // `-x` would make a negative zero.
      return js.infix(js.literal(negates ? 0 : -1), "-", operand);
    }
    if (!negates && shape.signed) return js.prefix("~", operand);
    return this.#wrap(js.prefix(negates ? "-" : "~", this.#loose(operand)), shape);
  }

  #toInteger({ operand }: Convert, to: IntegerShape): Expr | undefined {
    const from = integerShape(operand.type);
    if (basicKind(operand.type) === "unsafe.Pointer") return js.helper("addressOf", operand);
    if (!from) return basicKind(operand.type)?.startsWith("float") ? this.#fromFloat(operand, to) : undefined;
    const bounds = this.#bounds.of(operand);
    const sameType = from.bits === to.bits && from.signed === to.signed && from.word === to.word;
    if (sameType) return operand;
    if (isBig(to)) {
      const big = isBig(from)
        ? operand
        : within(bounds, INT32) && isEvidentlyInt32(operand)
          ? js.invoke(js.host("BigInt"), [operand])
          : js.helper("toBigInt", operand);
      const keepsValue = from.signed === to.signed || (bounds[0] >= 0 && bounds[1] < 2 ** 63);
      return keepsValue ? big : this.#wrap(isBig(from) ? this.#loose(operand) : big, to);
    }
    const narrow = within(bounds, SAFE) || (to.word && to.signed) ? this.#narrow.of(operand) : undefined;
    if (narrow) return to.word || fits(bounds, to) ? narrow : this.#wrap(narrow, to);
    // `Number` is many times slower than `low32` and `toInt`.
    if (fits(bounds, to) && !isBig(from)) return operand;
    if (fits(bounds, to) && within(bounds, INT32)) return js.helper("low32", operand);
    if (to.word) return js.helper(to.signed ? "toInt" : "toUint", operand);
    const isChecked = !this.#exact && ["mul", "div", "mod"].includes(js.helperOf(operand) ?? "");
    if ((within(bounds, SAFE) || isChecked) && !isBig(from))
      return this.#wrap(from.bits >= to.bits ? this.#loose(operand) : operand, to);
    const low = js.helper("low32", isBig(from) ? this.#loose(operand) : operand);
    return to.bits === 32 && to.signed ? low : this.#wrap(low, to);
  }

  #fromFloat(operand: Expr, to: IntegerShape): Expr {
    if (to.bits < 64) {
      const wrapped = this.#wrap(operand, to);
      this.#lastUnwrapped = undefined;
      return wrapped;
    }
    if (to.word && to.signed) return js.helper("floatToInt", operand);
    const big = js.helper(to.signed ? "truncate" : "truncateUnsigned", operand);
    return to.word ? js.helper("toUint", big) : big;
  }

  #toFloat({ operand, type }: Convert): Expr | undefined {
    const [from, to] = [integerShape(operand.type), basicKind(type)];
    if (!from || !to?.startsWith("float")) return undefined;
    const isSafe = within(this.#bounds.of(operand), SAFE);
    const exact = !isSafe ? undefined : isBig(from) ? this.#narrow.of(operand) : operand;
    if (to === "float32")
      return exact ? js.invoke(js.host("Math.fround"), [exact]) : js.helper("toFloat32", operand);
    if (exact) return exact;
    return from.word ? js.helper("toFloat", operand) : js.invoke(js.host("Number"), [operand]);
  }
}
