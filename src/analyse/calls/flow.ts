// Where function values go. Each variable, field, parameter and result that may hold one has a cell, with the functions
// that may be in it. A slice, array, map, channel or pointer stands for what is in it, so it shares its cell both ways.
// A struct holds nothing itself: all structs share one cell for each field.
import type { Signature, Type } from "../../check/types.ts";
import { CallNode } from "../../ir/call-node.ts";
import type { Generics } from "../../ir/generics.ts";
import { componentsOf, core, signatureOf } from "../../ir/types.ts";
import { mayStandFor } from "./signatures.ts";

export class Cell {
  readonly values = new Set<Callable>();
  readonly next = new Set<Cell>();
  readonly watchers: ((value: Callable) => void)[] = [];
}

/** A function, or a call: each has a cell for those of its parameters and results that may hold functions. */
export interface Callable {
  node: CallNode;
  signature: Signature;
  params: (Cell | undefined)[];
  results: (Cell | undefined)[];
}

const NONE: never[] = [];
const CONTAINERS = new Set(["pointer", "slice", "array", "map", "chan"]);

export class Flow {
  readonly #generics: Generics;
  readonly #held = new Map<Type, Signature[]>();
  readonly #pending: [Cell, Callable][] = [];

  constructor(generics: Generics) {
    this.#generics = generics;
  }

  /** The types of the functions that a value may hold, other than in a struct or an interface. */
  heldSignatures(type: Type): Signature[] {
    if (type.kind === "basic") return NONE;
    let held = this.#held.get(type);
    if (!held) {
      held = [];
      const parts = new Set<Type>([type]);
      for (const part of parts) {
        const shape = core(part);
        if (shape.kind === "signature") held.push(shape);
        else if (shape.kind === "typeParam")
          for (const instance of this.#generics.instancesOf(shape)) parts.add(instance);
        else if (CONTAINERS.has(shape.kind)) for (const inner of componentsOf(shape)) parts.add(inner);
      }
      this.#held.set(type, held);
    }
    return held;
  }

  holdsFunctions(type: Type): boolean {
    return this.heldSignatures(type).length > 0;
  }

  cellFor(type: Type): Cell | undefined {
    return this.holdsFunctions(type) ? new Cell() : undefined;
  }

  callable(signature: Signature, node = new CallNode()): Callable {
    const [params, results] = [signature.params, signature.results].map((list) =>
      list.map(({ type }) => this.cellFor(type)),
    );
    return { node, signature, params, results };
  }

  put(cell: Cell | undefined, value: Callable): void {
    if (cell && !cell.values.has(value)) this.#pending.push([cell, value]);
  }

  /** For each function that is or will be in the cell. */
  watch(cell: Cell | undefined, watcher: (value: Callable) => void): void {
    cell?.watchers.push(watcher);
    for (const value of cell?.values ?? NONE) watcher(value);
  }

  /** A value of the type goes from one cell to the other. */
  move(from: Cell | undefined, to: Cell | undefined, type: Type): void {
    if (!from || !to || from === to) return;
    this.#join(from, to);
    if (isShared(type)) this.#join(to, from);
  }

  #join(from: Cell, to: Cell): void {
    if (from.next.has(to)) return;
    from.next.add(to);
    for (const value of from.values) this.put(to, value);
  }

  /** The call may run the function. */
  connect(call: Callable, target: Callable): void {
    call.node.calls(target.node);
    this.pass(call, target);
  }

  /** Only hands over the arguments and the results. */
  pass(call: Callable, target: Callable): void {
    const { params, results } = call.signature;
    call.params.forEach((cell, index) => this.move(cell, target.params[index], params[index].type));
    call.results.forEach((cell, index) => this.move(target.results[index], cell, results[index].type));
  }

  /** The call may run whatever is in the cell. */
  callThrough(call: Callable, cell: Cell | undefined): void {
    this.watch(cell, (target) => {
      if (mayStandFor(target.signature, call.signature)) this.connect(call, target);
    });
  }

  /** A new call of whatever is in the cell. */
  callOf(cell: Cell | undefined, type: Type): Callable {
    const call = this.callable(signatureOf(type));
    this.callThrough(call, cell);
    return call;
  }

  solve(): void {
    for (let item = this.#pending.pop(); item; item = this.#pending.pop()) {
      const [cell, value] = item;
      if (cell.values.has(value)) continue;
      cell.values.add(value);
      for (const next of cell.next) this.put(next, value);
      for (const watcher of cell.watchers) watcher(value);
    }
  }
}

/** Whether whoever gets a value that holds functions can store others where the giver will find them. */
export function isShared(type: Type): boolean {
  return core(type).kind !== "signature";
}
