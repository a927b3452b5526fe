// A deferred literal that always calls `recover`, once, needs no stack of calls: `catch` does that part.
import { anyType } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Binary } from "../ir/go/expressions.ts";
import { assign, builtin, declare, evaluate, isTrivia, temporary, use, zero } from "../ir/make.ts";
import type { Routine, Variable } from "../ir/program.ts";
import { isConditional, mentions } from "../ir/queries.ts";
import type { If, Stmt, Try } from "../ir/statements.ts";
import { UNTYPED } from "../ir/types.ts";
import { contains, forEachChild, inspect, isExpr, type Node, rewriteBody } from "../ir/walk.ts";

export interface Catch extends Pick<Try, "caught" | "handler"> {
  before: Stmt[];
  /** Absent if nothing happens without a panic. Calling it uses the literal up. */
  finalizer?(): Stmt[];
}

type Test = (value: Expr) => boolean;

/** `recover` is the variable through which the literal calls that. */
export function asCatch(literal: Routine, recover: Variable): Catch | undefined {
  const isRecover: Test = (value) =>
    value.kind === "builtin" && value.name === "callRecover" && mentions(value, recover);
  let calls = 0;
  inspect(literal.body, (node) => void (isExpr(node) && isRecover(node) && calls++));
  if (calls !== 1) return undefined;
  const caught = temporary("e", UNTYPED, literal.pos);
  const recovered = builtin("recoverCaught", [use(caught)], anyType);
  const handler = onlyAfterPanic(literal.body, isRecover, recovered);
  if (contains(handler ?? literal.body, ({ kind }) => kind === "return" || kind === "guard"))
    return undefined;
  if (handler) return { before: [], caught, handler };

  const stmt = literal.body.find((found) => alwaysEvaluates(found, isRecover));
  if (!stmt) return undefined;
  const own =
    stmt.kind === "declare" && stmt.values.length === 1 && isRecover(stmt.values[0]) && stmt.variables[0];
  const value = own || temporary("recovered", anyType, stmt.pos);

  return {
    before: [declare(value, zero(anyType))],
    caught,
    handler: [assign(use(value), recovered)],
    finalizer: () =>
      rewriteBody(
        literal.body.filter((other) => !own || other !== stmt),
        { expr: (expr) => (isRecover(expr) ? use(value, expr.pos) : undefined) },
      ),
  };
}

function alwaysEvaluates(stmt: Stmt, isRecover: Test): boolean {
  let found = false;
  const search = (node: Node): void => {
    if (!isExpr(node)) return;
    if (isRecover(node)) found = true;
    else if (isConditional(node)) search((node as Binary).left);
    else forEachChild(node, search);
  };
  if (["evaluate", "declare", "assign", "if"].includes(stmt.kind)) forEachChild(stmt, search);
  return found;
}

function isNilTest(stmt: Stmt | undefined, operator: "==" | "!=", isTested: Test): stmt is If {
  if (stmt?.kind !== "if" || stmt.else.length > 0 || stmt.condition.kind !== "binary") return false;
  const { condition } = stmt;
  return condition.operator === operator && condition.right.kind === "zero" && isTested(condition.left);
}

/** What is left of `if r := recover(); r != nil { … }`, and its variants, once a panic is certain. */
function onlyAfterPanic(body: Stmt[], isRecover: Test, recovered: Expr): Stmt[] | undefined {
  const [first, second, third] = body.filter((stmt) => !isTrivia(stmt));
  const replacing = (...pairs: [Stmt, Stmt[]][]): Stmt[] =>
    body.flatMap((stmt) => new Map(pairs).get(stmt) ?? stmt);
  if (first.kind === "evaluate" && isRecover(first.value) && !second)
    return replacing([first, [evaluate(recovered)]]);
  if (isNilTest(first, "!=", isRecover) && !second)
    return replacing([first, [evaluate(recovered), ...first.then]]);
  if (first.kind !== "declare" || first.values.length !== 1 || !isRecover(first.values[0])) return undefined;
  const isValue: Test = (value) => value.kind === "variable" && value.variable === first.variables[0];
  const isUsed = mentions(
    [...(second?.kind === "if" ? second.then : []), ...body.slice(body.indexOf(second) + 1)],
    first.variables[0]!,
  );
  const declared: [Stmt, Stmt[]] = [
    first,
    [isUsed ? { ...first, values: [recovered] } : evaluate(recovered)],
  ];
  if (isNilTest(second, "!=", isValue) && !third) return replacing(declared, [second, second.then]);
  const returnsOnNil =
    isNilTest(second, "==", isValue) && second.then.length === 1 && second.then[0].kind === "return";
  return returnsOnNil ? replacing(declared, [second, []]) : undefined;
}
