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
import { type Node, contains, forEachChild, inspect, isExpr } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";
import { type Step, eachRoutine } from "../pass.ts";

/** The operand that must not be nil for the node to run. */
function demandedBy(node: Node): Expr | undefined {
  if (node.kind === "deref") return node.operand;
  if (node.kind !== "call") return undefined;
  return node.callee.kind === "method" ? node.callee.receiver : node.callee;
}

export interface Demands {
  /** How often each variable must not be nil. */
  counts: Map<Variable, number>;
  /** Variables that are tested for nil or given it, and functions that are called out of sight. */
  excluded: Set<Variable | Func>;
  calls: [Call, Routine][];
}

export function findDemands({ tree, demands: { counts, excluded, calls } }: Lowering): Step {
  // A callee is visited straight after its call.
  let called: Expr | undefined;
  const visit = (node: Node): void => {
    const demanded = demandedBy(node);
    if (demanded?.kind === "variable")
      counts.set(demanded.variable, (counts.get(demanded.variable) ?? 0) + 1);
    if (node.kind === "binary" && node.right.kind === "zero" && node.left.kind === "variable")
      excluded.add(node.left.variable);
    else if (node.kind === "function" && node !== called) excluded.add(node.object);
    const callee = node.kind === "call" && tree.routines.get(staticCallee(node.callee)!);
    if (!callee) return;
    called = node.callee;
    calls.push([node, callee]);
    if (node.args.some((arg) => arg.kind === "expand")) excluded.add(callee.object!);
  };
  return eachRoutine(({ body }) => inspect(body, visit));
}

export function lowerExpectations({ tree, usage, demands: { counts, excluded, calls } }: Lowering): Step {
  for (const [{ args }, { params }] of calls)
    args.forEach((arg, index) => arg.kind === "zero" && excluded.add(params[index]));
  const qualifies = (variable: Variable, uses: number): boolean => {
    const { type } = variable;
    const isSpelledWithNull =
      isNullable(type) && type !== errorType && !isEmptyInterface(type) && !variable.nonNil;
    return (
      isSpelledWithNull &&
      !excluded.has(variable) &&
      !usage.of(variable).assigned &&
      (counts.get(variable) ?? 0) >= uses
    );
  };
  for (const routine of tree.routines.values()) {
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
