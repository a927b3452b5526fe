// A product that is at once reduced is one exact operation, as in hashes and modular arithmetic.
import type { Expr } from "../../ir/expressions.ts";
import * as js from "../../ir/js.ts";
import { constantInteger } from "../../ir/queries.ts";
import { contains } from "../../ir/walk.ts";

function argumentsOf(expr: Expr, ...helpers: string[]): Expr[] | undefined {
  const matches =
    expr.kind === "invoke" && expr.callee.kind === "provided" && helpers.includes(expr.callee.name);
  return matches ? expr.args : undefined;
}

function factorsOf(expr: Expr): Expr[] | undefined {
  return argumentsOf(expr, "mul", "exactMul");
}

/** `a`, `b` and `c` of `a*b + c`, or of `c + a*b` when `c` can be read last. */
function termsOf(expr: Expr): Expr[] | undefined {
  const addends =
    expr.kind === "infix" && expr.operator === "+" ? [expr.left, expr.right] : argumentsOf(expr, "add");
  if (!addends) return undefined;
  const [left, right] = addends;
  const [first, second] = addends.map(factorsOf);
  if (first) return [...first, right];
  const acts = (side: Expr): boolean =>
    contains(side, ({ kind }) => ["call", "receive", "sequence"].includes(kind));
  const keepsTurn = acts(left) || (acts(right) && left.kind !== "constant" && left.kind !== "variable");
  return second && !keepsTurn ? [...second, left] : undefined;
}

/** Whether it has a factor so large that it is likely to pass 32 bits, where JavaScript's `%` is a slow call. */
export function scatters(expr: Expr): boolean {
  if (expr.kind !== "infix") return false;
  const isLarge = (factor: Expr): boolean => (constantInteger(factor) ?? 0n) > 1000n;
  return [expr.left, expr.right].some(expr.operator === "*" ? isLarge : scatters);
}

export function reducedProduct(operator: string, left: Expr, right: Expr): Expr | undefined {
  if (operator !== "%" && operator !== "&") return undefined;
  const factors = factorsOf(left);
  if (factors && operator === "%") return js.helper("mulMod", ...factors, right);
  const terms = factors ? [...factors, js.literal(0)] : termsOf(left);
  return terms && js.helper(operator === "%" ? "mulAddMod" : "mulAddAnd", ...terms, right);
}
