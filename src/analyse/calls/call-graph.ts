// The one answer to "who may run here?": every routine and call, with what it may run before it ends.
import type { Func } from "../../check/objects.ts";
import { CallNode, withCallees } from "../../ir/call-node.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Generics } from "../../ir/generics.ts";
import type { Call } from "../../ir/go/expressions.ts";
import { callsWith, pollsChannel, waitsOnChannel } from "../../ir/go/waits.ts";
import { Memo } from "../../ir/memo.ts";
import type { Routine, Tree, Variable } from "../../ir/program.ts";
import { isProgram } from "../../ir/queries.ts";
import type { For } from "../../ir/statements.ts";
import { core, originOf, signatureOf } from "../../ir/types.ts";
import { declarationsOf, forEachChild, type Node, routinesOf } from "../../ir/walk.ts";
import { isWriting } from "../../library/calls.ts";
import { Exposure } from "../exposure.ts";
import { Callees } from "./callees.ts";
import { Host } from "./host.ts";
import type { LibraryCalls } from "./library-calls.ts";
import { operatedOn, type Place, Places, POINTED } from "./places.ts";
import { ValueFlow } from "./value-flow.ts";

/** Something in the code of a routine. */
export interface Site<Code> {
  code: Code;
  routine: Routine;
}

export class CallGraph {
  /** Run by whatever waits on a channel or in the library, except for a call that names a lock's method. */
  readonly wait = new CallNode();
  /** Run by whatever looks at a channel without waiting. */
  readonly channelPoll = new CallNode();
  readonly routines: Routine[] = [];
  readonly loops: Site<For>[] = [];
  /** The calls that name a function that polls, or that works on a lock or an atomic. */
  readonly operations: Site<Call>[] = [];
  readonly places: Places;
  readonly library: LibraryCalls;
  readonly host: Host;
  readonly #callees: Callees;
  readonly #values: ValueFlow;
  readonly #calls = new Map<Node, CallNode>();
  readonly #stacks = new Memo<Variable, CallNode>(() => new CallNode());
  readonly #goroutines = new CallNode();

  constructor(tree: Tree, generics: Generics, exposure: Exposure) {
    const callees = (this.#callees = new Callees(tree, generics, exposure));
    this.library = callees.library;
    this.places = new Places(exposure, callees.promoted);
    this.#values = new ValueFlow(callees);
    for (const declaration of declarationsOf(tree))
      for (const routine of routinesOf(declaration)) this.#scan(routine);
    // Generic code may put them in an interface, or the library may.
    for (const type of generics.allArguments()) callees.live.add(type);
    this.host = new Host(callees);
    callees.link();
    this.host.link();
    this.#solve();
    callees.hidden.joinGenericPools(generics);
    this.host.outside.joinGenericPools(generics);
    this.#joinShared();

    const { blocking, makesChannels } = this.library;
    blocking.of("always").calls(this.wait);
    if (tree.concurrent && tree.modules.some(isProgram)) blocking.of("concurrent").calls(this.wait);
    if (makesChannels || callees.live.hasChannels) blocking.of("channels").calls(this.wait);
  }

  ofRoutine(routine: Routine): CallNode {
    return this.#callees.routines.of(routine).node;
  }

  /** What the code itself runs, apart from its operands. Absent if nothing, and for a call that was made since. */
  of(code: Node): CallNode | undefined {
    if (code.kind === "call") return this.#calls.get(code);
    if (code.kind === "guard") return this.#stacks.get(code.stack);
    return waitsOnChannel(code) ? this.wait : pollsChannel(code) ? this.channelPoll : undefined;
  }

  ofFunction(value: Expr & { kind: "closure" | "function" }): CallNode | undefined {
    if (value.kind === "closure") return this.ofRoutine(value.routine);
    const routine = this.#callees.tree.routines.get(value.object);
    return routine ? this.ofRoutine(routine) : this.#callees.bundled.get(value.object)?.node;
  }

  /** The functions that may be in a variable. */
  heldBy(variable: Variable): CallNode[] {
    return [...(this.#callees.variables.get(variable)?.values ?? [])].map(({ node }) => node);
  }

  /** What a call of an interface's method may run, whether or not the program has such a call. */
  behindMethod(method: Func): CallNode[] {
    const call = this.#callees.abstract.get(originOf(method));
    return call ? [call.node] : this.#callees.targetsOf(method).map(({ node }) => node);
  }

  /** The calls that write to a stream of any type, and the library's that read one. Their contract is to wait. */
  streams(): Set<CallNode> {
    const { abstract, methodsNamed } = this.#callees;
    const writes = [...abstract].filter(([method]) => isWriting(method.name)).map(([, { node }]) => node);
    const named = [...methodsNamed].filter(([name]) => isWriting(name)).map(([, node]) => node);
    return new Set([...writes, ...named, ...this.library.readers]);
  }

  /** Whatever may run on a goroutine other than the first. */
  onGoroutines(): Set<CallNode> {
    return withCallees([this.#goroutines, this.library.spawned]);
  }

  /** Whatever may run at all. Promoted methods and the library's are there in case, so some of them never do. */
  running(): Set<CallNode> {
    const written = this.routines
      .filter(({ promoted }) => !promoted)
      .map((routine) => this.ofRoutine(routine));
    return withCallees([...written, this.host.exports, this.library.spawned]);
  }

  #scan(routine: Routine): void {
    this.routines.push(routine);
    const own = this.ofRoutine(routine);
    const visit = (code: Node): void => {
      forEachChild(code, visit);
      if (code.kind === "closure") this.#scan(code.routine);
      this.places.visit(code);
      const call = this.#values.visit(code, routine);
      if (call) this.#calls.set(code, call);
      if (code.kind === "for") this.loops.push({ code, routine });
      else if (code.kind === "schedule")
        (code.stack ? this.#stacks.of(code.stack) : this.#goroutines).calls(
          this.ofRoutine(code.closure.routine),
        );
      else if (code.kind === "call" && (operatedOn(code) || callsWith(code, "polls")))
        this.operations.push({ code, routine });
      const node = code.kind === "guard" ? this.#stacks.of(code.stack) : this.of(code);
      if (node) own.calls(node);
    };
    routine.body.forEach(visit);
  }

  /** Reflection may range over any iterator that it can reach, and passes it a `yield` of its own. */
  #solve(): void {
    const { flow, hidden } = this.#callees;
    flow.solve();
    if (this.library.reflectedBodies.callees.length === 0) return;
    for (const { signature, params } of hidden.escaped) {
      if (
        params.length !== 1 ||
        signature.results.length > 0 ||
        core(signature.params[0].type).kind !== "signature"
      )
        continue;
      const body = flow.callable(signatureOf(signature.params[0].type), this.library.reflectedBodies);
      hidden.implement(body);
      flow.put(params[0], body);
      flow.solve();
    }
  }

  /** While one call of `Once.Do` runs its function, the others on the same value wait for it. */
  #joinShared(): void {
    const byPlace = new Memo<Place, CallNode>(() => new CallNode());
    const join = (node: CallNode, place: Place): void => {
      node.calls(byPlace.of(place));
      byPlace.of(place).calls(node);
    };
    for (const node of this.library.unseenShared) join(node, POINTED);
    for (const { code } of this.operations) {
      if (callsWith(code, "shared")) join(this.of(code)!, this.places.classOf(this.places.of(code)));
    }
  }
}
