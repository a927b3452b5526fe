// Holds the side tables of an error-free file to the promises of src/check/info.ts.
import { isUntyped } from "../../src/check/predicates.ts";
import { somePart } from "../../src/check/type-parts.ts";
import { invalidType } from "../../src/check/universe.ts";
import { inspect, unparen } from "../../src/syntax/walk.ts";

const VALUE_KINDS = new Set(
  "Ident BasicLit CompositeLit FuncLit Paren Selector Index SliceExpr TypeAssert Call Star Unary Binary".split(
    " ",
  ),
);

/** Nodes that name or declare something, and so have no type of their own. */
function namesWithin(node, info) {
  switch (node.kind) {
    case "Selector":
      return info.uses.get(node.operand)?.kind === "packageName" ? [node.name, node.operand] : [node.name];
    case "KeyValue":
      return info.uses.get(node.key)?.role === "field" ? [node.key] : [];
    case "File":
      return [node.name];
    case "Field":
      return [node.tag];
    case "TypeSwitch":
      return [node.binding];
    case "Branch":
      return [node.label];
    default:
      return [];
  }
}

export function gapsIn(file, info) {
  const gaps = [];
  const names = new Set();
  let constantEnd = 0;
  inspect(file, (node) => {
    for (const name of namesWithin(node, info)) names.add(name);
    if (node.kind === "ValueDecl" && node.keyword === "const") constantEnd = Math.max(constantEnd, node.end);
    if (node.kind === "ArrayType") constantEnd = Math.max(constantEnd, node.length.end);
    if (!VALUE_KINDS.has(node.kind) || names.has(node) || info.defs.has(node) || unparen(node).name === "_")
      return;
    const entry = info.types.get(node);
    if (entry?.type.kind === "union") return false;
    if (entry?.value && !isUntyped(entry.type)) constantEnd = Math.max(constantEnd, node.end);
    const gap = gapAt(node, entry, info, node.pos < constantEnd);
    if (gap) gaps.push({ pos: node.pos, message: `${node.kind} ${gap}` });
  });
  return gaps;
}

function gapAt(node, entry, info, inConstant) {
  if (!entry) return "has no type";
  if (node.kind === "Ident" && !info.uses.has(node)) return "denotes nothing";
  if (entry.mode === "builtin" || entry.mode === "nil") return undefined;
  if (somePart(entry.type, (part) => part === invalidType)) return "has an invalid type";
  if (entry.type.kind === "signature" && entry.type.typeParams.length > 0) return "is still generic";
  return isUntyped(entry.type) && !inConstant ? "is still untyped" : undefined;
}
