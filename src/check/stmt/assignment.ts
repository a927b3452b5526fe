// Assignments and short variable declarations.
import type * as ast from "../../syntax/ast.ts";
import { unparen } from "../../syntax/walk.ts";
import { fail, type Context } from "../context.ts";
import { declareLocal, initialize, newVariable } from "../decl/variables.ts";
import { assign } from "../expr/assign.ts";
import { applyBinary } from "../expr/binary.ts";
import {
  checkExpr,
  checkLeftovers,
  checkValue,
  checkValueList,
  record,
  requireValue,
  withOk,
} from "../expr/expression.ts";
import { lookupIdent, operandOfObject } from "../expr/ident.ts";
import type { Var } from "../objects.ts";
import { allChecked, type Operand } from "../operand.ts";
import { allBasic, NUMERIC, STRING } from "../predicates.ts";
import { msg, plural } from "../report/message.ts";
import type { Place } from "../report/reporter.ts";
import type { Type } from "../types.ts";
import { invalidType } from "../universe.ts";

export function checkAssignment(ctx: Context, stmt: ast.Assign): void {
  if (stmt.operator === ":=") return checkShortDeclaration(ctx, stmt);
  if (stmt.operator !== "=") return checkOperatorAssignment(ctx, stmt, stmt.operator);
  const targets = stmt.left.map((expr) => checkTarget(ctx, expr));
  const sources = checkSources(ctx, targets.length, stmt.right);
  targets.forEach((target, index) => assignTo(ctx, target, sources[index]));
  if (sources.length === 0 || !allChecked(sources)) excuseTargets(ctx, stmt.left);
}

/** The values for `count` variables. Empty when their number is wrong. */
export function checkSources(ctx: Context, count: number, exprs: ast.Expr[]): (Operand | undefined)[] {
  const [at] = exprs;
  const call = unparen(at);
  if (exprs.length !== 1 && exprs.length !== count) {
    const checked = exprs.map((expr) => checkExpr(ctx, expr));
    return allChecked(checked) ? countMismatch(ctx, at, count, exprs.length) : [];
  }
  const values = checkValueList(ctx, exprs);
  if (values.length === count) return values;
  if (!allChecked(values)) return [];
  const [first] = values;
  if (count === 2 && (first.mode === "mapindex" || first.mode === "commaok")) return withOk(ctx, first);
  return countMismatch(ctx, at, count, values.length, call.kind === "Call" ? call : undefined);
}

function countMismatch(ctx: Context, at: Place, wanted: number, found: number, call?: ast.Call): [] {
  const source = call ? msg`${call.callee} returns ` : "";
  fail(
    ctx,
    at,
    msg`assignment mismatch: ${plural(wanted, "variable")} but ${source}${plural(found, "value")}`,
  );
  return [];
}

/** A variable that a faulty assignment was meant for is not also reported as unused. */
function excuseTargets(ctx: Context, targets: ast.Expr[]): void {
  for (const target of targets) {
    const object = target.kind === "Ident" ? ctx.info.uses.get(target) : undefined;
    if (object) ctx.usage.markUsed(object);
  }
}

/** The type that can be stored there: undefined for `_`, and invalid after an error. */
export function checkTarget(ctx: Context, expr: ast.Expr): Type | undefined {
  const inner = unparen(expr);
  if (inner.kind !== "Ident") return storableType(ctx, checkValue(ctx, expr));
  if (inner.name === "_") return undefined;
  // Storing into a variable does not count as using it.
  const object = lookupIdent(ctx, inner);
  const x = object && record(ctx, operandOfObject(ctx, inner, object));
  for (let outer = expr; x && outer.kind === "Paren"; outer = outer.operand)
    record(ctx, { ...x, expr: outer });
  return storableType(ctx, requireValue(ctx, x));
}

function storableType(ctx: Context, x: Operand | undefined): Type {
  if (!x) return invalidType;
  if (x.mode === "variable" || x.mode === "mapindex") return x.type;
  const { expr } = x;
  const holder =
    expr.kind === "Selector" || expr.kind === "Index" ? ctx.info.types.get(expr.operand) : undefined;
  if (expr.kind === "Selector" && holder?.mode === "mapindex") {
    const hint = "copy the element to a variable, change that and store it back, or keep pointers in the map";
    return fail(ctx, x, msg`cannot assign to struct field ${expr} in map`, { hint }) ?? invalidType;
  }
  const hint =
    holder && allBasic(holder.type, STRING)
      ? "strings cannot be changed: convert to []byte first"
      : undefined;
  return (
    fail(ctx, x, msg`cannot assign to ${expr} (neither addressable nor a map index expression)`, { hint }) ??
    invalidType
  );
}

export function assignTo(ctx: Context, target: Type | undefined, x: Operand | undefined): void {
  if (target !== invalidType) assign(ctx, x, target, target ? "assignment" : "assignment to _ identifier");
}

function checkOperatorAssignment(ctx: Context, stmt: ast.Assign, operator: ast.ArithmeticOperator): void {
  if (stmt.left.length !== 1 || stmt.right.length !== 1) {
    return fail(
      ctx,
      stmt.operatorPos,
      `assignment operation ${operator}= requires single-valued expressions`,
    );
  }
  const [[left], [right]] = [stmt.left, stmt.right];
  const x = checkValue(ctx, left);
  const y = checkValue(ctx, right);
  const expr: ast.Binary = { ...stmt, kind: "Binary", operator, left, right };
  const result = x && y && applyBinary(ctx, expr, x, y, msg`${left} ${operator}= ${right}`);
  if (result) storableType(ctx, x);
}

export function checkIncDec(ctx: Context, stmt: ast.IncDec): void {
  const x = checkValue(ctx, stmt.operand);
  if (!x) return;
  if (allBasic(x.type, NUMERIC)) storableType(ctx, x);
  else fail(ctx, x, msg`invalid operation: ${x.expr}${stmt.operator} (non-numeric type ${x.type})`);
}

function checkShortDeclaration(ctx: Context, stmt: ast.Assign): void {
  const names = new Set<string>();
  let isWellFormed = true;
  const targets = stmt.left.map((expr): Var | Type => {
    if (expr.kind !== "Ident" || names.has(expr.name)) {
      isWellFormed = false;
      if (expr.kind === "Ident")
        return fail(ctx, expr, `${expr.name} repeated on left side of :=`) ?? invalidType;
      checkLeftovers(ctx, [expr]);
      return fail(ctx, expr, msg`non-name ${expr} on left side of :=`) ?? invalidType;
    }
    if (expr.name !== "_") names.add(expr.name);
    return ctx.scope.own(expr.name) ? (checkTarget(ctx, expr) ?? invalidType) : newVariable(ctx, expr);
  });
  const sources = checkSources(ctx, targets.length, stmt.right);
  for (const [index, target] of targets.entries()) {
    if (target.kind === "var") initialize(ctx, target, undefined, sources[index], "assignment");
    else assignTo(ctx, target, sources[index]);
  }
  if (sources.length === 0 || !allChecked(sources)) excuseTargets(ctx, stmt.left);
  const fresh = targets.filter((target) => target.kind === "var").filter((variable) => variable.name !== "_");
  if (fresh.length === 0 && isWellFormed) {
    fail(ctx, stmt.operatorPos, "no new variables on left side of :=", {
      hint: "use = to assign to existing variables",
    });
  }
  for (const variable of fresh) declareLocal(ctx, variable);
}
