// An `int` product that is at once reduced, as in hashes and modular arithmetic, is one operation that makes no bigint.
//
// Invariant: the built-in wraps `a*b + c` at 64 bits and then reduces it, as the separate operations do. `c + a*b` is
// turned round only where no one can tell which ran first.
import type { Expr } from "../../ir/expressions.ts";
import type { BuiltinName } from "../../ir/go/builtins.ts";
import type { Binary } from "../../ir/go/expressions.ts";
import { builtin, integer } from "../../ir/make.ts";
import { rewriting, type Step } from "../../ir/pass.ts";
import { hasActions, isInert } from "../../ir/queries.ts";
import { combine, rangeOf, SAFE, within } from "../../ir/ranges.ts";
import { basicKind } from "../../ir/types.ts";

export function reduceProducts(): Step {
  return rewriting({ expr: (expr) => (expr.kind === "binary" ? reduced(expr) : undefined) });
}

function reduced({ operator, left, right, type, pos, range }: Binary): Expr | undefined {
  if ((operator !== "%" && operator !== "&") || basicKind(type) !== "int") return undefined;
  const call = (name: BuiltinName, terms: Expr[]): Expr => ({
    ...builtin(name, [...terms, right], type, pos),
    range,
  });
  const factors = wideFactors(left);
  if (factors && operator === "%") return call("mulMod", factors);
  const terms = factors ? [...factors, integer(0)] : termsOf(left);
  return terms && call(operator === "%" ? "mulAddMod" : "mulAddAnd", terms);
}

/** Those of a product that may need more than a number. */
function wideFactors(expr: Expr): Expr[] | undefined {
  if (expr.kind !== "binary" || expr.operator !== "*") return undefined;
  return within(combine("*", rangeOf(expr.left), rangeOf(expr.right)), SAFE)
    ? undefined
    : [expr.left, expr.right];
}

/** `a`, `b` and `c` of `a*b + c` or `c + a*b`. */
function termsOf(expr: Expr): Expr[] | undefined {
  if (expr.kind !== "binary" || expr.operator !== "+") return undefined;
  const { left, right } = expr;
  const first = wideFactors(left);
  if (first) return [...first, right];
  const second = wideFactors(right);
  return second && commute(left, second) ? [...second, left] : undefined;
}

/** The range of a factor may rest on an index check in the addend, which then has to come first. */
function commute(addend: Expr, factors: Expr[]): boolean {
  if (addend.kind === "constant") return true;
  if (hasActions([addend, ...factors])) return false;
  return isInert(addend) || factors.every(({ kind }) => kind === "variable" || kind === "constant");
}
