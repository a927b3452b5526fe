// What the tree may hold after each stage.
import type { Expr } from "./expressions.ts";
import { assignedPlaces } from "./reassignment.ts";
import { core, isString } from "./types.ts";
import { targetsOf } from "./usage.ts";
import type { Dialect } from "./verify.ts";
import type { Node } from "./walk.ts";

type Kind = Node["kind"];

const SHARED: Kind[] = [
  "variable",
  "blank",
  "closure",
  "declare",
  "evaluate",
  "return",
  "if",
  "for",
  "block",
  "break",
  "continue",
  "comment",
  "blankLine",
  "clause",
];
const STRUCTURED: Kind[] = ["forOf", "switch", "try"];
const GO: Kind[] = [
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
const SUGAR: Kind[] = [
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
const CORE: Kind[] = [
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
const JAVASCRIPT: Kind[] = [
  "literal",
  "global",
  "provided",
  "this",
  "member",
  "invoke",
  "infix",
  "prefix",
  "postfix",
  "array",
  "object",
  "cast",
  "nonNull",
  "throw",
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
    if (node.kind === "forOf" && (!node.draws || node.draws === "yielded"))
      return "a loop draws from a function";
    return goFault(node);
  },
};

export const FINISHED: Dialect = {
  name: "JavaScript",
  kinds: new Set([...SHARED, ...STRUCTURED, ...JAVASCRIPT]),
  isTree: false,
  faultOf(node, routine) {
    const awaits =
      (node.kind === "prefix" && node.operator === "await") || (node.kind === "forOf" && node.awaits);
    if (awaits && !routine.async) return "it awaits, but is not async";
    if (node.kind === "forOf" && node.draws) return "a loop draws from a Go value";
    const wrong = assignedPlaces(node).find(({ kind }) => !["variable", "member", "blank"].includes(kind));
    return wrong && `a ${wrong.kind} node is assigned to`;
  },
};
