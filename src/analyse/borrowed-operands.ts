// Which slices a call only borrows.
import type { Type } from "../check/types.ts";
import { errorType } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Call } from "../ir/go/expressions.ts";
import { staticCallee } from "../ir/queries.ts";
import { core, elemOf, isBundled, isString, signatureOf } from "../ir/types.ts";
import type { Node } from "../ir/walk.ts";
import { directive } from "../library/directives.ts";

const NONE: never[] = [];

/** The operands that a node has finished with by the time that it gives its result. */
export function borrowedBy(node: Node): Expr[] {
  if (node.kind === "builtin") return node.name === "copy" ? node.args : NONE;
  if (node.kind === "convert") return isString(node.type) ? [node.operand] : NONE;
  const callee = node.kind === "call" ? staticCallee(node.callee) : undefined;
  if (!callee || !isBundled(callee) || directive(callee, "keeps")) return NONE;
  const receiver = callee.type.receiver && core(callee.type.receiver.type);
  if (receiver && (receiver.kind !== "struct" || receiver.fields.length > 0)) return NONE;
  // It has nowhere to keep a slice, and nothing to hand it to.
  const isPlain = (type: Type): boolean =>
    core(type).kind === "basic" || (core(type).kind === "slice" && core(elemOf(type)).kind === "basic");
  const { params, results } = signatureOf((node as Call).callee.type);
  const givesPlain = results.every(({ type }) => type === errorType || core(type).kind === "basic");
  return givesPlain && params.every(({ type }) => isPlain(type)) ? (node as Call).args : NONE;
}
