// What the tree may hold once it is translated.
import { type Dialect, type NodeKind, SHARED, STRUCTURED } from "../verify.ts";
import { assignedPlaces } from "./reassignment.ts";

const JAVASCRIPT: NodeKind[] = [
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
