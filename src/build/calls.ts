import { identical } from "../check/identical.ts";
import { isInterface, isUntyped } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { BuiltinName } from "../ir/go/builtins.ts";
import { binary, builtin, integer, zero } from "../ir/make.ts";
import { selectMethod } from "../ir/selectors.ts";
import { core, elemOf, fieldsOf, hasPointerReceiver, NOTHING } from "../ir/types.ts";
import { unparen } from "../syntax/walk.ts";
import { buildExpr } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import type * as ast from "../syntax/ast.ts";

export function buildCall(scope: Scope, node: ast.Call, type: Type): Expr {
  const { pos } = node;
  const mode = scope.info.types.get(node.callee)?.mode;
  if (mode === "type") {
    const operand = buildExpr(scope, node.args[0]);
    return isUntyped(operand.type) && operand.kind === "zero"
      ? zero(type, pos)
      : { kind: "convert", operand, type, pos };
  }
  if (scope.info.types.get(node)?.mode === "novalue") type = NOTHING;
  if (mode === "builtin") return buildBuiltin(scope, node, type);
  const direct = buildMethodExpressionCall(scope, node, type);
  if (direct) return direct;
  const callee = buildExpr(scope, node.callee);
  return {
    kind: "call",
    callee,
    args: buildArguments(scope, node, node.args),
    type,
    pos,
    openPos: node.openPos,
  };
}

/** `T.M(x, …)` is `x.M(…)`, when `x` needs no conversion. */
function buildMethodExpressionCall(scope: Scope, node: ast.Call, type: Type): Expr | undefined {
  const callee = unparen(node.callee);
  const written = callee.kind === "Index" ? unparen(callee.operand) : callee;
  const selection = written.kind === "Selector" ? scope.info.selections.get(written) : undefined;
  if (selection?.kind !== "methodExpr" || selection.path.length > 0 || selection.object.kind !== "func")
    return undefined;
  const { receiver, object } = selection;
  // Selecting from a nil pointer or interface would panic sooner than the call does.
  const selectsAtOnce = isInterface(receiver) || (receiver.kind === "pointer" && !hasPointerReceiver(object));
  if (selectsAtOnce || !identical(scope.info.types.get(node.args[0])!.type, receiver)) return undefined;
  const method = selectMethod(buildExpr(scope, node.args[0]), [], object);
  const args = buildArguments(scope, node, node.args.slice(1));
  return { kind: "call", callee: method, args, type, pos: node.pos };
}

function buildArguments(scope: Scope, node: ast.Call, nodes: ast.Expr[]): Expr[] {
  const args = nodes.map((arg) => buildExpr(scope, arg));
  const last = node.spreadPos === undefined ? undefined : args.pop();
  if (last) args.push({ kind: "spread", operand: last, type: last.type, pos: last.pos });
  return args;
}

function buildBuiltin(scope: Scope, node: ast.Call, type: Type): Expr {
  const callee = unparen(node.callee);
  const object = scope.info.uses.get(callee.kind === "Selector" ? callee.name : (callee as ast.Ident))!;
  const name = (object.pkg ? `unsafe.${object.name}` : object.name) as BuiltinName;
  if (name === "unsafe.Offsetof") return buildOffset(scope, node, type);
  const takesType = node.args.length > 0 && scope.info.types.get(node.args[0])?.mode === "type";
  const args = buildArguments(scope, node, takesType ? node.args.slice(1) : node.args);
  if (name === "new" && takesType) args.push(zero(elemOf(type), node.pos));
  return builtin(name, args, type, node.pos);
}

/** The checker has worked out all but those in generic structs. A promoted field's is a sum. */
function buildOffset(scope: Scope, node: ast.Call, type: Type): Expr {
  const { receiver, object, path } = scope.info.selections.get(unparen(node.args[0]) as ast.Selector)!;
  let struct = core(receiver).kind === "pointer" ? elemOf(receiver) : receiver;
  const offsets = [...path, object].map((field) => {
    const index = fieldsOf(struct).findIndex(({ name }) => name === field.name);
    const offset = builtin("unsafe.Offsetof", [zero(struct, node.pos), integer(index)], type, node.pos);
    struct = field.type;
    return offset;
  });
  return offsets.reduce((sum, offset) => binary(sum, "+", offset, type));
}
