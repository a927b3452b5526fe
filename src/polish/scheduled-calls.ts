// `go f(x)` and `defer f(x)` hand over the function and its arguments, which then need no closure and no temporaries.
//
// Safe because the closure only makes that call, with operands that no longer change.
import type { Expr } from "../ir/expressions.ts";
import type { Invoke, Member } from "../ir/js/expressions.ts";
import { rewriting, type Step } from "../ir/pass.ts";
import type { Routine, Variable } from "../ir/program.ts";
import type { Evaluate, Stmt } from "../ir/statements.ts";
import { signatureOf } from "../ir/types.ts";
import { inspect, rewriteExpr, routinesChanged, routinesIn } from "../ir/walk.ts";

export function lowerScheduledCalls(): Step {
  const step = rewriting({ body: (body) => (body.some(scheduledBy) ? lowerBody(body) : body) });
  return (declaration, module) => {
    if (!routinesIn(declaration).some(({ postpones }) => postpones)) return;
    step(declaration, module);
    routinesChanged(declaration);
  };
}

function scheduledBy(stmt: Stmt): Routine | undefined {
  const first = stmt.kind === "evaluate" && stmt.value.kind === "invoke" ? stmt.value.args[0] : undefined;
  return first?.kind === "closure" && first.routine.postpones ? first.routine : undefined;
}

function lowerBody(body: Stmt[]): Stmt[] {
  const lowered: Stmt[] = [];
  for (const stmt of body) {
    const routine = scheduledBy(stmt);
    if (routine) lowerSchedule((stmt as Evaluate).value as Invoke, routine, lowered);
    lowered.push(stmt);
  }
  return lowered;
}

function lowerSchedule(schedule: Invoke, routine: Routine, before: Stmt[]): void {
  if (routine.params.length > 0) {
    // Whether a function value wants `recover` is only known when it runs.
    const offer = (routine.body[0] as Evaluate).value as Invoke;
    if (offer.args.length > 1) return;
    (schedule.callee as Member).name = "pushRecovering";
    routine.params = [];
    routine.body = routine.body.slice(1);
  }
  const [only] = routine.body;
  if (routine.body.length !== 1 || only.kind !== "evaluate") return;
  const call =
    only.value.kind === "prefix" && only.value.operator === "await" ? only.value.operand : only.value;
  if (call.kind !== "invoke" || !call.written || call.generic || !isFunctionValue(call.callee)) return;
  // A call without arguments is given `recover`, which a variadic function would see.
  const callee = call.callee.kind === "global" ? call.callee.object : call.callee;
  if (signatureOf(callee.type).variadic && call.args.every((arg) => arg.kind === "prefix")) return;
  schedule.args = [call.callee, ...call.args];
  inlineTemporaries(schedule, before);
}

function isFunctionValue(callee: Expr): boolean {
  if (callee.kind === "nonNull") return isFunctionValue(callee.operand);
  return callee.kind === "global" || callee.kind === "variable" || callee.kind === "closure";
}

/** The values that were fixed just before the call go back into it, as long as they keep their order. */
function inlineTemporaries(call: Invoke, before: Stmt[]): void {
  const used: Variable[] = [];
  inspect(
    call,
    (node) =>
      void (node.kind === "variable" && node.variable.role === "temporary" && used.push(node.variable)),
  );
  const values = new Map<Variable, Expr>();
  for (const variable of used.toReversed()) {
    const last = before.at(-1);
    if (
      last?.kind !== "declare" ||
      last.variables.length > 1 ||
      last.variables[0] !== variable ||
      !variable.fixes
    )
      break;
    values.set(variable, last.values[0]);
    before.pop();
  }
  rewriteExpr(call, { expr: (expr) => (expr.kind === "variable" ? values.get(expr.variable) : undefined) });
}
