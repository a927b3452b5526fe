import type { Constant } from "../check/constant/value.ts";
import type { Type } from "../check/types.ts";
import type { ConstantExpr } from "../ir/go/expressions.ts";
import { unparen } from "../syntax/walk.ts";
import type { Scope } from "./scope.ts";
import type * as ast from "../syntax/ast.ts";

/** Longer constant expressions are generated code, and are folded. */
const MAX_SPELLED_DEPTH = 24;

export function buildConstant(
  scope: Scope,
  node: ast.Expr,
  type: Type,
  value: Constant,
  depth = 0,
): ConstantExpr {
  const spelling = depth < MAX_SPELLED_DEPTH ? spellingOf(scope, unparen(node), depth) : undefined;
  return { kind: "constant", value, spelling, type, pos: node.pos };
}

function spellingOf(scope: Scope, node: ast.Expr, depth: number): ConstantExpr["spelling"] {
  const operation = (operator: string, parts: ast.Expr[]): ConstantExpr["spelling"] => {
    const operands: ConstantExpr[] = [];
    for (const part of parts) {
      const known = scope.info.types.get(part);
      if (!known?.value) return undefined;
      operands.push(buildConstant(scope, part, known.type, known.value, depth + 1));
    }
    return { kind: "operation", operator, operands };
  };
  switch (node.kind) {
    case "BasicLit":
      return { kind: "literal", text: node.text };
    case "Ident":
    case "Selector": {
      const object = scope.info.uses.get(node.kind === "Ident" ? node : node.name);
      if (object?.kind !== "const" || !object.pkg) return undefined;
      // A group repeats its expressions, and in a later repetition a name may mean a constant of the group.
      if (object.local && (object.pos > node.pos || object.name === "iota")) return undefined;
      return { kind: "name", object, local: object.local ? scope.variableFor(object) : undefined };
    }
    case "Unary":
      return operation(node.operator, [node.operand]);
    case "Binary":
      return operation(node.operator, [node.left, node.right]);
    case "Call":
      return scope.info.types.get(node.callee)?.mode === "type" ? operation("convert", node.args) : undefined;
    default:
      return undefined;
  }
}
