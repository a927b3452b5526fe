// Ways to evaluate the parts of an expression ahead of the rest.
import { isInterface } from "../check/predicates.ts";
import type { Expr } from "../ir/expressions.ts";
import { builtin, evaluate, fixed, spill } from "../ir/make.ts";
import { acts, hasActions, isConditional, isTimeless } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { core } from "../ir/types.ts";
import { mapOperands } from "../ir/walk.ts";

/** Moves the calls and receives in an expression into `steps`, in order, so that what is left can run later, or twice. */
export function spillActions(expr: Expr, steps: Stmt[]): Expr {
  if (acts(expr) || (isConditional(expr) && hasActions(expr))) return spill(expr, steps);
  mapOperands(expr, (operand) => spillActions(operand, steps));
  return expr;
}

/** Computes a value now, for use later. */
export function fixValue(value: Expr, steps: Stmt[], name?: string): Expr {
  return isTimeless(value) ? value : fixed("value", value, steps, name);
}

function fixArgument(value: Expr, steps: Stmt[]): Expr {
  // Converting a slice reads its elements, and a type parameter may be one.
  const isWrapper =
    value.kind === "convert" &&
    (isInterface(value.type) || !["slice", "typeParam"].includes(core(value.operand.type).kind));
  if (value.kind === "spread" || value.kind === "expand" || isWrapper)
    return { ...value, operand: fixArgument(value.operand, steps) };
  return value.kind === "closure" ? value : fixValue(value, steps);
}

/** Go evaluates a function value or a receiver where the method value, `defer` or `go` is. */
export function fixCallee(callee: Expr, steps: Stmt[]): Expr {
  if (callee.kind !== "method") return fixArgument(callee, steps);
  const receiver = fixArgument(callee.receiver, steps);
  if (isInterface(receiver.type) && receiver.kind === "variable") {
    steps.push(evaluate(builtin("notNil", [{ ...receiver }], receiver.type)));
  }
  return { ...callee, receiver };
}

export function fixCall(call: Expr, steps: Stmt[]): Expr {
  if (call.kind === "call") call.callee = fixCallee(call.callee, steps);
  if (call.kind === "call" || call.kind === "builtin")
    call.args = call.args.map((arg) => fixArgument(arg, steps));
  return call;
}
