// A variable that is used as if it could not be nil, and is never tested, is typed without `null`. One `!` where
// it gets its value then does for one at each use. This changes types only: nil still panics where it does in Go.
import type { Func } from "../../check/objects.ts";
import { isInterface } from "../../check/predicates.ts";
import { errorType } from "../../check/universe.ts";
import type { Call, Expr } from "../../ir/expressions.ts";
import * as js from "../../ir/js.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { staticCallee } from "../../ir/queries.ts";
import { isEmptyInterface, isExported, isNullable } from "../../ir/types.ts";
import { type Node, allRoutines, contains, forEachChild, inspect, isExpr } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";
import { type Step, eachRoutine } from "../pass.ts";

/** The operand that must not be nil for the node to run. */
function demandedBy(node: Node): Expr | undefined {
  if (node.kind === "deref") return node.operand;
  if (node.kind !== "call") return undefined;
  return node.callee.kind === "method" ? node.callee.receiver : node.callee;
}

export function lowerExpectations({ tree, usage }: Lowering): Step {
  const routines = allRoutines(tree);
  const demands = new Map<Variable, number>();
  const excluded = new Set<Variable | Func>();
  const calls: [Call, Routine][] = [];
  const callees = new Set<Expr>();
  for (const routine of routines) {
    inspect(routine.body, (node) => {
      const demanded = demandedBy(node);
      if (demanded?.kind === "variable")
        demands.set(demanded.variable, (demands.get(demanded.variable) ?? 0) + 1);
      if (node.kind === "binary" && node.right.kind === "zero" && node.left.kind === "variable")
        excluded.add(node.left.variable);
      else if (node.kind === "function" && !callees.has(node)) excluded.add(node.object);
      const callee = node.kind === "call" && tree.routines.get(staticCallee(node.callee)!);
      if (!callee) return;
      callees.add(node.callee);
      calls.push([node, callee]);
      if (node.args.some((arg) => arg.kind === "expand")) excluded.add(callee.object!);
      node.args.forEach((arg, index) => arg.kind === "zero" && excluded.add(callee.params[index]));
    });
  }

  const qualifies = (variable: Variable, uses: number): boolean => {
    const { type } = variable;
    const isSpelledWithNull =
      isNullable(type) && type !== errorType && !isEmptyInterface(type) && !variable.nonNil;
    return (
      isSpelledWithNull &&
      !excluded.has(variable) &&
      !usage.of(variable).assigned &&
      (demands.get(variable) ?? 0) >= uses
    );
  };
  for (const routine of routines) {
    const { object, params, receiver } = routine;
    if (routine.static && object && receiver && !isExported(object))
      routine.expectsReceiver = receiver.expected = qualifies(receiver, 3);
    for (const param of object && !excluded.has(object) ? params : []) {
      // TypeScript callers must still be able to pass `null` where Go's can.
      param.expected =
        !param.holds && qualifies(param, 1) && (!isExported(object!) || isAlwaysDemanded(param, routine));
    }
  }
  for (const [call, callee] of calls) {
    call.args = call.args.map((arg, index) =>
      callee.params[index]?.expected && !arg.nonNil ? js.nonNull(arg) : arg,
    );
  }
  return eachRoutine((routine) => {
    inspect(routine.body, (node) => {
      if (node.kind !== "declare" || node.variables.length > 1) return;
      const [[variable], [value]] = [node.variables, node.values];
      if (
        !variable ||
        variable.role === "package" ||
        !value ||
        value.kind === "zero" ||
        !qualifies(variable, 2)
      )
        return;
      variable.expected = true;
      node.values = [js.nonNull(value)];
    });
  });
}

function isAlwaysDemanded(param: Variable, { body }: Routine): boolean {
  const demands = (node: Node): boolean => {
    const demanded = demandedBy(node);
    const mayTolerateNil = node.kind === "call" && node.callee.kind === "method" && !isInterface(param.type);
    return demanded?.kind === "variable" && demanded.variable === param && !mayTolerateNil;
  };
  for (const stmt of body) {
    const operands: Node[] = [];
    forEachChild(stmt, (child) => void (isExpr(child) && operands.push(child)));
    if (contains(operands, demands)) return true;
    if (contains(stmt, (node) => node.kind === "return")) return false;
  }
  return false;
}
