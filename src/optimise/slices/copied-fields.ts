// The fields whose values go to a second struct without being named, because their own struct is copied.
import { type FieldSlot, slotsOf } from "../../analyse/storage.ts";
import type { Type } from "../../check/types.ts";
import { underlying } from "../../check/underlying.ts";
import type { Generics } from "../../ir/generics.ts";
import type { Tree } from "../../ir/program.ts";
import type { Node } from "../../ir/walk.ts";

export class CopiedFields {
  readonly #generics: Generics;
  readonly #types = new Set<Type>();
  readonly #slots = new Set<FieldSlot>();

  /** Collections and generic code may copy whatever they are given. */
  constructor(tree: Tree, generics: Generics) {
    this.#generics = generics;
    for (const type of generics.allArguments()) this.#add(type);
    for (const type of tree.types) {
      const shape = underlying(type);
      if (shape.kind !== "pointer" && "elem" in shape) this.#add(shape.elem);
    }
  }

  has(slot: FieldSlot): boolean {
    return this.#slots.has(slot);
  }

  note(node: Node): void {
    if (node.kind === "copy") this.#add(node.type);
    else if (node.kind === "renew") this.#add(node.variable.type);
    else if (node.kind === "assign" && node.overwrites) this.#add(node.targets[0].type);
    // The library may copy a struct out of an interface, and a conversion builds a new one.
    else if (node.kind === "convert" && !node.printed) this.#add(node.operand.type);
  }

  /** The fields in a value of this type, but not those behind its pointers. */
  #add(type: Type): void {
    if (type.kind === "basic" || this.#types.has(type)) return;
    this.#types.add(type);
    if (type.kind === "typeParam") return this.#generics.instancesOf(type).forEach((each) => this.#add(each));
    const shape = underlying(type);
    if (shape.kind === "array") this.#add(shape.elem);
    if (shape.kind !== "struct") return;
    for (const slot of slotsOf(shape)) this.#slots.add(slot);
    for (const field of shape.fields) this.#add(field.type);
  }
}
