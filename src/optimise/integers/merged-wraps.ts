// `uint8(a+b) ^ c` wraps once, at the end.
//
// Invariant: the low bits of the outer result depend only on the low bits of the marked operand, and the outer type is no
// wider. Translation still wraps a marked number that grows too large to be exact.
import type { Expr } from "../../ir/expressions.ts";
import { integerShape, isBig } from "../../ir/integer-shapes.ts";
import { type Step, eachRoutine } from "../../ir/pass.ts";
import { type Node, contains, inspect } from "../../ir/walk.ts";

const MODULAR = new Set(["+", "-", "*", "&", "|", "^", "&^"]);

export function mergeWraps(): Step {
  return eachRoutine(({ body }) =>
    inspect(body, (node) => {
      if (node.kind === "binary" || node.kind === "unary" || node.kind === "convert") markOperands(node);
    }),
  );
}

function mark(operand: Expr): void {
  if (operand.kind === "binary" || operand.kind === "unary" || operand.kind === "convert")
    operand.lowBitsOnly = true;
}

function markOperands(expr: Extract<Expr, { kind: "binary" | "unary" | "convert" }>): void {
  const shape = integerShape(expr.type);
  if (!shape || shape.word) return;
  if (expr.kind !== "binary") {
    const from = integerShape(expr.operand.type);
    const isModular = expr.kind === "convert" || expr.operator !== "+";
    if (isModular && from && !from.word && from.bits >= shape.bits) mark(expr.operand);
  } else if (expr.operator === "<<") {
    if (!isBig(shape) || expr.right.kind === "constant") mark(expr.left);
  } else if (MODULAR.has(expr.operator)) {
    // The engine needs a wrap before a bigint's mask, and works out in full one that waits unwrapped while a call runs.
    if (isBig(shape) && expr.operator === "&" && expr.right.kind === "constant") return;
    if (!isBig(shape) || !contains(expr.right, needsCall)) mark(expr.left);
    mark(expr.right);
  }
}

/** Whether its JavaScript is likely to call something. */
function needsCall(node: Node): boolean {
  if (node.kind === "binary")
    return !MODULAR.has(node.operator) && (node.operator !== "<<" || node.right.kind !== "constant");
  return ["call", "builtin", "index", "mapIndex", "convert"].includes(node.kind);
}
