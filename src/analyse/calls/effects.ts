// What running a node may write.
import type { CallNode } from "../../ir/call-node.ts";
import type { Tree } from "../../ir/program.ts";
import { isLibrary, storageOf } from "../../ir/queries.ts";
import { elemOf } from "../../ir/types.ts";
import type { Usage } from "../../ir/usage.ts";
import { suspends } from "../../ir/go/waits.ts";
import { inspect, type Node } from "../../ir/walk.ts";
import { EVERYWHERE, type Storage } from "../storage.ts";
import type { CallGraph } from "./call-graph.ts";

export class Effects {
  readonly #graph: CallGraph;
  readonly #usage: Usage;
  readonly #storage: Storage;
  /** Other code may run while some is suspended: a goroutine, a pulled iterator, or TypeScript. */
  readonly #interleaves: boolean;
  readonly #writes = new Map<CallNode, bigint>();

  constructor(tree: Tree, graph: CallGraph, usage: Usage, storage: Storage) {
    this.#graph = graph;
    this.#usage = usage;
    this.#storage = storage;
    this.#interleaves =
      tree.concurrent ||
      tree.modules.some((module) => isLibrary(module) || module.source.companion) ||
      graph.library.hasCoroutines;

    const { library, host } = graph;
    this.#writes.set(library.storesAnywhere, EVERYWHERE).set(host.code, EVERYWHERE);
    for (const [node, types] of library.stores)
      this.#writes.set(
        node,
        types.reduce((writes, type) => writes | storage.writesBehind(type), 0n),
      );
    for (const routine of graph.routines) {
      let writes = 0n;
      inspect(routine.body, (node) => {
        if (node.kind === "assign" || node.kind === "builtin") writes |= this.#storesOf(node, false);
      });
      this.#writes.set(graph.ofRoutine(routine), writes);
    }
    this.#propagate();
  }

  /** What running the node itself may write, apart from its operands. */
  writesOf(node: Node, withLocals = false): bigint {
    if (this.#interleaves && suspends(node)) return EVERYWHERE;
    if (node.kind !== "call" && node.kind !== "guard") return this.#storesOf(node, withLocals);
    const runs = this.#graph.of(node);
    return runs ? (this.#writes.get(runs) ?? 0n) : EVERYWHERE;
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
    if (node.name === "push" || node.name === "reslice") return EVERYWHERE;
    if (["append", "appendAll", "appendString", "copy"].includes(node.name)) {
      return storage.writesElements(elemOf(node.args[0].type));
    }
    return node.name === "delete" || node.name === "clear" ? storage.writesBehind(node.args[0].type) : 0n;
  }

  #propagate(): void {
    const pending = new Set(this.#writes.keys());
    for (const node of pending) {
      pending.delete(node);
      const writes = this.#writes.get(node)!;
      for (const caller of writes === 0n ? [] : node.callers) {
        const known = this.#writes.get(caller) ?? 0n;
        const joined = known === 0n ? writes : known | writes;
        if (joined === known) continue;
        this.#writes.set(caller, joined);
        pending.add(caller);
      }
    }
  }
}
