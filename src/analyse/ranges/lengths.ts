// Which types keep to the limit on lengths.
import type { Type } from "../../check/types.ts";
import type { Generics } from "../../ir/generics.ts";
import { core, possibleShapes } from "../../ir/types.ts";
import { MAX_LENGTH } from "./limits.ts";

export class Lengths {
  readonly #generics: Generics;
  readonly #mayBeEmpty = new Map<Type, boolean>();

  constructor(generics: Generics) {
    this.#generics = generics;
  }

  /** False for a list whose elements may take no memory, and for a channel, whose capacity is only a number. */
  isLimited(type: Type): boolean {
    return (possibleShapes(type) ?? []).every((shape) => {
      if (shape.kind === "pointer")
        return (
          shape.elem.kind === "typeParam" || core(shape.elem).kind !== "array" || this.isLimited(shape.elem)
        );
      if (shape.kind === "array") return shape.length <= MAX_LENGTH;
      return shape.kind === "slice" ? !this.#takesNoMemory(shape.elem) : shape.kind !== "chan";
    });
  }

  #takesNoMemory(type: Type): boolean {
    let answer = this.#mayBeEmpty.get(type);
    if (answer === undefined) {
      // Only generic code that instantiates itself comes back here.
      this.#mayBeEmpty.set(type, true);
      this.#mayBeEmpty.set(type, (answer = this.#measure(type)));
    }
    return answer;
  }

  #measure(type: Type): boolean {
    if (type.kind === "typeParam")
      return this.#generics.instancesOf(type).some((instance) => this.#takesNoMemory(instance));
    const shape = core(type);
    if (shape.kind === "array") return shape.length === 0 || this.#takesNoMemory(shape.elem);
    return shape.kind === "struct" && shape.fields.every((field) => this.#takesNoMemory(field.type));
  }
}
