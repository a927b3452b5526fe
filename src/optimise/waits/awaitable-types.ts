// Which function types and interface methods are written as giving a promise. TypeScript must accept every assignment
// that Go does, so all functions of one signature have one type, except in a variable whose values are all in sight.
import { matchingPairs, signatureKey } from "../../analyse/calls/signatures.ts";
import type { Facts } from "../../analyse/facts.ts";
import type { Signature } from "../../check/types.ts";
import { CallNode, withCallers } from "../../ir/call-node.ts";
import { Memo } from "../../ir/memo.ts";
import { signatureOf } from "../../ir/types.ts";
import { FunctionUses } from "./function-uses.ts";

export function settleAwaitableTypes(facts: Facts, blocking: Set<CallNode>): void {
  const { tree, generics, calls: graph } = facts;
  const uses = new FunctionUses(facts);
  const blocks = (node: CallNode | undefined): boolean => blocking.has(node!);

  const classes = new Map<string, { signature: Signature; node: CallNode }>();
  const classOf = (signature: Signature): CallNode => {
    const key = signatureKey(signature);
    if (!classes.has(key)) classes.set(key, { signature, node: new CallNode() });
    return classes.get(key)!.node;
  };
  const promising: CallNode[] = [];
  for (const use of uses.typedBySignature()) {
    const node = classOf(signatureOf(use.kind === "call" ? use.callee.type : use.type));
    if (use.kind === "call" ? use.waits : blocks(graph.ofFunction(use))) promising.push(node);
  }
  for (const [a, b] of promising.length > 0 ? matchingPairs([...classes.values()], generics) : []) {
    a.node.calls(b.node);
    b.node.calls(a.node);
  }
  const awaitable = withCallers(promising);
  const signatures = [...classes.values()]
    .filter(({ node }) => awaitable.has(node))
    .map(({ signature }) => signature);
  const answers = new Memo((type: Signature) => {
    const known = classes.get(signatureKey(type));
    return known ? awaitable.has(known.node) : signatures.some((other) => generics.mayMatch(type, other));
  });
  tree.awaitable = {
    signature: (type) => signatures.length > 0 && answers.of(type),
    method: (method) => graph.behindMethod(method).some(blocks),
  };

  for (const variable of uses.variables.keys()) variable.blocks = undefined;
  for (const variable of uses.onlyCalled()) variable.blocks = graph.heldBy(variable).some(blocks);
  for (const variable of uses.plain((found) => !graph.heldBy(found).some(blocks)))
    if (tree.awaitable.signature(signatureOf(variable.type))) variable.blocks = false;
  // A type parameter is written as its core type, whatever the variable holds.
  for (const variable of uses.variables.keys())
    if (variable.type.kind === "typeParam") variable.blocks = undefined;
}
