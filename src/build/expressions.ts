// Syntax to typed tree: expressions.
import type { Func, Var } from "../check/objects.ts";
import { defaultType } from "../check/predicates.ts";
import type { Signature, Type } from "../check/types.ts";
import type * as ast from "../syntax/ast.ts";
import { unparen } from "../syntax/walk.ts";
import type { Expr } from "../ir/expressions.ts";
import { address, closure, deref, forwarder, use, zero } from "../ir/make.ts";
import { traceName } from "../ir/trace-names.ts";
import { UNTYPED, core, signatureOf } from "../ir/types.ts";
import { buildCall } from "./calls.ts";
import { buildComposite } from "./composites.ts";
import { buildConstant } from "./constants.ts";
import { buildRoutine } from "./routines.ts";
import type { Scope } from "./scope.ts";
import { selectField, selectMethod } from "../ir/selectors.ts";

export function buildExpr(scope: Scope, written: ast.Expr): Expr {
  const node = unparen(written);
  const known = scope.info.types.get(written) ?? scope.info.types.get(node);
  const type = known ? concrete(known.type) : UNTYPED;
  const { pos } = node;
  if (known?.value) return buildConstant(scope, node, type, known.value);
  const build = (child: ast.Expr): Expr => buildExpr(scope, child);

  switch (node.kind) {
    case "Ident":
      return buildName(scope, node, type);
    case "Selector":
      return buildSelector(scope, node, type);
    case "Index":
      return buildIndex(scope, node, type);
    case "CompositeLit":
      return buildComposite(scope, node, type);
    case "Call":
      return buildCall(scope, node, type);
    case "FuncLit":
      return { ...closure(buildRoutine(scope, nameLiteral(scope), signatureOf(type), node.body, pos)), type };
    case "SliceExpr": {
      const operand = build(node.operand);
      const sliced = core(operand.type).kind === "array" ? address(operand) : operand;
      const [low, high, max] = [node.low, node.high, node.max].map((bound) => bound && build(bound));
      return { kind: "slicing", operand: sliced, low, high, max, type, pos };
    }
    case "TypeAssert":
      return { kind: "assert", operand: build(node.operand), type, pos };
    case "Star":
      return { kind: "deref", operand: build(node.operand), type, pos };
    case "Unary": {
      const operand = build(node.operand);
      if (node.operator === "&") return { kind: "address", operand, type, pos };
      if (node.operator === "<-") return { kind: "receive", operand, type, pos };
      if (node.operator === "~") break;
      return { kind: "unary", operator: node.operator, operand, type, pos };
    }
    case "Binary":
      return {
        kind: "binary",
        operator: node.operator,
        left: build(node.left),
        right: build(node.right),
        type,
        pos,
      };
  }
  throw Object.assign(new Error(`${node.kind} is not a value`), { pos });
}

function concrete(type: Type): Type {
  return type.kind === "tuple" ? { kind: "tuple", types: type.types.map(defaultType) } : defaultType(type);
}

function nameLiteral(scope: Scope): string {
  const { name } = scope.routine;
  return `${name}.${/\.func\d/.test(name) ? "" : "func"}${++scope.routine.literals}`;
}

function buildName(scope: Scope, node: ast.Ident, type: Type): Expr {
  const { pos } = node;
  if (node.name === "_") return { kind: "blank", type: UNTYPED, pos };
  const object = scope.info.uses.get(node) ?? scope.info.defs.get(node);
  switch (object?.kind) {
    case "nil":
      return zero(type, pos);
    case "var":
      return use(scope.variableFor(object), pos);
    case "func": {
      const typeArgs = scope.info.instances.get(node) ?? [];
      return { kind: "function", object, typeArgs, type: type === UNTYPED ? object.type : type, pos };
    }
    default:
      throw Object.assign(new Error(`${node.name} is not a value`), { pos });
  }
}

function buildSelector(scope: Scope, node: ast.Selector, type: Type): Expr {
  const selection = scope.info.selections.get(node);
  if (!selection) return buildName(scope, node.name, type);
  const { kind, path, object } = selection;
  if (kind === "methodExpr") {
    const calleeFrom = (args: Expr[]): Expr => selectMethod(args.shift()!, path, object as Func);
    return closure(
      forwarder(traceName(object as Func, selection.receiver), type as Signature, node.pos, calleeFrom),
    );
  }
  const operand = buildExpr(scope, node.operand);
  if (kind === "method") return selectMethod(operand, path, object as Func, type);
  return [...path, object as Var].reduce(selectField, operand);
}

function buildIndex(scope: Scope, node: ast.Index, type: Type): Expr {
  const operand = buildExpr(scope, node.operand);
  if (operand.kind === "function") return { ...operand, type };
  // A method's type arguments are already in its selection.
  if (core(operand.type).kind === "signature") return operand;
  const { pos } = node;
  const index = buildExpr(scope, node.indices[0]);
  const { kind } = core(operand.type);
  if (kind === "map") return { kind: "mapIndex", operand, key: index, type, pos };
  return { kind: "index", operand: kind === "pointer" ? deref(operand) : operand, index, type, pos };
}
