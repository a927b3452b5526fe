// What the tree may hold as it is built, and once it is desugared.
import type { Expr } from "../expressions.ts";
import { core, isString } from "../types.ts";
import { targetsOf } from "../usage.ts";
import { type Dialect, type NodeKind, SHARED, STRUCTURED } from "../verify.ts";
import type { Node } from "../walk.ts";

const GO: NodeKind[] = [
  "constant",
  "zero",
  "function",
  "method",
  "field",
  "index",
  "mapIndex",
  "slicing",
  "deref",
  "address",
  "assert",
  "receive",
  "convert",
  "unary",
  "binary",
  "call",
  "builtin",
  "spread",
  "structLiteral",
  "listLiteral",
  "mapLiteral",
  "assign",
];
const SUGAR: NodeKind[] = [
  "define",
  "headed",
  "range",
  "goSwitch",
  "typeSwitch",
  "typeClause",
  "select",
  "selectClause",
  "label",
  "goto",
  "defer",
  "go",
];
const CORE: NodeKind[] = [
  "copy",
  "expand",
  "unbox",
  "typeTest",
  "choose",
  "sequence",
  "tuple",
  "schedule",
  "guard",
  "renew",
];
function isGoPlace(place: Expr): boolean {
  if (place.kind === "field") return place.operand.kind !== "mapIndex" && isGoPlace(place.operand);
  if (place.kind === "index")
    return core(place.operand.type).kind === "array"
      ? isGoPlace(place.operand)
      : !isString(place.operand.type);
  return ["variable", "blank", "deref", "mapIndex"].includes(place.kind);
}

function goFault(node: Node): string | undefined {
  const wrong = targetsOf(node).find((target) => !isGoPlace(target));
  return wrong && `a ${wrong.kind} node is assigned to`;
}

export const SOURCE_GO: Dialect = {
  name: "Go",
  kinds: new Set([...SHARED, ...GO, ...SUGAR]),
  faultOf: goFault,
  isTree: true,
};

export const CORE_GO: Dialect = {
  name: "core Go",
  kinds: new Set([...SHARED, ...STRUCTURED, ...GO, ...CORE]),
  isTree: true,
  faultOf(node) {
    if (node.kind === "assign" && node.operator) return "an assignment has an operator";
    if ((node.kind === "assign" || node.kind === "declare") && node.values.length > 1)
      return "a statement stores several values";
    if (node.kind === "structLiteral" && node.paths) return "a key names a promoted field";
    if (node.kind === "forOf" && (!node.draws || node.draws === "yielded"))
      return "a loop draws from a function";
    return goFault(node);
  },
};
