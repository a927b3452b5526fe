// Type switches.
import type * as ast from "../../syntax/ast.ts";
import { unparen } from "../../syntax/walk.ts";
import { declare, enterScope, fail, type Context } from "../context.ts";
import { checkExpr, checkValue } from "../expr/expression.ts";
import { identical } from "../identical.ts";
import type { Var } from "../objects.ts";
import type { Operand } from "../operand.ts";
import { isInterface } from "../predicates.ts";
import { whyImpossibleAssertion } from "../relations/implements.ts";
import { msg } from "../report/message.ts";
import { resolveValueType } from "../type-expr/type-expr.ts";
import type { Type } from "../types.ts";
import { basicTypes, invalidType } from "../universe.ts";
import { checkStatements } from "./statement.ts";
import { checkDefaults } from "./switch.ts";

const nilType = basicTypes["untyped nil"];

export function checkTypeSwitch(outer: Context, stmt: ast.TypeSwitch): void {
  const { binding } = stmt;
  if (binding?.name === "_") fail(outer, binding, "no new variable on left side of :=");
  const x = checkSubject(outer, stmt.operand);
  checkDefaults(outer, stmt.clauses);
  const seen = new Map<ast.Expr, Type>();
  const variables: Var[] = [];
  for (const clause of stmt.clauses) {
    const types = (clause.values ?? []).map((expr) => checkCase(outer, x, expr, seen));
    const ctx = enterScope(outer);
    if (binding) {
      const type = types.length === 1 && types[0] !== nilType ? types[0] : (x?.type ?? invalidType);
      const variable: Var = {
        kind: "var",
        role: "local",
        name: binding.name,
        pos: binding.pos,
        pkg: ctx.pkg,
        type,
      };
      declare(ctx, variable);
      ctx.info.clauseVariables.set(clause, variable);
      variables.push(variable);
    }
    checkStatements(ctx, clause.body);
  }
  if (binding)
    outer.usage.expectVariable(binding, variables, stmt.end, `${binding.name} declared and not used`);
}

function checkSubject(ctx: Context, expr: ast.Expr): Operand | undefined {
  const x = checkValue(ctx, expr);
  if (!x || isInterface(x.type)) return x;
  if (x.type.kind !== "typeParam") return fail(ctx, x, msg`${x} is not an interface`);
  const hint = msg`convert it to an interface first: any(${expr}).(type)`;
  return fail(ctx, x, msg`cannot use type switch on type parameter value ${x}`, { hint });
}

function checkCase(ctx: Context, x: Operand | undefined, expr: ast.Expr, seen: Map<ast.Expr, Type>): Type {
  const name = unparen(expr);
  const isNil = name.kind === "Ident" && ctx.scope.lookup(name.name)?.kind === "nil";
  if (isNil) checkExpr(ctx, expr);
  const type = isNil ? nilType : resolveValueType(ctx, expr);
  if (type === invalidType) return type;
  for (const [earlier, other] of seen) {
    if (!identical(type, other)) continue;
    const related = [{ pos: earlier.pos, message: "previous case" }];
    fail(ctx, expr, msg`duplicate case ${isNil ? "nil" : type} in type switch`, { related });
    return type;
  }
  seen.set(expr, type);
  const cause = x && !isNil && whyImpossibleAssertion(x.type, type);
  if (cause)
    fail(ctx, expr, msg`impossible type switch case: ${expr}\n\t${x} cannot have dynamic type ${cause}`);
  return type;
}
