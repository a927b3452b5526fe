// Function and method declarations.
import type * as ast from "../../syntax/ast.ts";
import { define, enterScope, fail, requireVersion, type Context } from "../context.ts";
import type { Func, GoObject } from "../objects.ts";
import { checkFunctionBody } from "../stmt/function-body.ts";
import { declareTypeParams, resolveConstraints, resolveSignature } from "../type-expr/signature.ts";
import { newSignature } from "../universe.ts";
import type { InitGraph } from "./init-order.ts";
import { resolveReceiver } from "./receivers.ts";

/** The signature is worked out on demand, and the body checked later. */
export function declareFunction(outer: Context, decl: ast.FuncDecl, graph: InitGraph): Func {
  const { name, pos } = decl.name;
  const object = define<Func>(outer, decl.name, {
    kind: "func",
    name,
    pos,
    pkg: outer.pkg,
    type: newSignature([], []),
    directives: decl.directives,
  });
  outer.agenda.onDemand([object], () => {
    const references = new Set<GoObject>();
    graph.addFunction(object, references);
    const ctx = enterScope({ ...outer, references });
    const receiver = decl.receiver && resolveReceiver(ctx, decl.receiver);
    const typeParams = declareTypeParams(
      ctx,
      decl.typeParams.flatMap((field) => field.names),
    );
    const signature = object.type;
    signature.typeParams = typeParams;
    signature.receiverTypeParams = receiver?.typeParams ?? [];
    if (receiver) signature.receiver = receiver.variable;
    if (receiver && decl.typeParams.length > 0) requireVersion(ctx, decl.typeParams[0], 27, "generic method");
    resolveConstraints(ctx, decl.typeParams, typeParams);
    resolveSignature(ctx, decl.type, signature);
    checkForm(ctx, decl);
    const { body } = decl;
    if (body) ctx.agenda.later(decl.name, () => checkFunctionBody(ctx, signature, body));
  });
  return object;
}

function checkForm(ctx: Context, decl: ast.FuncDecl): void {
  const { name } = decl.name;
  const [typeParam] = decl.typeParams;
  if (decl.receiver) return;
  if (name !== "init" && (name !== "main" || ctx.pkg.name !== "main")) return;
  if (typeParam) fail(ctx, typeParam, `func ${name} must have no type parameters`);
  if (decl.type.params.length > 0 || decl.type.results.length > 0) {
    fail(ctx, decl.name, `func ${name} must have no arguments and no return values`);
  }
  if (name === "init" && !decl.body) fail(ctx, decl.name, "func init must have a body");
}
