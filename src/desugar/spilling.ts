// Ways to evaluate the parts of an expression ahead of the rest.
import type { Usage } from "../ir/usage.ts";
import { isInterface } from "../check/predicates.ts";
import type { Expr } from "../ir/expressions.ts";
import { builtin, evaluate, spill } from "../ir/make.ts";
import { acts, hasActions } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { core } from "../ir/types.ts";
import { mapOperands } from "../ir/walk.ts";

export function isConditional(expr: Expr): boolean {
  return expr.kind === "binary" && (expr.operator === "&&" || expr.operator === "||");
}

/** Moves the calls and receives in an expression into `steps`, in order, so that what is left can run later, or twice. */
export function spillActions(expr: Expr, steps: Stmt[]): Expr {
  if (acts(expr) || (isConditional(expr) && hasActions(expr))) return spill(expr, steps);
  mapOperands(expr, (operand) => spillActions(operand, steps));
  return expr;
}

/** Fixes a value now for use later. */
function fix(value: Expr, steps: Stmt[], usage: Usage): Expr {
  if (usage.isStable(value)) return value;
  const readsMemory =
    value.kind === "convert" && core(value.operand.type).kind === "slice" && !isInterface(value.type);
  if (value.kind === "spread" || value.kind === "expand" || (value.kind === "convert" && !readsMemory)) {
    return { ...value, operand: fix(value.operand, steps, usage) };
  }
  const fixed = spill(value, steps);
  fixed.variable.fixes = true;
  return fixed;
}

/** Go evaluates a function value or a receiver where the method value, `defer` or `go` is. */
export function fixCallee(callee: Expr, steps: Stmt[], usage: Usage): Expr {
  if (callee.kind !== "method") return fix(callee, steps, usage);
  const receiver = fix(callee.receiver, steps, usage);
  if (isInterface(receiver.type) && receiver.kind === "variable") {
    steps.push(evaluate(builtin("notNil", [{ ...receiver }], receiver.type)));
  }
  return { ...callee, receiver };
}

export function fixCall(call: Expr, steps: Stmt[], usage: Usage): Expr {
  if (call.kind === "call") call.callee = fixCallee(call.callee, steps, usage);
  if (call.kind === "call" || call.kind === "builtin")
    call.args = call.args.map((arg) => fix(arg, steps, usage));
  return call;
}
