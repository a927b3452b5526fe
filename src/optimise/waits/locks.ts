// Takes a lock at once where it cannot be held by code that is suspended.
//
// Invariant: every routine that works on the lock gives it back before it ends, and nothing that still has a mark runs
// in between. So whenever one goroutine stops, the lock is free. A lock that code out of sight can take keeps waiting.
import type { CallGraph } from "../../analyse/calls/call-graph.ts";
import { type Place, POINTED } from "../../analyse/calls/places.ts";
import type { Facts } from "../../analyse/facts.ts";
import { type CallNode, withCallers } from "../../ir/call-node.ts";
import type { Call } from "../../ir/go/expressions.ts";
import { callsWith, suspends } from "../../ir/go/waits.ts";
import { Memo } from "../../ir/memo.ts";
import type { Routine } from "../../ir/program.ts";
import { isProgram } from "../../ir/queries.ts";
import { contains, type Node } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import { Holding } from "./holding.ts";
import { keepOnlyWaits, lastingWaits } from "./unmarking.ts";

/** A stretch of code that runs with a lock held. */
interface Hold {
  lock: Place;
  code: Node[];
}

export function takeLocksAtOnce(facts: Facts): void {
  const { tree } = facts;
  if (![...tree.usedFunctions].some((object) => directive(object, "locks"))) return;
  const graph = facts.calls;
  const acquisitions = graph.operations
    .map(({ code }) => code)
    .filter((code) => code.waits && callsWith(code, "locks"));
  const lockOf = (call: Call): Place => graph.places.classOf(graph.places.of(call));
  // With one goroutine, and no caller but its own, nothing could give a lock back to one who waits.
  const isAlone = !tree.concurrent && tree.modules.some(isProgram) && !graph.library.hasCoroutines;
  const { holds, waiting } = isAlone ? { holds: [], waiting: new Set<Place>() } : findHolds(graph);

  // Marks that the call graph does not explain stay on the tree, and then so do those of their callers.
  const explained = withCallers([...lastingWaits(graph), ...acquisitions.map((code) => graph.of(code)!)]);
  const keepsMarks = graph.routines.some(
    (routine) => routine.async && hasOtherMark(graph, routine, explained),
  );
  let blocking: Set<CallNode>;
  let known: number;
  do {
    known = waiting.size;
    const waits = acquisitions.filter((code) => waiting.has(lockOf(code)));
    blocking = withCallers([...lastingWaits(graph), ...waits.map((code) => graph.of(code)!)]);
    const stillSuspends = (code: Node): boolean => {
      if (!suspends(code)) return false;
      return (
        code.kind === "for" || blocking.has(graph.of(code)!) || (keepsMarks && !callsWith(code, "locks"))
      );
    };
    for (const { lock, code } of holds) if (!waiting.has(lock) && code.some(stillSuspends)) waiting.add(lock);
  } while (waiting.size > known);

  if (keepsMarks) for (const code of acquisitions) code.waits = waiting.has(lockOf(code));
  else keepOnlyWaits(facts, blocking);
}

function hasOtherMark(graph: CallGraph, { body }: Routine, explained: Set<CallNode>): boolean {
  return contains(body, (code) => code.kind !== "for" && suspends(code) && !explained.has(graph.of(code)!));
}

/** `waiting` has the locks whose holders cannot be followed. */
function findHolds(graph: CallGraph): { holds: Hold[]; waiting: Set<Place> } {
  const { places, library } = graph;
  const running = graph.running();
  const waiting = new Set<Place>();
  if (library.unseenLocks.some((node) => running.has(node))) waiting.add(POINTED);

  const operations = graph.operations.filter(({ code, routine }) => {
    return (
      running.has(graph.ofRoutine(routine)) &&
      (["locks", "unlocks", "tries"] as const).some((name) => callsWith(code, name))
    );
  });
  const taken = new Memo<Routine, Set<Place>>(() => new Set());
  for (const { code, routine } of operations)
    if (callsWith(code, "locks")) taken.of(routine).add(places.of(code));

  const holds: Hold[] = [];
  const followed = new Set<Node>();
  for (const [routine, locks] of taken) {
    for (const place of locks) {
      const holding = new Holding((call) => places.of(call) === place);
      if (!holding.follow(routine)) continue;
      holds.push({ lock: places.classOf(place), code: [...holding.held] });
      for (const call of holding.operations) followed.add(call);
    }
  }
  for (const { code } of operations) if (!followed.has(code)) waiting.add(places.classOf(places.of(code)));
  return { holds, waiting };
}
