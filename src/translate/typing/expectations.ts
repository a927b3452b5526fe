// A variable that is used as if it could not be nil, and is never tested, is typed without `null`. One `!` where
// it gets its value then does for one at each use. This changes types only: nil still panics where it does in Go.
import type { Func } from "../../check/objects.ts";
import { isInterface } from "../../check/predicates.ts";
import { errorType } from "../../check/universe.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Call } from "../../ir/go/expressions.ts";
import { evaluate, use } from "../../ir/make.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { staticCallee } from "../../ir/queries.ts";
import type { Comment, Stmt } from "../../ir/statements.ts";
import { isEmptyInterface, isExported, isNullable } from "../../ir/types.ts";
import { declaredBy } from "../../ir/usage.ts";
import { contains, forEachChild, inspect, inspectDeep, isExpr, mapBodies, type Node } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";
import * as js from "../../ir/js/make.ts";

/** With this many, a statement reads better than a `!` at each. */
const MANY_USES = 4;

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
    const declared = [...routine.params];
    inspect(routine.body, (node) => void declared.push(...declaredBy(node)));
    for (const variable of declared) {
      if (
        !variable.expected &&
        !variable.holds &&
        variable.role !== "package" &&
        qualifies(variable, MANY_USES)
      )
        assumeNotNil(variable, routine.body);
    }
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

/** Tells TypeScript, just before the first use, in the innermost list that has them all. */
function assumeNotNil(variable: Variable, body: Stmt[]): void {
  const demands = (node: Node): boolean => {
    const demanded = demandedBy(node);
    return demanded?.kind === "variable" && demanded.variable === variable;
  };
  const using = body.filter((stmt) => contains(stmt, demands, inspectDeep));
  const [first] = using;
  const inner: Stmt[][] = [];
  mapBodies(first, (nested) => (contains(nested, demands, inspectDeep) && inner.push(nested), nested));
  const declares = (node: Node): boolean => declaredBy(node).includes(variable);
  if (contains(first, declares))
    return inner
      .filter((nested) => first.kind !== "for" || nested === first.body)
      .forEach((nested) => assumeNotNil(variable, nested));
  if (using.length === 1 && inner.length === 1 && first.kind === "if" && !contains(first.condition, demands))
    return assumeNotNil(variable, inner[0]);
  let at = body.indexOf(first);
  while (body[at - 1]?.kind === "comment" && !(body[at - 1] as Comment).trailing) at--;
  body.splice(at, 0, {
    ...evaluate({ ...js.helper("assumeNotNil", use(variable)), intrinsic: "assumeNotNil" }),
    pos: first.pos,
  });
}
