// Marks every place that may have to wait, by the simplest safe rule. All function values count as one, and so do all
// methods of one name. Every lock waits, and where there are goroutines every loop that may poll lets them run.
import { methodSet } from "../check/method-set.ts";
import type { Func } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import { underlying } from "../check/underlying.ts";
import { CallNode, withCallers } from "../ir/call-node.ts";
import type { Expr } from "../ir/expressions.ts";
import { Memo } from "../ir/memo.ts";
import type { Routine, Tree, Variable } from "../ir/program.ts";
import { isProgram } from "../ir/queries.ts";
import type { For } from "../ir/statements.ts";
import { componentsOf, isAbstract, isBundled, isExported, originOf, pointerTo } from "../ir/types.ts";
import { pollsChannel, waitsOnChannel } from "../ir/go/waits.ts";
import { allRoutines, contains, inspect, type Node } from "../ir/walk.ts";
import * as library from "../library/calls.ts";
import { directive } from "../library/directives.ts";

export function markWaits({ tree }: { tree: Tree }): void {
  const spawns = [...tree.usedFunctions].some((object) => directive(object, "spawns"));
  tree.concurrent = spawns || tree.usedBuiltins.has("go");
  const graph = new PlainGraph(tree);
  const isIn = (nodes: Set<CallNode>, code: Node): boolean => nodes.has(graph.nodeOf(code)!);

  const polling = withCallers([graph.poll]);
  for (const [loop, routine] of tree.concurrent ? graph.loops : []) {
    loop.spins = contains(loop, (code) => isIn(polling, code));
    if (loop.spins) routine.calls(graph.wait);
  }

  const blocking = withCallers([graph.wait]);
  for (const routine of allRoutines(tree)) {
    routine.async = blocking.has(graph.own.of(routine));
    if (!routine.async) continue;
    inspect(routine.body, (code) => {
      if (code.kind === "call" || code.kind === "guard") code.waits = isIn(blocking, code);
    });
  }
  const valuesBlock = blocking.has(graph.values);
  const names = new Set([...graph.methods].filter(([, node]) => blocking.has(node)).map(([name]) => name));
  tree.awaitable = { signature: () => valuesBlock, method: ({ name }) => names.has(name) };
}

class PlainGraph {
  readonly wait = new CallNode();
  readonly poll = new CallNode();
  /** Whatever may be behind a function value. */
  readonly values = new CallNode();
  readonly methods = new Memo<string, CallNode>(() => new CallNode());
  /** For a routine, or for a stack of deferred calls. */
  readonly own = new Memo<Routine | Variable, CallNode>(() => new CallNode());
  readonly loops = new Map<For, CallNode>();
  readonly #tree: Tree;
  readonly #library = new Memo<library.LibraryFunction, CallNode>(
    () => new CallNode(),
    (node, object) => this.#describe(node, object),
  );
  /** Every type that a value may have. */
  readonly #types: Set<Type>;
  /** Blocks if there is a channel for reflection to wait on. */
  readonly #channels = new CallNode();

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#types = new Set(tree.types);
    for (const routine of allRoutines(tree)) this.#scan(routine);
    // The set grows as methods are described.
    for (const type of this.#types) this.#scanType(type);
  }

  /** What the code itself runs, apart from its operands. */
  nodeOf(code: Node): CallNode | undefined {
    if (code.kind === "call") return this.#behind(code.callee);
    if (code.kind === "guard") return this.own.of(code.stack);
    return waitsOnChannel(code) ? this.wait : pollsChannel(code) ? this.poll : undefined;
  }

  #behind(callee: Expr): CallNode {
    if (callee.kind === "closure") return this.own.of(callee.routine);
    return callee.kind === "function" || callee.kind === "method" ? this.#named(callee.object) : this.values;
  }

  #named(object: Func): CallNode {
    const routine = this.#tree.routines.get(originOf(object));
    if (routine) return this.own.of(routine);
    return isAbstract(object) ? this.methods.of(object.name) : this.#library.of(originOf(object));
  }

  #scan(routine: Routine): void {
    const own = this.own.of(routine);
    const method = routine.receiver && (routine.object ?? routine.promoted);
    if (method) this.#addMethod(method, own);
    // It is visited straight after the call or the statement that runs it.
    let run: Expr | undefined;
    inspect(routine.body, (code) => {
      const node = this.nodeOf(code);
      if (node) own.calls(node);
      if (code.kind === "call") run = code.callee;
      else if (code.kind === "for") this.loops.set(code, own);
      else if (code.kind === "schedule") {
        run = code.closure;
        if (code.stack) this.own.of(code.stack).calls(this.#behind(run));
      } else if (code.kind === "closure" || code.kind === "function") {
        if (code !== run) this.values.calls(this.#behind(code));
      } else if (code.kind === "variable" && isBundled(code.variable.object)) {
        const { object } = code.variable;
        for (const type of library.madeTypes(object!)) this.#types.add(type);
        if (object?.kind === "var" && library.isFunctionType(object.type))
          this.values.calls(this.#library.of(object));
      }
    });
  }

  #addMethod(method: Func, node: CallNode): void {
    this.methods.of(method.name).calls(node);
    if (this.#tree.reflects && isExported(method)) this.values.calls(node);
  }

  #scanType(type: Type): void {
    for (const part of [underlying(type), ...componentsOf(type)])
      this.#types.add(part.kind === "named" ? part.origin : part);
    if (type.kind === "chan") this.#channels.calls(this.wait);
    if (type.kind !== "named" || !isBundled(type.object)) return;
    for (const { method } of methodSet(pointerTo(type.origin))) {
      if (isAbstract(method) || !(this.#tree.reflects || this.#tree.dynamicMethods.has(method.name)))
        continue;
      this.#addMethod(method, this.#named(method));
      if (this.#tree.reflects) this.#types.add(originOf(method).type);
    }
  }

  #describe(node: CallNode, object: library.LibraryFunction): void {
    const { params, results } = library.declaredSignature(object);
    const takesFunction = params.some(({ type }) => library.isFunctionType(type));
    this.#blocksWhen(node, library.blockingOf(object));
    if (directive(object, "polls")) node.calls(this.poll);
    for (const name of library.calledMethods(object)) node.calls(this.methods.of(name));
    const callsKept = library.callsAnything(object) || library.calledFunctions(object).length > 0;
    if (callsKept || (takesFunction && !directive(object, "keeps"))) node.calls(this.values);

    for (const type of library.madeTypes(object)) this.#types.add(type);
    if (object.kind === "func" && library.makesChannels(object)) this.#channels.calls(this.wait);
    if (results.some(({ type }) => library.isFunctionType(type)))
      this.#blocksWhen(this.values, library.resultBlocking(object));
    if (directive(object, "callback")) this.values.calls(this.wait);
  }

  #blocksWhen(node: CallNode, when: library.Blocking | undefined): void {
    const { concurrent, modules } = this.#tree;
    if (when === "channels") node.calls(this.#channels);
    else if (when === "always" || (when === "concurrent" && concurrent && modules.some(isProgram)))
      node.calls(this.wait);
  }
}
