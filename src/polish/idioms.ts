// Small rewrites into what a person would have written.
//
// Safe because `x op= y` reads `x` before `y`, as `x = x op y` does, and the place has no call of the source in it.
import type { Expr } from "../ir/expressions.ts";
import { lastStatement } from "../ir/make.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import type { Stmt } from "../ir/statements.ts";
import { rewrite } from "../ir/walk.ts";

const COMPOUNDABLE = new Set(["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>"]);

export function applyIdioms(): Step {
  return eachRoutine((routine) => {
    rewrite(routine, {
      expr: compound,
      body: withoutLoneBlock,
    });
    const last = lastStatement(routine.body);
    if (last?.kind === "return" && last.values.length === 0)
      routine.body.splice(routine.body.indexOf(last), 1);
  });
}

/** Both come from one Go place, whose calls have already moved out. */
function isSamePlace(a: Expr, b: Expr): boolean {
  if (a.kind === "variable") return b.kind === "variable" && a.variable === b.variable;
  if (a.kind === "member")
    return b.kind === "member" && a.name === b.name && isSamePlace(a.operand, b.operand);
  if (a.kind === "nonNull") return b.kind === "nonNull" && isSamePlace(a.operand, b.operand);
  if (a.kind === "literal") return b.kind === "literal" && a.value === b.value;
  if (a.kind === "infix")
    return (
      b.kind === "infix" &&
      a.operator === b.operator &&
      isSamePlace(a.left, b.left) &&
      isSamePlace(a.right, b.right)
    );
  if (a.kind !== "invoke") return a.kind === "this" && b.kind === "this";
  if (b.kind !== "invoke" || a.written || b.written || a.args.length !== b.args.length) return false;
  return isSamePlace(a.callee, b.callee) && a.args.every((arg, index) => isSamePlace(arg, b.args[index]));
}

/** `x = x + y` becomes `x += y`, or `x++`. */
function compound(expr: Expr): Expr | undefined {
  if (expr.kind !== "infix" || expr.operator !== "=") return undefined;
  const { left, right, type, pos } = expr;
  if (right.kind !== "infix" || !COMPOUNDABLE.has(right.operator) || !isSamePlace(left, right.left))
    return undefined;
  const isStep = right.right.kind === "literal" && right.right.value === 1 && !right.right.remark;
  if (isStep && (right.operator === "+" || right.operator === "-")) {
    return { kind: "postfix", operator: right.operator === "+" ? "++" : "--", operand: left, type, pos };
  }
  return { ...expr, operator: `${right.operator}=`, right: right.right };
}

function withoutLoneBlock(body: Stmt[]): Stmt[] {
  const [only] = body;
  return body.length === 1 && only.kind === "block" && !only.target ? only.body : body;
}
