// Integer arithmetic and conversion, wrapping as Go does. All that it knows of an operand is `rangeOf`.
import type { Expr } from "../../ir/expressions.ts";
import type { Binary, BuiltinCall, Convert, Unary } from "../../ir/go/expressions.ts";
import { type IntegerShape, integerShape, isBig } from "../../ir/integer-shapes.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import type { Routine } from "../../ir/program.ts";
import { combine, INT32, rangeOf, SAFE, within } from "../../ir/ranges.ts";
import { mapOperands, rewrite } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";
import { Bigints } from "./bigints.ts";
import { toFloat, toInteger } from "./conversions.ts";
import { sizedBinary } from "./sized.ts";
import { wordBinary, wordUnary } from "./words.ts";
import { type Result, unwrapped, Wrapping } from "./wrapping.ts";
import * as js from "../../ir/js/make.ts";

export function lowerIntegers({ exactInts }: Lowering): Step {
  return eachRoutine((routine) => {
    const integers = new Integers(routine, exactInts);
    rewrite(routine, { expr: (expr) => integers.lower(expr) });
  });
}

class Integers {
  readonly #exact: boolean;
  readonly #wrapping = new Wrapping();
  readonly #bigints: Bigints;

  constructor(routine: Routine, exact: boolean) {
    this.#exact = exact;
    this.#bigints = new Bigints(routine, this.#wrapping);
  }

  lower(expr: Expr): Expr | undefined {
    if (expr.kind !== "binary" && expr.kind !== "unary" && expr.kind !== "convert" && expr.kind !== "builtin")
      return undefined;
    const shape = integerShape(expr.type);
    if (shape) {
      if (expr.kind !== "builtin") mapOperands(expr, (operand) => this.#wrapping.loosen(operand));
      const result = this.#operation(expr, shape);
      return result && this.#wrapping.finish(expr, result, shape);
    }
    const float = expr.kind === "convert" ? toFloat(expr) : undefined;
    return float && js.standingFor(expr, float);
  }

  #operation(expr: Binary | Unary | Convert | BuiltinCall, shape: IntegerShape): Result | undefined {
    if (expr.kind === "builtin") return lowerBuiltin(expr, shape);
    if (expr.kind === "convert") return toInteger(expr, shape, this.#wrapping);
    if (expr.kind === "unary") return this.#unary(expr, shape);
    if (shape.word) return wordBinary(expr, shape, this.#exact);
    return isBig(shape) ? this.#bigints.binary(expr, shape) : sizedBinary(expr, shape, this.#wrapping);
  }

  #unary(expr: Unary, shape: IntegerShape): Result {
    const { operator, operand } = expr;
    if (operator === "+") return operand;
    if (shape.word) return wordUnary(expr, shape, this.#exact);
    const range = rangeOf(operand);
    if (operator === "-") return unwrapped(js.prefix("-", operand), combine("-", [0n, 0n], range));
    const inverted = js.prefix("~", operand);
    if (shape.signed && !this.#wrapping.isUnwrapped(operand)) return inverted;
    return unwrapped(inverted, isBig(shape) || within(range, INT32) ? [~range[1], ~range[0]] : INT32);
  }
}

function lowerBuiltin({ name, args }: BuiltinCall, shape: IntegerShape): Expr | undefined {
  switch (name) {
    case "min":
    case "max":
      return shape.word && args.every((arg) => within(rangeOf(arg), SAFE))
        ? js.invoke(js.host(`Math.${name}`), args)
        : undefined;
    case "tableByte":
      return js.method(args[0], "charCodeAt", args[1]);
    case "mulMod":
    case "mulAddMod":
    case "mulAddAnd":
    case "highBits":
    case "mod64":
      return js.helper(name, ...args);
    default:
      return undefined;
  }
}
