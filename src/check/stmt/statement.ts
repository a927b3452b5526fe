// Statements. Labels and branches have a pass of their own.
import type * as ast from "../../syntax/ast.ts";
import { unparen } from "../../syntax/walk.ts";
import { calledBuiltin, mayBeStatement } from "../builtins/builtin-call.ts";
import { declare, enterScope, fail, type Context } from "../context.ts";
import { declareConstants } from "../decl/constants.ts";
import { checkContainment } from "../decl/containment.ts";
import { declareType } from "../decl/type-decl.ts";
import { declareLocalVariables } from "../decl/variables.ts";
import { assign } from "../expr/assign.ts";
import { channelElement } from "../expr/channel.ts";
import { checkAssigned, checkExpr, checkValue, requireValueOrType } from "../expr/expression.ts";
import { withDefaultType } from "../expr/untyped.ts";
import { isGenericFunction } from "../operand.ts";
import { allBasic, BOOLEAN } from "../predicates.ts";
import { msg } from "../report/message.ts";
import { checkAssignment, checkIncDec } from "./assignment.ts";
import { checkReturn } from "./function-body.ts";
import { checkRange } from "./range.ts";
import { checkSelect, checkSwitch } from "./switch.ts";
import { checkTypeSwitch } from "./type-switch.ts";

export function checkStatements(ctx: Context, statements: ast.Stmt[]): void {
  for (const stmt of statements) checkStatement(ctx, stmt);
}

export function checkStatement(ctx: Context, stmt: ast.Stmt): void {
  switch (stmt.kind) {
    case "Assign":
      return checkAssignment(ctx, stmt);
    case "ExprStmt":
      return checkExpressionStatement(ctx, stmt.expr);
    case "If":
      return checkIf(ctx, stmt);
    case "Return":
      return checkReturn(ctx, stmt);
    case "Block":
      return checkStatements(enterScope(ctx), stmt.statements);
    case "DeclStmt":
      return checkLocalDeclaration(ctx, stmt.decl);
    case "IncDec":
      return checkIncDec(ctx, stmt);
    case "For":
      return checkFor(afterInit(ctx, stmt.init), stmt);
    case "Range":
      return checkRange(enterScope(ctx), stmt);
    case "Switch":
      return checkSwitch(afterInit(ctx, stmt.init), stmt);
    case "TypeSwitch":
      return checkTypeSwitch(afterInit(ctx, stmt.init), stmt);
    case "Select":
      return checkSelect(ctx, stmt);
    case "Send":
      return checkSend(ctx, stmt);
    case "Go":
      return checkPostponedCall(ctx, stmt.call, "go");
    case "Defer":
      return checkPostponedCall(ctx, stmt.call, "defer");
    case "Labeled":
      return checkStatement(ctx, stmt.statement);
    case "Branch":
    case "Empty":
      return;
  }
}

/** The context for the rest of a statement whose header may declare variables. */
function afterInit(outer: Context, init: ast.Stmt | undefined): Context {
  if (!init) return outer;
  const ctx = enterScope(outer);
  checkStatement(ctx, init);
  return ctx;
}

function checkCondition(ctx: Context, expr: ast.Expr, keyword: string): void {
  const x = checkValue(ctx, expr);
  if (!x) return;
  if (allBasic(x.type, BOOLEAN)) withDefaultType(ctx, x);
  else fail(ctx, x, `non-boolean condition in ${keyword} statement`);
}

/** Follows `else if` in a loop, because generated chains are very long. */
function checkIf(outer: Context, first: ast.If): void {
  let ctx = outer;
  let arm: ast.If | ast.Block | undefined = first;
  for (; arm?.kind === "If"; arm = arm.else) {
    ctx = afterInit(ctx, arm.init);
    checkCondition(ctx, arm.condition, "if");
    checkStatement(ctx, arm.then);
  }
  if (arm) checkStatement(ctx, arm);
}

function checkFor(ctx: Context, { condition, post, body }: ast.For): void {
  if (condition) checkCondition(ctx, condition, "for");
  if (post?.kind === "Assign" && post.operator === ":=") {
    fail(ctx, post.operatorPos, "syntax error: cannot declare in post statement of for loop");
  } else if (post) checkStatement(ctx, post);
  checkStatement(ctx, body);
}

function checkSend(ctx: Context, stmt: ast.Send): void {
  const channel = checkValue(ctx, stmt.channel);
  const value = checkAssigned(ctx, stmt.value);
  const elem = channel && value && channelElement(ctx, stmt, channel, "send");
  if (elem) assign(ctx, value, elem, "send");
}

/** Why a checked call cannot stand as a statement. */
function uselessCall(ctx: Context, call: ast.Call): "conversion" | "builtin" | undefined {
  if (ctx.info.types.get(call.callee)?.mode === "type") return "conversion";
  const builtin = calledBuiltin(ctx, call);
  return builtin && !mayBeStatement(builtin) ? "builtin" : undefined;
}

function checkExpressionStatement(ctx: Context, expr: ast.Expr): void {
  const x = checkExpr(ctx, expr);
  const inner = unparen(expr);
  if (!x || (inner.kind === "Call" && !uselessCall(ctx, inner))) return;
  if (inner.kind === "Unary" && inner.operator === "<-") return;
  if (x.mode === "builtin") return fail(ctx, x, msg`${x} must be called`);
  if ((x.mode === "type" || isGenericFunction(x)) && !requireValueOrType(ctx, x)) return;
  fail(ctx, x, msg`${x} is not ${x.mode === "type" ? "an expression" : "used"}`);
}

function checkPostponedCall(ctx: Context, expr: ast.Expr, keyword: "go" | "defer"): void {
  const x = checkExpr(ctx, expr);
  if (!x || expr.kind !== "Call") return;
  const fault = uselessCall(ctx, expr);
  if (fault === "conversion") fail(ctx, expr, msg`${keyword} requires function call, not conversion ${x}`);
  if (fault === "builtin") fail(ctx, expr, msg`${keyword} discards result of ${x}`);
}

function checkLocalDeclaration(ctx: Context, decl: ast.GenDecl): void {
  if (decl.kind === "TypeDecl") {
    for (const spec of decl.specs) {
      const object = declareType(ctx, spec);
      declare(ctx, object);
      object.resolve?.();
      checkContainment(ctx.reporter, object.type);
    }
  } else if (decl.keyword === "var") {
    for (const spec of decl.specs) declareLocalVariables(ctx, spec);
  } else {
    declareConstants(ctx, decl, (constants) => {
      for (const constant of constants) constant.resolve?.();
      for (const constant of constants) declare(ctx, constant);
    });
  }
}
