// The operators of booleans, floats, complex numbers, strings and type parameters.
import type { Expr } from "../ir/expressions.ts";
import type { Binary, Unary } from "../ir/go/expressions.ts";
import type { Step } from "../ir/pass.ts";
import { basicKind, isComplex, isString, possibleShapes } from "../ir/types.ts";
import { OPERATION_NAMES } from "./integers/operation-names.ts";
import { representing } from "./representing.ts";
import * as js from "../ir/js/make.ts";

export function lowerOperators(): Step {
  return representing((expr) => {
    if (expr.kind === "unary") return lowerUnary(expr);
    if (expr.kind !== "binary") return undefined;
    if (expr.operator === "&&" || expr.operator === "||")
      return js.infix(expr.left, expr.operator, expr.right);
    return expr.operator in OPERATION_NAMES ? lowerArithmetic(expr) : lowerOrdering(expr);
  });
}

function generic({ type }: Expr, name: string, ...args: Expr[]): Expr {
  return js.method(js.helper("ops", js.descriptor(type)), name, ...args);
}

function lowerUnary(expr: Unary): Expr {
  const { operator, operand, type } = expr;
  if (operator === "+") return operand;
  if (operator === "!") return js.prefix("!", operand);
  if (!basicKind(type)) return generic(expr, operator === "-" ? "neg" : "not", operand);
  return isComplex(type) ? js.method(operand, "neg") : js.prefix("-", operand);
}

function lowerArithmetic(expr: Binary): Expr {
  const { operator, left, right } = expr;
  const name = OPERATION_NAMES[operator];
  switch (basicKind(expr.type)) {
    case "string":
      return expr.whole ? js.infix(left, "+", right) : concatenate(left, right);
    case "float64":
      return js.infix(left, operator, right);
    case "float32":
      return js.invoke(js.host("Math.fround"), [js.infix(left, operator, right)]);
    case "complex128":
      return js.method(left, name, right);
    case "complex64":
      return js.method(js.method(left, name, right), "round32");
    default:
      return generic(expr, name, left, name.startsWith("sh") ? js.helper("shiftCount", right) : right);
  }
}

function concatenate(left: Expr, right: Expr): Expr {
  return js.helper(
    "concat",
    ...(left.kind === "invoke" && js.helperOf(left) === "concat" ? left.args : [left]),
    right,
  );
}

/** JavaScript orders strings by UTF-16 unit, which agrees with Go's order by byte against ASCII. */
function lowerOrdering({ operator, left, right }: Binary): Expr {
  const isAscii = (side: Expr): boolean =>
    side.kind === "constant" && side.value.kind === "string" && !/[\x80-\xff]/.test(side.value.bytes);
  const mayBeText = possibleShapes(left.type)?.some(isString) ?? true;
  if (!mayBeText || isAscii(left) || isAscii(right)) return js.infix(left, operator, right);
  return js.infix(js.helper(isString(left.type) ? "compare" : "order", left, right), operator, js.literal(0));
}
