// Under `--int number`, a product that is at once reduced is one exact operation, as in hashes and modular arithmetic.
import type { Expr } from "../../ir/expressions.ts";
import * as js from "../../ir/js.ts";
import { contains } from "../../ir/walk.ts";

function factorsOf(expr: Expr): Expr[] | undefined {
  const isProduct = expr.kind === "invoke" && expr.callee.kind === "provided" && expr.callee.name === "mul";
  return isProduct ? expr.args : undefined;
}

/** `a`, `b` and `c` of `a*b + c`, or of `c + a*b` when `c` can be read last. */
function termsOf(expr: Expr): Expr[] | undefined {
  if (expr.kind !== "infix" || expr.operator !== "+") return undefined;
  const [first, second] = [factorsOf(expr.left), factorsOf(expr.right)];
  if (first) return [...first, expr.right];
  const keepsTurn = contains(expr.left, ({ kind }) => ["call", "receive", "sequence"].includes(kind));
  return second && !keepsTurn ? [...second, expr.left] : undefined;
}

export function reducedProduct(operator: string, left: Expr, right: Expr): Expr | undefined {
  if (operator !== "%" && operator !== "&") return undefined;
  const factors = factorsOf(left);
  if (factors && operator === "%") return js.helper("mulMod", ...factors, right);
  const terms = factors ? [...factors, js.literal(0)] : termsOf(left);
  return terms && js.helper(operator === "%" ? "mulAddMod" : "mulAddAnd", ...terms, right);
}
