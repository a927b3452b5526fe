// What may block and what may be written, for every routine and call of the program.
import type { Func } from "../../check/objects.ts";
import { isInterface } from "../../check/predicates.ts";
import type { Type } from "../../check/types.ts";
import type { Call, Expr } from "../../ir/expressions.ts";
import type { Generics } from "../../ir/generics.ts";
import type { Effects, Routine, Tree, Variable } from "../../ir/program.ts";
import { isLibrary, isProgram, qualifiedName, staticCallee, storageOf } from "../../ir/queries.ts";
import { core, elemOf, isAbstract, isBundled, isExported, originOf, signatureOf } from "../../ir/types.ts";
import type { Usage } from "../../ir/usage.ts";
import { allRoutines, inspect, inspectDeep, type Node, routinesOf } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import { EVERYWHERE, type Storage } from "../storage.ts";
import { Dispatch } from "./dispatch.ts";
import { EffectGraph, type EffectNode } from "./effect-graph.ts";
import { describeForeign, type ForeignContext, keepsArguments, noteMadeTypes } from "./foreign-effects.ts";
import { acquiresLock, Locks } from "./locks.ts";
import { maySpin } from "./spinning-loops.ts";

export class EffectAnalysis {
  readonly dispatch: Dispatch;
  /** The program has goroutines or timers. */
  readonly concurrent: boolean;
  /** Other code may run while some is suspended. */
  readonly #interleaves: boolean;
  readonly #tree: Tree;
  readonly #usage: Usage;
  readonly #storage: Storage;
  readonly #graph = new EffectGraph();
  readonly #blocking = this.#graph.add();
  readonly #polling = this.#graph.add();
  readonly #foreign: ForeignContext;
  readonly #bound: Map<Variable, Expr[]>;
  readonly #foreignNodes = new Map<Func, EffectNode>();
  /** Function values whose every call is in sight. */
  readonly #contained = new Set<Expr>();

