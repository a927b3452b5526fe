// Whether a package variable's initialiser must run even if nothing uses the variable: it may have an effect, or panic.
import type { Info } from "../../check/info.ts";
import type { Type } from "../../check/types.ts";
import { componentsOf, core } from "../../ir/types.ts";
import { directive } from "../../library/directives.ts";
import type * as ast from "../../syntax/ast.ts";
import { inspect, unparen } from "../../syntax/walk.ts";

export function initializerActs(info: Info, value: ast.Expr): boolean {
  let found = false;
  inspect(value, (node) => {
    const known = info.types.get(node as ast.Expr);
    if (node.kind === "FuncLit" || known?.value || known?.mode === "type") return false;
    found ||= !isHarmless(info, node as ast.Expr);
    return !found;
  });
  return found;
}

/** Of the node itself, apart from its operands. */
function isHarmless(info: Info, node: ast.Expr): boolean {
  const shapeOf = (expr: ast.Expr): Type | undefined => {
    const type = info.types.get(expr)?.type;
    return type && core(type);
  };
  const isConstant = (expr: ast.Expr): boolean => info.types.get(expr)?.value !== undefined;
  switch (node.kind) {
    case "Call":
      if (info.types.get(node.callee)?.mode !== "type") return isHarmlessCall(info, node);
      return shapeOf(node.args[0])?.kind !== "slice" || !["array", "pointer"].includes(shapeOf(node)!.kind);
    case "Unary":
      return node.operator !== "<-";
    case "Binary":
      if (["/", "%", "<<", ">>"].includes(node.operator)) return isConstant(node.right);
      return [node.left, node.right].some((side) => shapeOf(side)?.kind === "basic");
    case "Selector": {
      const selection = info.selections.get(node);
      if (!selection || selection.kind === "methodExpr") return true;
      return selection.path.length === 0 && !["pointer", "interface"].includes(core(selection.receiver).kind);
    }
    case "Index":
      // Only an instantiation of a generic function.
      return shapeOf(node.operand)?.kind === "signature";
    case "CompositeLit": {
      const shape = shapeOf(node);
      if (shape?.kind !== "map" || isHashable(shape.key)) return true;
      return node.elements.every(
        (entry) => entry.kind === "KeyValue" && isHashable(info.types.get(entry.key)!.type),
      );
    }
    case "SliceExpr":
    case "TypeAssert":
    case "Star":
      return false;
    default:
      return true;
  }
}

function isHashable(type: Type): boolean {
  const shape = core(type);
  if (shape.kind === "struct" || shape.kind === "array") return componentsOf(shape).every(isHashable);
  return ["basic", "pointer", "chan"].includes(shape.kind);
}

function isHarmlessCall(info: Info, call: ast.Call): boolean {
  const written = unparen(call.callee);
  const callee = written.kind === "Index" ? written.operand : written;
  const name = callee.kind === "Selector" ? callee.name : callee;
  const object = name.kind === "Ident" ? info.uses.get(name) : undefined;
  const args = call.args.map((arg) => info.types.get(arg));
  if (object?.kind === "builtin") {
    if (object.name === "make") return args.slice(1).every((size) => size?.value);
    return ["new", "len", "cap", "min", "max", "complex", "real", "imag"].includes(object.name);
  }
  // Printing a value of a declared type may call its methods.
  const callsNothing = !directive(object, "prints") || args.every((arg) => arg?.type.kind === "basic");
  return directive(object, "inert") !== undefined && callsNothing;
}
