import type { CallGraph } from "../../analyse/calls/call-graph.ts";
import type { Facts } from "../../analyse/facts.ts";
import type { CallNode } from "../../ir/call-node.ts";
import { inspect } from "../../ir/walk.ts";
import { settleAwaitableTypes } from "./awaitable-types.ts";

/** What waits whatever the locks do. */
export function lastingWaits(graph: CallGraph): CallNode[] {
  const spinning = graph.loops.filter(({ code }) => code.spins);
  return [graph.wait, ...spinning.map(({ routine }) => graph.ofRoutine(routine))];
}

/** `blocking` must have the callers of all that is in it. */
export function keepOnlyWaits(facts: Facts, blocking: Set<CallNode>): void {
  const graph = facts.calls;
  for (const routine of graph.routines.filter((found) => found.async)) {
    routine.async = blocking.has(graph.ofRoutine(routine));
    inspect(routine.body, (code) => {
      if (code.kind === "call" || code.kind === "guard") code.waits &&= blocking.has(graph.of(code)!);
    });
  }
  settleAwaitableTypes(facts, blocking);
}
