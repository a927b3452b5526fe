// Variable declarations.
import type * as ast from "../../syntax/ast.ts";
import { declare, define, fail, type Context } from "../context.ts";
import { assign } from "../expr/assign.ts";
import { checkExpr, checkLeftovers, requireSingle } from "../expr/expression.ts";
import type { GoObject, Var } from "../objects.ts";
import type { Operand } from "../operand.ts";
import { msg } from "../report/message.ts";
import { checkSources } from "../stmt/assignment.ts";
import { resolveValueType } from "../type-expr/type-expr.ts";
import type { Type } from "../types.ts";
import { invalidType } from "../universe.ts";
import type { InitGraph } from "./init-order.ts";

/** Its type is still to be filled in. */
export function newVariable(ctx: Context, ident: ast.Ident): Var {
  const role = ctx.func ? "local" : "package";
  return define<Var>(ctx, ident, {
    kind: "var",
    role,
    name: ident.name,
    pos: ident.pos,
    pkg: ctx.pkg,
    type: invalidType,
  });
}

export function declareLocal(ctx: Context, variable: Var): void {
  declare(ctx, variable);
  const isDeclared = ctx.scope.own(variable.name) === variable;
  if (ctx.func && isDeclared) ctx.usage.expectVariable(variable, [variable], ctx.func.end);
}

/** With no declared type, the variable takes that of its value. */
export function initialize(
  ctx: Context,
  variable: Var,
  type: Type | undefined,
  x: Operand | undefined,
  where: string,
): void {
  const assigned = assign(ctx, x, type, where);
  variable.type = type ?? assigned?.type ?? invalidType;
  // One error about a variable is enough.
  if (!assigned || variable.type === invalidType) ctx.usage.markUsed(variable);
}

function checkInitialValues(ctx: Context, variables: Var[], values: ast.Expr[]): (Operand | undefined)[] {
  const count = variables.length;
  if (values.length === count) return values.map((value) => requireSingle(ctx, checkExpr(ctx, value)));
  if (values.length === 1) return checkSources(ctx, count, values);
  if (values.length > count) fail(ctx, values[count], msg`extra init expr ${values[count]}`);
  else fail(ctx, variables[values.length], `missing init expr for ${variables[values.length].name}`);
  return checkLeftovers(ctx, values) ?? [];
}

function initializeAll(ctx: Context, variables: Var[], type: Type | undefined, values: ast.Expr[]): void {
  const sources = checkInitialValues(ctx, variables, values);
  const where = variables.length > values.length ? "assignment" : "variable declaration";
  variables.forEach((variable, index) => initialize(ctx, variable, type, sources[index], where));
}

export function declareLocalVariables(ctx: Context, spec: ast.ValueSpec): void {
  const variables = spec.names.map((ident) => newVariable(ctx, ident));
  const type = spec.type && resolveValueType(ctx, spec.type);
  if (spec.values.length > 0) initializeAll(ctx, variables, type, spec.values);
  else for (const variable of variables) variable.type = type ?? invalidType;
  for (const variable of variables) {
    if (type === invalidType) ctx.usage.markUsed(variable);
    declareLocal(ctx, variable);
  }
}

/** Each is worked out on demand. One with a declared type has its value checked later still. */
export function declarePackageVariables(ctx: Context, spec: ast.ValueSpec, graph: InitGraph): Var[] {
  const all = spec.names.map((ident) => newVariable(ctx, ident));
  const isPairwise = spec.values.length === all.length;
  const groups = isPairwise ? all.map((variable) => [variable]) : [all];
  let declaredType: Type | undefined;
  for (const [index, variables] of groups.entries()) {
    const values = isPairwise ? [spec.values[index]] : spec.values;
    const references = new Set<GoObject>();
    const inner = { ...ctx, references };
    for (const variable of variables) variable.directives = spec.directives;
    graph.addVariables(variables, values.at(0), references);
    ctx.agenda.onDemand(variables, () => {
      if (!spec.type) return initializeAll(inner, variables, undefined, values);
      const type = (declaredType ??= resolveValueType(inner, spec.type));
      for (const variable of variables) variable.type = type;
      if (values.length > 0) ctx.agenda.later(spec, () => initializeAll(inner, variables, type, values));
    });
  }
  return all;
}
