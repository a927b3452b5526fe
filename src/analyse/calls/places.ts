// Which lock, atomic or other means of synchronization a call works on.
import { isInterface } from "../../check/predicates.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Call } from "../../ir/go/expressions.ts";
import type { Variable } from "../../ir/program.ts";
import { staticCallee } from "../../ir/queries.ts";
import type { Node } from "../../ir/walk.ts";
import { synchronizes } from "../../library/calls.ts";
import { Exposure } from "../exposure.ts";
import { type FieldSlot, fieldSlot } from "../storage.ts";

/** Stands for everything that is reached through a pointer or as an element. */
export const POINTED = { name: "pointed" };

/** A field stands for that field of every struct. */
export type Place = FieldSlot | Variable | typeof POINTED;

export class Places {
  readonly #exposure: Exposure;
  readonly #promoted: ReadonlySet<Place>;
  /** The temporaries that are declared as an address. */
  readonly #temporaries = new Map<Variable, Place>();
  /** How often each place's address is taken for anything but a call that works on it. */
  readonly #otherUses = new Map<Place, number>();

  constructor(exposure: Exposure, promoted: ReadonlySet<Place>) {
    this.#exposure = exposure;
    this.#promoted = promoted;
  }

  /** Its operands must have been visited. */
  visit(node: Node): void {
    if (node.kind === "address" || (node.kind === "variable" && node.variable.role === "temporary"))
      this.#count(node, 1);
    else if (node.kind === "call") this.#count(operatedOn(node), -1);
    else if (node.kind === "assign") this.#forget(node.targets);
    else if (node.kind === "declare" && node.variables.length === 1) {
      const [[variable], [value]] = [node.variables, node.values];
      if (variable?.role !== "temporary" || value?.kind !== "address" || isInterface(variable.type)) return;
      this.#temporaries.set(variable, this.#pointedBy(value));
      this.#count(value, -1);
    }
  }

  /** As a target, the temporary has been counted as a use, so its place is now one that pointers reach. */
  #forget(targets: Expr[]): void {
    for (const target of targets) if (target.kind === "variable") this.#temporaries.delete(target.variable);
  }

  #count(pointer: Expr | undefined, change: number): void {
    const place = pointer ? this.#pointedBy(pointer) : POINTED;
    if (place !== POINTED) this.#otherUses.set(place, (this.#otherUses.get(place) ?? 0) + change);
  }

  #pointedBy(pointer: Expr): Place {
    if (pointer.kind === "variable") return this.#temporaries.get(pointer.variable) ?? POINTED;
    const place = pointer.kind === "address" ? pointer.operand : undefined;
    if (place?.kind === "field") return fieldSlot(place.operand.type, place.field);
    return place?.kind === "variable" ? place.variable : POINTED;
  }

  /** As the call names it. */
  of(call: Call): Place {
    const pointer = operatedOn(call);
    return pointer ? this.#pointedBy(pointer) : POINTED;
  }

  /** Equal for any two places that may be the same storage. */
  classOf(place: Place): Place {
    const isExposed = this.#promoted.has(place) || this.#exposure.canPointTo(place as FieldSlot);
    return isExposed || this.#otherUses.get(place) !== 0 ? POINTED : place;
  }
}

export function operatedOn({ callee, args }: Call): Expr | undefined {
  const object = staticCallee(callee);
  if (!object || !synchronizes(object)) return undefined;
  return callee.kind === "method" ? callee.receiver : args[0];
}
