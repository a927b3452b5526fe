// For each variable, field and result: every value that it is given anywhere in the program.
import type { Type } from "../../check/types.ts";
import type { Expr } from "../../ir/expressions.ts";
import { integerShape } from "../../ir/integer-shapes.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { isBundled } from "../../ir/types.ts";
import type { Facts } from "../facts.ts";
import { type FieldSlot, fieldSlot } from "../storage.ts";
import { UNKNOWN, ZERO } from "./operations.ts";
import { type Value, anyOf } from "./value-graph.ts";

export class Cells {
  readonly #facts: Facts;
  readonly #variables = new Map<Variable, Value>();
  readonly #arguments = new Map<Variable, Value>();
  readonly #declared = new Set<Variable>();
  readonly #fields = new Map<FieldSlot, Value>();
  readonly #results = new Map<Routine, Value[]>();

  constructor(facts: Facts) {
    this.#facts = facts;
  }

  ofVariable(variable: Variable): Value {
    let cell = this.#variables.get(variable);
    if (!cell) {
      this.#variables.set(variable, (cell = anyOf()));
      if (this.#facts.usage.of(variable).addressed) cell.inputs.push(UNKNOWN);
      // It can be read before its initialiser has run.
      if (variable.role === "package")
        cell.inputs.push(this.#facts.exposure.canName(variable.object!) ? UNKNOWN : ZERO);
    }
    return cell;
  }

  /** What callers pass, without what the routine itself assigns to the parameter. */
  ofArguments(param: Variable): Value {
    let cell = this.#arguments.get(param);
    if (!cell) this.#arguments.set(param, (cell = anyOf()));
    return cell;
  }

  ofSlot(slot: FieldSlot): Value {
    let cell = this.#fields.get(slot);
    if (!cell) this.#fields.set(slot, (cell = anyOf(this.#facts.exposure.canSet(slot) ? UNKNOWN : ZERO)));
    return cell;
  }

  /** Absent for an element or the target of a pointer, which may hold anything. */
  ofPlace(place: Expr): Value | undefined {
    if (place.kind === "variable") return this.ofVariable(place.variable);
    if (place.kind !== "field") return undefined;
    return isBundled(place.field) ? undefined : this.ofSlot(fieldSlot(place.operand.type, place.field));
  }

  ofResults(routine: Routine): Value[] {
    let cells = this.#results.get(routine);
    if (!cells) this.#results.set(routine, (cells = routine.signature.results.map(() => anyOf())));
    return cells;
  }

  /** Says that the variable's first value is in sight. */
  declare(variable: Variable): void {
    this.#declared.add(variable);
  }

  /** Once the whole program has been seen. */
  close(): void {
    for (const [variable, cell] of this.#variables)
      if (!this.#declared.has(variable)) cell.inputs.push(UNKNOWN);
  }
}

/** Whether a value of the type is an integer in some instance of its code. */
export function mayBeInteger(type: Type): boolean {
  return type.kind === "typeParam" || integerShape(type) !== undefined;
}
