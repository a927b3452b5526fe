// Puts a call of a function that is written in TypeScript in the graph, as its signature and directives describe it.
import { methodSet } from "../../check/method-set.ts";
import type { Func } from "../../check/objects.ts";
import { isInterface } from "../../check/predicates.ts";
import type { Signature, Type } from "../../check/types.ts";
import { basicTypes } from "../../check/universe.ts";
import { CallNode } from "../../ir/call-node.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Call } from "../../ir/go/expressions.ts";
import { Memo } from "../../ir/memo.ts";
import {
  interfaceMethods,
  isBundled,
  isEmptyInterface,
  namedOf,
  pointerTo,
  signatureOf,
} from "../../ir/types.ts";
import { directive } from "../../library/directives.ts";
import type { Callees } from "./callees.ts";
import type { Callable } from "./flow.ts";
import { printedTypes } from "./live-types.ts";
import * as library from "../../library/calls.ts";

const BYTES: Type = { kind: "slice", elem: basicTypes.uint8 };

export class LibraryCalls {
  /** What blocks calls the node for its condition. A call that names a lock's method does not: its mark decides. */
  readonly blocking = new Memo<library.Blocking, CallNode>(() => new CallNode());
  /** The types behind which each node stores. */
  readonly stores = new Map<CallNode, Type[]>();
  readonly storesAnywhere = new CallNode();
  /** Runs what a companion function may call back. */
  readonly companions = new CallNode();
  /** The calls that poll and are not in sight. */
  readonly unseenPolls = new CallNode();
  /** The calls that work on a lock and are not in sight. */
  readonly unseenLocks: CallNode[] = [];
  /** The calls that wait for one another, and are not in sight. */
  readonly unseenShared: CallNode[] = [];
  /** Runs what the library runs on goroutines of its own. */
  readonly spawned = new CallNode();
  /** Runs the bodies of the loops that reflection hands on to an iterator. */
  readonly reflectedBodies = new CallNode();
  /** The calls that read a stream. */
  readonly readers: CallNode[] = [];
  makesChannels = false;
  /** Some callback may be suspended while its caller goes on. */
  hasCoroutines = false;
  readonly #callees: Callees;

  constructor(callees: Callees) {
    this.#callees = callees;
  }

  describe(call: Callable, object: library.LibraryFunction, site?: Call): void {
    const { live, hidden, reflected } = this.#callees;
    const { node } = call;
    for (const type of library.madeTypes(object)) live.add(type);
    this.makesChannels ||= object.kind === "func" && library.makesChannels(object);
    this.hasCoroutines ||= directive(object, "callback") !== undefined;
    if (!site || !directive(object, "locks")) this.#blocksWhen(node, library.blockingOf(object));
    if (!site && (["locks", "tries", "unlocks"] as const).some((name) => directive(object, name)))
      this.unseenLocks.push(node);
    if (!site && directive(object, "shared")) this.unseenShared.push(node);
    if (!site && directive(object, "polls")) node.calls(this.unseenPolls);

    const stores = this.#storesOf(call, object, site);
    node.calls(stores);
    this.#callMethods(call, object, site?.args);
    if (library.callsAnything(object)) node.calls(reflected);
    for (const type of library.calledFunctions(object)) node.calls(hidden.pool(type).node);

    const callbacks = this.#exchange(call, library.declaredSignature(object), object, stores);
    if (!directive(object, "keeps")) node.calls(callbacks);
    if (directive(object, "adapts")?.length === 0) hidden.others.calls(callbacks);
    if (!directive(object, "spawns")) return;
    this.spawned.calls(callbacks);
    this.spawned.calls(node);
    // A server or a test runs what it was given earlier.
    if (library.blockingOf(object)) this.spawned.calls(hidden.all);
  }

  /** The library has types that it does not declare. They neither block nor call back. */
  describeUndeclared(call: Callable, method: Func): void {
    if (!this.#callees.tree.libraryMethods.has(method.name)) return;
    const given = call.signature.params.map(({ type }) => type);
    // By its contract, a writer leaves the bytes alone.
    if (!library.isWriting(method.name)) this.stores.set(call.node, given);
    if (isBundled(method)) this.#callees.hidden.implement(call);
  }

  #blocksWhen(node: CallNode, when: library.Blocking | undefined): void {
    if (when) node.calls(this.blocking.of(when));
  }

