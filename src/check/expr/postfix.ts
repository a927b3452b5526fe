// Chains of selectors, calls, indices, slicings and assertions, as in `a.b(c)[d].e`.
import type * as ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import type { Operand } from "../operand.ts";
import { checkTypeAssertion } from "./assertion.ts";
import { checkCall } from "./call.ts";
import { checkExpr, record } from "./expression.ts";
import { checkQualifiedIdent, isQualifiedIdent } from "./ident.ts";
import { checkIndex } from "./indexing.ts";
import { checkSelector } from "./selector.ts";
import { checkSliceExpr } from "./slicing.ts";

type Postfix = ast.Selector | ast.Call | ast.Index | ast.SliceExpr | ast.TypeAssert;

export function isPostfix(expr: ast.Expr): expr is Postfix {
  const { kind } = expr;
  return (
    kind === "Selector" ||
    kind === "Call" ||
    kind === "Index" ||
    kind === "SliceExpr" ||
    kind === "TypeAssert"
  );
}

/** Works outwards in a loop, because generated chains are very long. */
export function checkPostfixChain(ctx: Context, outermost: Postfix): Operand | undefined {
  const chain: Postfix[] = [];
  let start: ast.Expr = outermost;
  while (isPostfix(start) && !isQualifiedIdent(ctx, start)) {
    chain.push(start);
    start = start.kind === "Call" ? start.callee : start.operand;
  }
  let x = start.kind === "Selector" ? record(ctx, checkQualifiedIdent(ctx, start)) : checkExpr(ctx, start);
  for (let link = chain.pop(); link; link = chain.pop()) x = record(ctx, applyPostfix(ctx, link, x));
  return x;
}

function applyPostfix(ctx: Context, expr: Postfix, base: Operand | undefined): Operand | undefined {
  switch (expr.kind) {
    case "Selector":
      return checkSelector(ctx, expr, base);
    case "Call":
      return checkCall(ctx, expr, base);
    case "Index":
      return checkIndex(ctx, expr, base);
    case "SliceExpr":
      return checkSliceExpr(ctx, expr, base);
    case "TypeAssert":
      return checkTypeAssertion(ctx, expr, base);
  }
}
