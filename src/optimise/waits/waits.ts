// Takes the marks off the calls that cannot wait, and off the loops that cannot be waiting for another goroutine.
//
// Invariant: a call keeps its mark if the call graph leads from it to a channel operation, a library function that
// blocks, a lock that is still marked or a loop that still yields. A routine stays `async` while it has a mark.
// A loop keeps its mark unless it polls nothing that another goroutine touches, or has one of the forms in `loops.ts`.
import type { Facts } from "../../analyse/facts.ts";
import { withCallers } from "../../ir/call-node.ts";
import type { Module } from "../../ir/program.ts";
import { callsWith } from "../../ir/go/waits.ts";
import { routinesIn } from "../../ir/walk.ts";
import { needsNoHelp } from "./loops.ts";
import { findPolling } from "./polling.ts";
import { keepOnlyWaits, lastingWaits } from "./unmarking.ts";

export function dropWaits(facts: Facts): void {
  if (!facts.tree.modules.some(hasAsyncRoutine)) return;
  const graph = facts.calls;
  const spinning = graph.loops.filter(({ code }) => code.spins);
  if (spinning.length > 0) {
    const pollsIn = findPolling(facts);
    for (const { code } of spinning) code.spins = !needsNoHelp(code, pollsIn(code), facts.usage);
  }
  const locks = graph.operations.filter(({ code }) => code.waits && callsWith(code, "locks"));
  keepOnlyWaits(facts, withCallers([...lastingWaits(graph), ...locks.map(({ code }) => graph.of(code)!)]));
}

function hasAsyncRoutine({ declarations }: Module): boolean {
  return declarations.some((declaration) => routinesIn(declaration).some((routine) => routine.async));
}
