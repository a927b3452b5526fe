// The closure that a `go` statement starts, or that a `defer` statement puts on a stack.
import type { Closure, Expr } from "../ir/expressions.ts";
import type { Postponed } from "../ir/go/statements.ts";
import { closure, evaluate, routine as makeRoutine } from "../ir/make.ts";
import type { Routine, Variable } from "../ir/program.ts";
import type { Stmt } from "../ir/statements.ts";
import { makeSignature } from "../ir/types.ts";
import { Recovery } from "./recover.ts";
import { fixCall } from "./spilling.ts";

export interface Site {
  routine: Routine;
  recovery: Recovery;
}

/** A literal that is called on the spot can be the closure itself, with its arguments declared before it. */
export function literalOf(call: Expr, steps: Stmt[]): Closure | undefined {
  if (call.kind !== "call" || call.callee.kind !== "closure") return undefined;
  const { routine } = call.callee;
  const { variadic, results } = routine.signature;
  if (variadic || results.length > 0 || routine.forwards || call.args.some((arg) => arg.kind === "expand"))
    return undefined;
  const variables = routine.params.map((param) =>
    param.name === "_" ? undefined : Object.assign(param, { role: "local" }),
  );
  if (variables.length > 0) steps.push({ kind: "declare", variables, values: call.args, pos: call.pos });
  routine.params = [];
  routine.signature = makeSignature([], []);
  return closure(routine);
}

export function schedule({ call, pos }: Postponed, { routine, recovery }: Site, stack?: Variable): Stmt[] {
  const steps: Stmt[] = [];
  // A literal with parameters is better handed its arguments, unless it must be given `recover`.
  const takesArguments = call.kind === "call" && call.args.length > 0 && !recovery.mayRecover(call);
  let scheduled = takesArguments ? undefined : literalOf(call, steps);
  if (scheduled && stack) scheduled.routine.params = recovery.parametersFor(scheduled.routine);
  if (!scheduled) {
    const ready = fixCall(call, steps);
    const offer =
      stack && ready.kind === "call" && recovery.mayRecover(ready) ? recovery.offer(ready) : undefined;
    const body = offer ? [offer.statement, evaluate(ready)] : [evaluate(ready)];
    const name = `${routine.name}.${stack ? "deferwrap" : "gowrap"}`;
    scheduled = closure({
      ...makeRoutine(name, makeSignature([], []), offer ? [offer.parameter] : [], body, pos),
      postpones: true,
    });
  }
  Object.assign(scheduled.routine, { inferred: true, discardsResult: true });
  return [...steps, { kind: "schedule", closure: scheduled, stack, pos }];
}