  #storesOf({ signature }: Callable, object: library.LibraryFunction, site?: Call): CallNode {
    const stores = library.storesOf(object);
    if (stores === "anything") return isBundled(object) ? this.storesAnywhere : this.companions;
    const node = new CallNode();
    if (stores === "nothing") return node;
    const receiver =
      site?.callee.kind === "method"
        ? site.callee.receiver.type
        : library.declaredSignature(object).receiver?.type;
    const given = library.argumentTypes(signature);
    this.stores.set(node, [
      ...given,
      ...(receiver ? [receiver] : []),
      ...(stores === "given" ? [] : [BYTES]),
    ]);
    return node;
  }

  /** Follows the functions that go in and come out. Gives the node that runs those that it is declared to take. */
  #exchange(
    call: Callable,
    declared: Signature,
    object: library.LibraryFunction,
    stores: CallNode,
  ): CallNode {
    const { flow, hidden } = this.#callees;
    const callbacks = new CallNode();
    const returnsFunction = declared.results.some(({ type }) => library.isFunctionType(type));
    const isKept = directive(object, "keeps") && !directive(object, "spawns") && !returnsFunction;
    call.signature.params.forEach(({ type }, index) => {
      const given = declared.params[index].type;
      if (isKept || !library.isFunctionType(given)) hidden.take(call.params[index], type);
      if (library.isFunctionType(given))
        callbacks.calls(
          this.#callBack(flow.callOf(call.params[index], type), signatureOf(given), object, stores),
        );
    });
    call.signature.results.forEach(({ type }, index) => {
      const returned = declared.results[index].type;
      if (!library.isFunctionType(returned)) return hidden.give(call.results[index], type);
      const made = flow.callable(signatureOf(type));
      const own = this.#exchange(made, signatureOf(returned), object, stores);
      for (const node of [stores, callbacks, own]) made.node.calls(node);
      this.#blocksWhen(made.node, library.resultBlocking(object));
      if (directive(object, "adapts")) {
        made.node.calls(this.#callees.reflected);
        this.reflectedBodies.calls(own);
      }
      flow.put(call.results[index], made);
    });
    return callbacks;
  }

  #callBack(
    call: Callable,
    declared: Signature,
    object: library.LibraryFunction,
    stores: CallNode,
  ): CallNode {
    const { flow, hidden } = this.#callees;
    call.signature.params.forEach(({ type }, index) => {
      if (!library.isFunctionType(declared.params[index].type)) return hidden.give(call.params[index], type);
      const passed = flow.callable(signatureOf(type));
      hidden.implement(passed);
      passed.node.calls(stores);
      if (directive(object, "callback")) this.#blocksWhen(passed.node, "always");
      flow.put(call.params[index], passed);
    });
    call.signature.results.forEach(({ type }, index) => hidden.take(call.results[index], type));
    return call.node;
  }

  #callMethods({ node, signature }: Callable, object: library.LibraryFunction, args?: Expr[]): void {
    const names = library.calledMethods(object);
    if (names.length === 0) return;
    if (names.some(library.isReading)) this.readers.push(node);
    const types = library.argumentTypes(signature);
    const isListed = args?.every(({ kind }) => kind !== "expand");
    const given = isListed
      ? args!.map((arg, index) => ({
          type: types[Math.min(index, types.length - 1)],
          concrete: concreteType(arg),
        }))
      : types.map((type) => ({ type, concrete: undefined }));
    for (const name of names) {
      if (library.printsWith(object, name)) {
        for (const { type, concrete } of given) if (isEmptyInterface(type)) this.#print(node, name, concrete);
        continue;
      }
      let isExplained = false;
      for (const { type, concrete } of given) {
        const wanted = isInterface(type)
          ? interfaceMethods(type).find((method) => method.name === name)
          : undefined;
        if (!wanted) continue;
        isExplained = true;
        if (!concrete || !this.#callMethod(node, concrete, name)) node.calls(this.#callees.of(wanted)!.node);
      }
      if (!isExplained || !library.callsOnlyArguments(object))
        node.calls(this.#callees.methodsNamed.of(name));
    }
  }

  /** Says whether the type has the method. */
  #callMethod(node: CallNode, type: Type, name: string): boolean {
    const found = methodSet(type).find(({ method }) => method.name === name);
    const target =
      found && library.canCall(found.method) && this.#callees.method(namedOf(type), found.method);
    if (target) node.calls(target.node);
    return Boolean(target);
  }

  #print(node: CallNode, name: string, printed: Type | undefined): void {
    if (printed?.kind === "basic") return;
    const types = printed && printedTypes(printed);
    if (!types) node.calls(this.#callees.methodsNamed.of(name));
    for (const type of types ?? []) this.#callMethod(node, pointerTo(type), name);
  }
}

/** The type of the value in an interface argument, where the call shows it. */
function concreteType(arg: Expr): Type | undefined {
  const type = arg.kind === "convert" ? arg.operand.type : undefined;
  return type && !isInterface(type) && type.kind !== "typeParam" ? type : undefined;
}
