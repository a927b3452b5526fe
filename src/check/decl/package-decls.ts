// Declares everything at package level, without yet working any of it out.
import type * as ast from "../../syntax/ast.ts";
import { declare, fail, type Context } from "../context.ts";
import type { Func, GoObject } from "../objects.ts";
import type { Scope } from "../scope.ts";
import type { Named } from "../types.ts";
import { declareConstants } from "./constants.ts";
import { declareFunction } from "./functions.ts";
import type { InitGraph } from "./init-order.ts";
import { attachMethods, receiverBase } from "./receivers.ts";
import { declareType } from "./type-decl.ts";
import { declarePackageVariables } from "./variables.ts";

export interface FileContext {
  syntax: ast.File;
  ctx: Context;
}

/** Gives all the objects in the order of the source, methods and blank ones included. */
export function declarePackage(files: FileContext[], packageScope: Scope, graph: InitGraph): GoObject[] {
  const objects: GoObject[] = [];
  const aliases = new Map<GoObject, ast.Expr>();
  const methods = new Map<Func, ast.Field>();

  for (const { syntax, ctx } of files) {
    const add = (object: GoObject): void => {
      objects.push(object);
      const isReserved = object.name === "init" || (object.name === "main" && ctx.pkg.name === "main");
      if (isReserved && object.kind !== "func")
        fail(ctx, object.pos, `cannot declare ${object.name} - must be func`);
      else if (object.name !== "init") declare(ctx, object, packageScope);
    };
    for (const decl of syntax.decls) {
      if (decl.kind === "FuncDecl") {
        const func = declareFunction(ctx, decl, graph);
        if (!decl.receiver) add(func);
        else {
          objects.push(func);
          if (func.name !== "_") methods.set(func, decl.receiver);
        }
      } else if (decl.kind === "TypeDecl") {
        for (const spec of decl.specs) {
          const object = declareType(ctx, spec);
          if (spec.alias) aliases.set(object, spec.type);
          add(object);
        }
      } else if (decl.keyword === "const") {
        declareConstants(ctx, decl, (constants) => constants.forEach(add));
      } else {
        for (const spec of decl.specs) declarePackageVariables(ctx, spec, graph).forEach(add);
      }
    }
  }
  if (methods.size > 0) distributeMethods(files[0].ctx, methods, aliases);
  return objects;
}

function distributeMethods(
  ctx: Context,
  methods: Map<Func, ast.Field>,
  aliases: Map<GoObject, ast.Expr>,
): void {
  const byType = new Map<Named, Func[]>();
  for (const [method, receiver] of methods) {
    const base = receiverBase(ctx, receiver, aliases);
    if (!base) continue;
    const own = byType.get(base) ?? [];
    own.push(method);
    byType.set(base, own);
  }
  for (const [named, own] of byType) attachMethods(ctx, named, own);
}
