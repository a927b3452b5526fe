// Expression switches and select statements.
import type * as ast from "../../syntax/ast.ts";
import { unparen } from "../../syntax/walk.ts";
import { enterScope, fail, type Context } from "../context.ts";
import { assign } from "../expr/assign.ts";
import { comparisonFault } from "../expr/comparison.ts";
import { ConstantSet } from "../expr/constant-set.ts";
import { checkValue } from "../expr/expression.ts";
import { convertUntyped } from "../expr/untyped.ts";
import { valueOperand, type Operand } from "../operand.ts";
import { hasNil, isComparable } from "../predicates.ts";
import { msg } from "../report/message.ts";
import { basicTypes } from "../universe.ts";
import { checkStatement, checkStatements } from "./statement.ts";

export function checkDefaults(ctx: Context, clauses: (ast.CaseClause | ast.CommClause)[]): void {
  const [first, ...others] = clauses.filter(
    (clause) => !(clause.kind === "CaseClause" ? clause.values : clause.comm),
  );
  for (const clause of others) {
    fail(ctx, clause, `multiple defaults (first at ${ctx.reporter.locate(first.pos)})`);
  }
}

export function checkSwitch(ctx: Context, stmt: ast.Switch): void {
  const tag = stmt.tag
    ? checkTag(ctx, stmt.tag)
    : valueOperand({ kind: "Ident", name: "true", pos: stmt.pos, end: stmt.pos }, basicTypes.bool);
  checkDefaults(ctx, stmt.clauses);
  const seen = new ConstantSet();
  for (const clause of stmt.clauses) {
    for (const expr of clause.values ?? []) {
      const x = checkValue(ctx, expr);
      if (x && tag) checkCase(ctx, stmt, tag, x, seen);
    }
    checkStatements(enterScope(ctx), clause.body);
  }
}

function checkTag(ctx: Context, expr: ast.Expr): Operand | undefined {
  const tag = assign(ctx, checkValue(ctx, expr), undefined, "switch expression");
  return !tag || isComparable(tag.type) || hasNil(tag.type)
    ? tag
    : fail(ctx, tag, msg`cannot switch on ${tag} (${tag.type} is not comparable)`);
}

function checkCase(ctx: Context, stmt: ast.Switch, tag: Operand, written: Operand, seen: ConstantSet): void {
  const x = convertUntyped(ctx, written, tag.type);
  if (!x) return;
  const fault = comparisonFault("==", x, tag);
  if (fault)
    return fail(
      ctx,
      x,
      msg`invalid case ${x.expr} in switch${stmt.tag ? msg` on ${stmt.tag}` : ""} (${fault.cause})`,
    );
  // Go lets boolean and complex cases repeat.
  const earlier = x.value?.kind === "bool" || x.value?.kind === "complex" ? undefined : seen.add(x);
  if (!earlier) return;
  fail(ctx, x, msg`duplicate case ${x} in expression switch`, {
    related: [{ pos: earlier, message: "previous case" }],
  });
}

export function checkSelect(outer: Context, stmt: ast.Select): void {
  checkDefaults(outer, stmt.clauses);
  for (const { comm, body } of stmt.clauses) {
    if (comm && !isCommunication(comm)) {
      fail(outer, comm, "select case must be send or receive (possibly with assignment)");
      continue;
    }
    const ctx = enterScope(outer);
    if (comm) checkStatement(ctx, comm);
    checkStatements(ctx, body);
  }
}

function isCommunication(stmt: ast.Stmt): boolean {
  if (stmt.kind === "ExprStmt") return isReceive(stmt.expr);
  if (stmt.kind !== "Assign") return stmt.kind === "Send";
  return (
    (stmt.operator === "=" || stmt.operator === ":=") && stmt.right.length === 1 && isReceive(stmt.right[0])
  );
}

function isReceive(expr: ast.Expr): boolean {
  const inner = unparen(expr);
  return inner.kind === "Unary" && inner.operator === "<-";
}
