// Identifiers, plain and qualified by a package.
import type * as ast from "../../syntax/ast.ts";
import { intConstant } from "../constant/arithmetic.ts";
import { fail, requireVersion, type Context } from "../context.ts";
import { isExported } from "../names.ts";
import type { GoObject, PackageName } from "../objects.ts";
import { constantOperand, operand, valueOperand, type Operand } from "../operand.ts";
import { basicTypes, invalidType, iotaObject } from "../universe.ts";

export function checkIdent(ctx: Context, ident: ast.Ident): Operand | undefined {
  if (ident.name === "_") return fail(ctx, ident, "cannot use _ as value or type");
  const object = lookupIdent(ctx, ident);
  if (object?.kind === "var" || object?.kind === "packageName") ctx.usage.markUsed(object);
  return object && operandOfObject(ctx, ident, object);
}

/** Finds and records what an identifier denotes. That alone does not count as using a variable. */
export function lookupIdent(ctx: Context, ident: ast.Ident): GoObject | undefined {
  const object = ctx.scope.lookup(ident.name);
  if (!object)
    return ctx.file.unknownNames === "all" ? undefined : fail(ctx, ident, `undefined: ${ident.name}`);
  ctx.info.uses.set(ident, object);
  if (!object.pkg) {
    const isGenericsName = object.name === "any" || object.name === "comparable";
    if (isGenericsName) requireVersion(ctx, ident, 18, `predeclared ${object.name}`);
  } else if (object.pkg !== ctx.pkg) {
    const dotImport = ctx.file.dotImports.get(object.pkg);
    if (dotImport) ctx.usage.markUsed(dotImport);
  }
  return object;
}

export function operandOfObject(ctx: Context, expr: ast.Expr, object: GoObject): Operand | undefined {
  // A defined type can be named before its definition is known, which is what lets it be recursive.
  if (object.kind !== "typeName" || object.alias) object.resolve?.();
  switch (object.kind) {
    case "var":
      if (object.role === "package") ctx.references?.add(object);
      return operand("variable", expr, object.type);
    case "func":
      ctx.references?.add(object);
      return valueOperand(expr, object.type);
    case "const":
      if (object !== iotaObject) {
        return object.value.kind === "unknown" ? undefined : constantOperand(expr, object.type, object.value);
      }
      if (ctx.iota === undefined) return fail(ctx, expr, "cannot use iota outside constant declaration");
      return constantOperand(expr, object.type, intConstant(ctx.iota));
    case "typeName":
      return operand("type", expr, object.type);
    case "builtin":
      return operand("builtin", expr, invalidType);
    case "nil":
      return operand("nil", expr, basicTypes["untyped nil"]);
    case "packageName":
    case "label":
      return fail(ctx, expr, `use of package ${object.name} not in selector`);
  }
}

/** Whether the name before the dot is a package's, or may be that of an import that failed. */
export function isQualifiedIdent(ctx: Context, expr: ast.Expr): boolean {
  if (expr.kind !== "Selector" || expr.operand.kind !== "Ident") return false;
  const object = ctx.scope.lookup(expr.operand.name);
  return object ? object.kind === "packageName" : ctx.file.unknownNames !== "none";
}

export function checkQualifiedIdent(ctx: Context, expr: ast.Selector): Operand | undefined {
  const name = expr.operand as ast.Ident;
  const qualifier = ctx.scope.lookup(name.name);
  if (qualifier?.kind !== "packageName") return undefined;
  ctx.info.uses.set(name, qualifier);
  ctx.usage.markUsed(qualifier);
  const object = lookupQualified(ctx, qualifier, expr.name);
  return object && operandOfObject(ctx, expr, object);
}

function lookupQualified(ctx: Context, qualifier: PackageName, ident: ast.Ident): GoObject | undefined {
  const { imported } = qualifier;
  const { name } = ident;
  const object = imported.members.get(name);
  if (object && isExported(name)) {
    ctx.info.uses.set(ident, object);
    return object;
  }
  if (object) return fail(ctx, ident, `name ${name} not exported by package ${imported.name}`);
  const message = `undefined: ${qualifier.name}.${name}`;
  const alike = [...imported.members.keys()].find(
    (other) => isExported(other) && other.toLowerCase() === name.toLowerCase(),
  );
  if (alike) return fail(ctx, ident, `${message} (but have ${alike})`);
  const mayExistInGo = imported.bundled && isExported(name);
  const hint = mayExistInGo ? `go2ts's bundled package ${imported.path} does not provide ${name}` : undefined;
  return fail(ctx, ident, message, { hint });
}

/** The identifier at the heart of `f`, `pkg.f`, `f[T]` or `(f)`. */
export function coreIdent(expr: ast.Expr): ast.Ident | undefined {
  if (expr.kind === "Paren" || expr.kind === "Index") return coreIdent(expr.operand);
  return expr.kind === "Selector" ? expr.name : expr.kind === "Ident" ? expr : undefined;
}

export function objectNamedBy(ctx: Context, expr: ast.Expr): GoObject | undefined {
  const ident = coreIdent(expr);
  return ident && ctx.info.uses.get(ident);
}
