// Which slices a call only borrows.
import type { Var } from "../check/objects.ts";
import { errorType } from "../check/universe.ts";
import type { Call, Expr } from "../ir/expressions.ts";
import { staticCallee } from "../ir/queries.ts";
import { core, isBundled, isEmptyInterface, isString } from "../ir/types.ts";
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
  // It has nowhere to keep a slice. By their contracts, readers and writers do not either.
  const isPlain = ({ type }: Var): boolean => type === errorType || core(type).kind === "basic";
  const takesHolder = callee.type.params.some(
    ({ type }) => ["pointer", "signature", "map"].includes(core(type).kind) || isEmptyInterface(type),
  );
  return callee.type.results.every(isPlain) && !takesHolder ? (node as Call).args : NONE;
}
