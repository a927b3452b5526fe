// How far word of what was seen under a lock can get. A routine that returns nothing, as a logger's does, can only pass
// it on by storing it. So a loop that calls one polls only if it also reads something that the routine may store.
import type { CallGraph } from "../../analyse/calls/call-graph.ts";
import { operatedOn } from "../../analyse/calls/places.ts";
import { type FieldSlot, fieldSlot } from "../../analyse/storage.ts";
import { type CallNode, withCallees, withCallers } from "../../ir/call-node.ts";
import type { Expr } from "../../ir/expressions.ts";
import { Memo } from "../../ir/memo.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { storageOf } from "../../ir/queries.ts";
import { targetsOf, type Usage } from "../../ir/usage.ts";
import { inspect, type Node } from "../../ir/walk.ts";

type Name = FieldSlot | Variable;

export class LockPolls {
  /** Whatever may give its caller what it saw. */
  readonly reporters: Set<CallNode>;
  /** The routines at which that stops, each with whatever may run it. */
  readonly stops: { stop: CallNode; callers: Set<CallNode> }[];
  readonly #graph: CallGraph;
  readonly #usage: Usage;
  readonly #stores = new Memo<CallNode, Name[]>(() => []);
  readonly #readers = new Memo<Name, CallNode[]>(() => []);
  /** The routines that return nothing. */
  readonly #quiet = new Set<CallNode>();
  /** The routines that store through what they are handed, which could be anything of any caller's. */
  readonly #blind = new Set<CallNode>();
  /** Those that take a lock in turn answer for themselves. */
  readonly #quietTakers: Set<CallNode>;
  readonly #heard = new Memo((stop: CallNode) => {
    const stored = new Set(
      [...withCallees([stop], this.#quietTakers)].flatMap((node) => this.#stores.get(node) ?? []),
    );
    const readers = [...stored].flatMap((name) => this.#readers.get(name) ?? []);
    return { stored, hearing: withCallers(readers, new Set(this.stops.map((other) => other.stop))) };
  });

  /** Takes the calls that take a lock. */
  constructor(calls: CallNode[], graph: CallGraph, usage: Usage) {
    this.#graph = graph;
    this.#usage = usage;
    for (const routine of calls.length > 0 ? graph.routines : []) this.#scan(routine);
    const streams = graph.streams();
    const quiet = [...this.#quiet].filter((node) => !this.#blind.has(node));
    const near = withCallers(calls, new Set([...streams, ...quiet]));
    const far = withCallers(
      [...near].filter((node) => this.#blind.has(node)),
      streams,
    );
    this.reporters = new Set([...near, ...far]);
    const takers = withCallers(calls);
    this.#quietTakers = new Set(quiet.filter((node) => takers.has(node)));
    const stops = quiet.filter((node) => !far.has(node) && node.callees.some((callee) => near.has(callee)));
    this.stops = stops.map((stop) => ({ stop, callers: withCallers([stop], streams) }));
  }

  /** Whether the code itself may read what the routine stored. */
  hears(code: Node, stop: CallNode): boolean {
    const { stored, hearing } = this.#heard.of(stop);
    return code.kind === "field" || code.kind === "variable"
      ? stored.has(nameOf(code)!)
      : hearing.has(this.#graph.of(code)!);
  }

  #scan(routine: Routine): void {
    const own = this.#graph.ofRoutine(routine);
    if (routine.signature.results.length === 0) this.#quiet.add(own);
    const targets = new Set<Node>();
    inspect(routine.body, (code) => {
      if (code.kind === "call") targets.add(operatedOn(code) ?? code);
      else if (code.kind === "address" && !targets.has(code)) this.#noteStore(own, code.operand);
      for (const place of targetsOf(code)) {
        this.#noteStore(own, place);
        targets.add(place);
        const name = nameOf(place);
        const isHanded = !name || ("role" in name && (name.role === "param" || name.role === "receiver"));
        if (isHanded && place.kind !== "blank" && !storageOf(place)) this.#blind.add(own);
      }
      const isRead =
        code.kind === "field" || (code.kind === "variable" && this.#usage.isShared(code.variable));
      if (isRead && !targets.has(code)) this.#readers.of(nameOf(code)!).push(own);
    });
  }

  #noteStore(own: CallNode, place: Expr): void {
    const [variable, name] = [storageOf(place), nameOf(place)];
    const isOwn = variable && variable.role !== "package" && !this.#usage.of(variable).captured;
    if (name && !isOwn) this.#stores.of(own).push(name);
  }
}

/** The last field or variable on the way to a place. */
function nameOf(place: Expr): Name | undefined {
  if (place.kind === "variable") return place.variable;
  if (place.kind === "field") return fieldSlot(place.operand.type, place.field);
  return place.kind === "index" || place.kind === "mapIndex" || place.kind === "deref"
    ? nameOf(place.operand)
    : undefined;
}
