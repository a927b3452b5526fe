// The bodies of functions and function literals, and their return statements.
import type * as ast from "../../syntax/ast.ts";
import { enterScope, fail, type Context } from "../context.ts";
import { assign } from "../expr/assign.ts";
import { checkValueList } from "../expr/expression.ts";
import { allChecked } from "../operand.ts";
import { haveAndWant } from "../report/count-mismatch.ts";
import { msg } from "../report/message.ts";
import { resolveSignature } from "../type-expr/signature.ts";
import type { Signature } from "../types.ts";
import { checkBranches } from "./branches.ts";
import { checkStatements } from "./statement.ts";
import { endsInTermination } from "./termination.ts";

/** The context's scope already holds the parameters. */
export function checkFunctionBody(outer: Context, signature: Signature, body: ast.Block): void {
  const typeParams = outer.func?.typeParams ?? [...signature.receiverTypeParams, ...signature.typeParams];
  const ctx: Context = { ...outer, func: { signature, typeParams, end: body.end } };
  checkStatements(ctx, body.statements);
  const brokenOutOf = checkBranches(ctx, body);
  if (signature.results.length > 0 && !endsInTermination(ctx, body.statements, brokenOutOf)) {
    fail(ctx, body.end - 1, "missing return");
  }
}

export function checkFunctionLiteral(outer: Context, literal: ast.FuncLit): Signature {
  const ctx = enterScope(outer);
  const signature = resolveSignature(ctx, literal.type);
  const checkBody = (): void => checkFunctionBody(ctx, signature, literal.body);
  // At package level the body may mention the very declaration that it is part of.
  if (ctx.func) checkBody();
  else ctx.agenda.later(literal, checkBody);
  return signature;
}

export function checkReturn(ctx: Context, stmt: ast.Return): void {
  const results = ctx.func?.signature.results ?? [];
  if (stmt.results.length === 0 && results.every((result) => result.name !== "")) {
    for (const result of results) {
      const visible = ctx.scope.lookup(result.name);
      if (!visible || visible === result) continue;
      const related = [{ pos: visible.pos, message: `inner declaration of ${result.name}` }];
      fail(ctx, stmt, `result parameter ${result.name} not in scope at return`, { related });
    }
    return;
  }
  const values = checkValueList(ctx, stmt.results);
  if (values.length === results.length) {
    return values.forEach((x, index) => assign(ctx, x, results[index].type, "return statement"));
  }
  if (!allChecked(values)) return;
  const tooMany = values.length > results.length;
  const lists = haveAndWant(
    values.map((x) => x.type),
    results.map((result) => result.type),
  );
  const at = tooMany ? values[results.length] : (values.at(-1) ?? stmt);
  fail(ctx, at, msg`${tooMany ? "too many" : "not enough"} return values${lists}`);
}
