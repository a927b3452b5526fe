// Where code may be suspended, as the marks on the tree say.
import type { Func } from "../../check/objects.ts";
import type { Signature } from "../../check/types.ts";
import { directive, type DirectiveName } from "../../library/directives.ts";
import { staticCallee } from "../queries.ts";
import { core } from "../types.ts";
import type { Node } from "../walk.ts";

/** Which function types and interface methods may give a promise. */
export interface Awaitables {
  signature(type: Signature): boolean;
  method(method: Func): boolean;
}

export const NOTHING_AWAITABLE: Awaitables = { signature: () => false, method: () => false };

/** Whether the node itself waits on a channel. */
export function waitsOnChannel(node: Node): boolean {
  if (node.kind === "builtin") return node.name === "send";
  if (node.kind === "choose") return node.waits;
  return node.kind === "forOf" ? node.draws === "received" : node.kind === "receive";
}

/** Whether the node itself looks at a channel without waiting. */
export function pollsChannel(node: Node): boolean {
  if (node.kind === "choose") return !node.waits;
  if (node.kind !== "builtin" || node.name !== "len") return false;
  return core(node.args[0].type).kind === "chan";
}

/** Whether the node itself, apart from its operands and its body, may be suspended. */
export function suspends(node: Node): boolean {
  if (node.kind === "call" || node.kind === "guard") return node.waits === true;
  return node.kind === "for" ? node.spins === true : waitsOnChannel(node);
}

/** Whether it is a call that names a function with that directive. */
export function callsWith(node: Node, name: DirectiveName): boolean {
  return node.kind === "call" && directive(staticCallee(node.callee), name) !== undefined;
}
