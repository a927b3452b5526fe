// Which code in a loop may see, without waiting, what another goroutine has done.
import type { CallGraph, Site } from "../../analyse/calls/call-graph.ts";
import { type Place, POINTED } from "../../analyse/calls/places.ts";
import type { Facts } from "../../analyse/facts.ts";
import { type CallNode, withCallers } from "../../ir/call-node.ts";
import type { Call } from "../../ir/go/expressions.ts";
import { callsWith } from "../../ir/go/waits.ts";
import { Memo } from "../../ir/memo.ts";
import type { Routine } from "../../ir/program.ts";
import { staticCallee } from "../../ir/queries.ts";
import type { For } from "../../ir/statements.ts";
import { core } from "../../ir/types.ts";
import { contains, inspect, type Node } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import { LockPolls } from "./lock-polls.ts";
import { canLeave, type Polls } from "./loops.ts";

export function findPolling({ calls: graph, usage }: Facts): (loop: For) => Polls {
  const others = [graph.channelPoll, graph.library.unseenPolls];
  const acquisitions: CallNode[] = [];
  const caches: CallNode[] = [];
  const isCache = findCaches(graph);
  for (const site of findPolls(graph)) {
    const node = graph.of(site.code)!;
    if (!callsWith(site.code, "locks")) others.push(node);
    else if (isCache(site)) caches.push(node, graph.ofRoutine(site.routine));
    else acquisitions.push(node);
  }
  const locks = new LockPolls(acquisitions, graph, usage);
  const polling = new Set([...withCallers(others), ...locks.reporters, ...caches]);
  const locking = withCallers([...acquisitions, ...caches]);

  return (loop) => {
    const runs: CallNode[] = [];
    inspect(loop, (code) => void (code.kind === "call" && runs.push(graph.of(code)!)));
    const heard = locks.stops
      .filter(
        ({ stop, callers }) =>
          runs.some((node) => callers.has(node)) && contains(loop, (code) => locks.hears(code, stop)),
      )
      .map(({ callers }) => callers);
    // A loop with no end must let the others run, whatever it hears.
    const sets = [polling, ...(!loop.condition && !canLeave(loop) ? [locking] : heard)];
    return (code) => sets.some((nodes) => nodes.has(graph.of(code)!));
  };
}

/**
 * A lock that only one function takes guards something of that function's own, such as its cache, unless it runs
 * functions that it is given. Only a loop that calls that very function is taken to be waiting.
 */
function findCaches({ operations, places }: CallGraph): (site: Site<Call>) => boolean {
  const takers = new Memo<Place, Set<Routine>>(() => new Set());
  const lockOf = (call: Call): Place => places.classOf(places.of(call));
  for (const { code, routine } of operations)
    if (!callsWith(code, "unlocks")) takers.of(lockOf(code)).add(routine);
  return ({ code, routine: { object, params } }) =>
    lockOf(code) !== POINTED &&
    takers.of(lockOf(code)).size === 1 &&
    object !== undefined &&
    !params.some(({ type }) => core(type).kind === "signature");
}

/** A lock or an atomic that only the first goroutine works on shows nothing, and nor does a result that is ignored. */
function findPolls(graph: CallGraph): Site<Call>[] {
  const { places, library, operations, host } = graph;
  const onGoroutines = graph.onGoroutines();
  const touched = new Set(
    operations
      .filter(({ routine }) => onGoroutines.has(graph.ofRoutine(routine)))
      .map(({ code }) => places.classOf(places.of(code))),
  );
  if ([library.unseenPolls, ...library.unseenLocks].some((node) => onGoroutines.has(node)))
    touched.add(POINTED);

  const ignored = new Set<Node>();
  for (const routine of new Set(operations.map((site) => site.routine)))
    inspect(routine.body, (code) => void (code.kind === "evaluate" && ignored.add(code.value)));

  return operations.filter(({ code }) => {
    const words = directive(staticCallee(code.callee), "polls");
    if (!words || (words.includes("result") && ignored.has(code))) return false;
    const place = places.classOf(places.of(code));
    if (callsWith(code, "locks")) return touched.has(place);
    // An atomic may also be set through a method value, or by a library's caller.
    return touched.has(place) || place === POINTED || host.types.size > 0;
  });
}
