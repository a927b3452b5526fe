// Somewhere that functions cannot be followed. What goes in may come out wherever its signature fits.
import type { Signature, Type } from "../../check/types.ts";
import { CallNode } from "../../ir/call-node.ts";
import type { Generics } from "../../ir/generics.ts";
import { type Callable, type Cell, type Flow, isShared } from "./flow.ts";
import { matchingPairs, signatureKey } from "./signatures.ts";

export class Outside {
  /** Runs every function that went in. */
  readonly all = new CallNode();
  /** What a function of any signature that comes out may run. */
  readonly others = new CallNode();
  readonly escaped = new Set<Callable>();
  readonly #flow: Flow;
  readonly #pools = new Map<string, Callable>();
  readonly #drained = new Set<Cell>();

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  /** Stands for any function of the signature that comes out. */
  pool(signature: Signature): Callable {
    const key = signatureKey(signature);
    let pool = this.#pools.get(key);
    if (!pool) {
      this.#pools.set(key, (pool = this.#flow.callable(signature)));
      pool.node.calls(this.others);
      this.implement(pool);
    }
    return pool;
  }

  /** The value in the cell goes in. */
  take(cell: Cell | undefined, type: Type): void {
    this.#drain(cell);
    if (isShared(type)) this.#fill(cell, type);
  }

  /** The value in the cell comes out. */
  give(cell: Cell | undefined, type: Type): void {
    this.#fill(cell, type);
    if (isShared(type)) this.#drain(cell);
  }

  /** Code outside may read and change what is in the cell. */
  share(cell: Cell | undefined, type: Type): void {
    this.#drain(cell);
    this.#fill(cell, type);
  }

  /** Code outside may call it. */
  call({ signature, params, results }: Callable): void {
    params.forEach((cell, index) => this.give(cell, signature.params[index].type));
    results.forEach((cell, index) => this.take(cell, signature.results[index].type));
  }

  /** Its code may be outside. */
  implement({ signature, params, results }: Callable): void {
    params.forEach((cell, index) => this.take(cell, signature.params[index].type));
    results.forEach((cell, index) => this.give(cell, signature.results[index].type));
  }

  add(value: Callable): void {
    if (this.escaped.has(value)) return;
    this.escaped.add(value);
    const pool = this.pool(value.signature);
    if (pool === value) return;
    pool.node.calls(value.node);
    this.all.calls(value.node);
    this.call(value);
  }

  /** Once the flow is solved. */
  joinGenericPools(generics: Generics): void {
    for (const [a, b] of matchingPairs([...this.#pools.values()], generics)) {
      a.node.calls(b.node);
      b.node.calls(a.node);
    }
  }

  #fill(cell: Cell | undefined, type: Type): void {
    if (cell)
      for (const signature of this.#flow.heldSignatures(type)) this.#flow.put(cell, this.pool(signature));
  }

  #drain(cell: Cell | undefined): void {
    if (!cell || this.#drained.has(cell)) return;
    this.#drained.add(cell);
    this.#flow.watch(cell, (value) => this.add(value));
  }
}