  constructor(tree: Tree, usage: Usage, generics: Generics, storage: Storage, bound: Map<Variable, Expr[]>) {
    this.#tree = tree;
    this.#usage = usage;
    this.#storage = storage;
    this.#blocking.blocks = true;
    this.#polling.polls = true;
    const routines = allRoutines(tree);
    const used = [...tree.usedFunctions];
    this.concurrent = tree.usedBuiltins.has("go") || used.some((object) => directive(object, "spawns"));
    this.#interleaves = this.concurrent || used.some((object) => directive(object, "callback"));
    const methodEffects = (method: Func): EffectNode | undefined => this.#functionEffects(method);
    this.dispatch = new Dispatch(tree.types, this.#graph, generics, methodEffects);
    this.#foreign = {
      graph: this.#graph,
      dispatch: this.dispatch,
      storage,
      concurrentProgram: this.concurrent && tree.modules.some(isProgram),
      methodEffects,
      valueEffects: (value) => this.#valueEffects(value),
    };
    this.#bound = bound;
    for (const value of [...this.#bound.values()].flat()) this.#contained.add(value);

    for (const routine of routines) this.#scan(routine);
    this.#noteLiveTypes(generics);
    this.#noteReflection(routines);
    const usesLocks = used.some((object) => object.pkg?.path === "sync");
    if (usesLocks) this.#notePollingLocks();
    this.dispatch.link(
      (method) => tree.dynamicMethods.has(method.name) || (tree.reflects && isExported(method)),
    );
    this.#graph.propagate();
    if (this.concurrent) this.#findSpinningLoops();
    if (usesLocks && (this.concurrent || !tree.modules.some(isProgram))) this.#findBlockingLocks(routines);
    this.#graph.propagate();

    for (const routine of routines) routine.async = this.#graph.nodeFor(routine).blocks;
    for (const variable of this.#bound.keys()) variable.blocks = this.#graph.nodeFor(variable).blocks;
  }

  /** Whether any call on a stack of deferred calls may block. */
  deferredCallsBlock(stack: Variable): boolean {
    return this.#graph.nodeFor(stack).blocks;
  }

  /** Whether a function or concrete method may block when it is called through a value or an interface. */
  functionBlocks(object: Func): boolean {
    const origin = originOf(object);
    if (isAbstract(origin)) return this.dispatch.methodBlocks(origin);
    return this.#tree.routines.get(origin)?.async ?? false;
  }

  /** What running the node itself may write, apart from its operands. Others may run while it is suspended. */
  writesOf(node: Node, withLocals = false): bigint {
    const effects: Effects | undefined = this.#effectsOf(node);
    if (effects?.blocks && this.#interleaves) return EVERYWHERE;
    return (effects?.writes ?? 0n) | this.#storesOf(node, withLocals);
  }

  #storesOf(node: Node, withLocals: boolean): bigint {
    const storage = this.#storage;
    if (node.kind === "assign") {
      return node.targets.reduce((writes, target) => {
        const variable = withLocals ? undefined : storageOf(target);
        return variable && !this.#usage.isShared(variable) ? writes : writes | storage.writes(target);
      }, 0n);
    }
    if (node.kind !== "builtin") return 0n;
    if (["append", "appendAll", "appendString", "copy"].includes(node.name)) {
      return storage.writesElements(elemOf(node.args[0].type));
    }
    return node.name === "delete" || node.name === "clear" ? storage.writesBehind(node.args[0].type) : 0n;
  }

  #effectsOf(node: Node): EffectNode | undefined {
    switch (node.kind) {
      case "call":
        return node.effects as EffectNode | undefined;
      case "receive":
        return this.#blocking;
      case "choose":
        return node.waits ? this.#blocking : this.#polling;
      case "builtin":
        if (node.name === "send") return this.#blocking;
        return node.name === "len" && core(node.args[0].type).kind === "chan" ? this.#polling : undefined;
      case "forOf":
        return node.draws === "received" ? this.#blocking : undefined;
      case "for":
        return node.spins ? this.#blocking : undefined;
      case "guard":
        return this.#graph.nodeFor(node.stack);
      default:
        return undefined;
    }
  }

  #scan(routine: Routine): void {
    const own = this.#graph.nodeFor(routine);
    inspect(routine.body, (node) => {
      if (node.kind === "call") node.effects = this.#callEffects(node);
      else if (node.kind === "schedule") {
        this.#contained.add(node.closure);
        if (node.stack) this.#graph.nodeFor(node.stack).includes(this.#graph.nodeFor(node.closure.routine));
      } else if (node.kind === "closure" || node.kind === "function") {
        if (!this.#contained.has(node))
          this.dispatch.functionValues(signatureOf(node.type)).includes(this.#valueEffects(node));
      } else if (node.kind === "convert" && isInterface(node.type))
        this.dispatch.entersInterface(node.operand.type);
      else if (node.kind === "variable" && node.variable.object)
        noteMadeTypes(this.dispatch, node.variable.object);
      const effects = this.#effectsOf(node);
      if (effects) own.includes(effects);
      own.writes |= this.#storesOf(node, false);
    });
  }

  #callEffects(call: Call): EffectNode {
    const { callee } = call;
    this.#contained.add(callee);
    if (callee.kind !== "function" && callee.kind !== "method") return this.#valueEffects(callee);
    const object = staticCallee(callee);
    if (!object || this.#tree.routines.has(object)) return this.#functionEffects(callee.object)!;

    const site = this.#graph.add();
    if (acquiresLock(call)) return site;
    const args = call.args.some((arg) => arg.kind === "expand") ? undefined : call.args;
    describeForeign(this.#foreign, site, { object, signature: signatureOf(callee.type), args });
    call.args.forEach((arg, index) => {
      const isCallback = core(object.type.params[index]?.type ?? arg.type).kind === "signature";
      if (isCallback && !keepsArguments(object))
        this.#contained.add(arg.kind === "convert" ? arg.operand : arg);
    });
    return site;
  }

  /** Absent for a method that nothing can call. */
  #functionEffects(object: Func): EffectNode | undefined {
    const origin = originOf(object);
    const routine = this.#tree.routines.get(origin);
    if (routine) return this.#graph.nodeFor(routine);

    const isDynamic = isAbstract(origin);
    if (!isDynamic && origin.type.receiver && !isBundled(origin)) return undefined;

    let node = this.#foreignNodes.get(object);
    if (!node) {
      node = isDynamic ? this.dispatch.interfaceMethod(origin) : this.#graph.add();
      this.#foreignNodes.set(object, node);
      if (!isDynamic) describeForeign(this.#foreign, node, { object, signature: object.type });
      else if (isBundled(origin)) node.blocks = alwaysBlocks(this.dispatch.interfaceOf(origin));
    }
    return node;
  }

  #valueEffects(value: Expr): EffectNode {
    if (value.kind === "closure") return this.#graph.nodeFor(value.routine);
    if (value.kind === "function") return this.#functionEffects(value.object)!;
    if (value.kind === "convert" && core(value.operand.type).kind === "signature")
      return this.#valueEffects(value.operand);
    if (value.kind === "zero") return this.#graph.add();
    const literals = value.kind === "variable" && this.#bound.get(value.variable);
    if (!literals) return this.dispatch.functionValues(signatureOf(value.type));
    return this.#graph.nodeFor(value.variable, (node) => {
      for (const literal of literals) node.includes(this.#valueEffects(literal));
    });
  }

  #noteLiveTypes(generics: Generics): void {
    for (const type of generics.allArguments()) this.dispatch.entersInterface(type);
    for (const { declarations } of this.#tree.modules.filter(isLibrary)) {
      for (const declaration of declarations) {
        if (declaration.kind === "type" && isExported(declaration.object))
          this.dispatch.entersInterface(declaration.object.type);
      }
    }
  }

  /** Reflection makes function values of any signature, out of methods and out of the argument of `MakeFunc`. */
  #noteReflection(routines: Routine[]): void {
    for (const routine of routines) {
      if (this.#tree.reflects && routine.receiver && routine.object && isExported(routine.object)) {
        this.dispatch.functionValues(routine.signature).includes(this.#graph.nodeFor(routine));
      }
    }
    for (const { pkg, name, type } of this.#tree.usedFunctions) {
      if (pkg?.path !== "reflect") continue;
      if (/^Seq2?$/.test(name)) {
        const [body] = signatureOf(type.results[0].type).params;
        this.dispatch.reflectedYield.includes(this.dispatch.functionValues(signatureOf(body.type)));
      } else if (name === "MakeFunc") {
        this.dispatch.anySignature.includes(this.dispatch.functionValues(signatureOf(type.params[1].type)));
      }
    }
  }

  #findSpinningLoops(): void {
    const polls = (node: Node): boolean => this.#effectsOf(node)?.polls ?? false;
    for (const routine of allRoutines(this.#tree)) {
      inspect(routine.body, (node) => {
        if (node.kind !== "for" || !maySpin(node, polls)) return;
        node.spins = true;
        this.#graph.nodeFor(routine).blocks = true;
      });
    }
  }

  /** A program may wait by reading under a lock again and again. Its dependencies are trusted to do better. */
  #notePollingLocks(): void {
    const own = this.#tree.modules.filter(({ source }) => source.role === "root");
    inspectDeep(
      own.flatMap((module) => module.declarations.flatMap(routinesOf)).flatMap(({ body }) => body),
      (node) => {
        if (node.kind === "call" && acquiresLock(node)) node.effects!.polls = true;
      },
    );
  }

  #findBlockingLocks(routines: Routine[]): void {
    const locks = new Locks(this.#graph);
    for (const routine of routines) locks.scan(routine, (node) => this.#effectsOf(node));
    const makesCondition = [...this.#tree.usedFunctions].some(
      (object) => qualifiedName(object) === "sync.NewCond",
    );
    if (this.dispatch.callsMethodNamed("Lock") || makesCondition) {
      locks.assumeSharedLocksBlock();
    }
  }
}

/** A bundled interface can say that the library's own implementations block. */
function alwaysBlocks(declaring: Type | undefined): boolean {
  return declaring?.kind === "named" && directive(declaring.object, "blocks")?.length === 0;
}
