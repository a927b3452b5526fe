// The fields that code can read or write without naming them, as the runtime does when it copies a struct.
import type { Var } from "../../check/objects.ts";
import { isInterface } from "../../check/predicates.ts";
import type { Type } from "../../check/types.ts";
import { underlying } from "../../check/underlying.ts";
import type { Tree } from "../../ir/program.ts";
import { componentsOf, core, originOf } from "../../ir/types.ts";
import { declarationsOf, type Node } from "../../ir/walk.ts";
import type { Generics } from "../../ir/generics.ts";

export class ExposedFields {
  readonly #generics: Generics;
  readonly #types = new Set<Type>();
  readonly #fields = new Set<Var>();

  constructor(generics: Generics) {
    this.#generics = generics;
  }

  has(field: Var): boolean {
    return this.#fields.has(originOf(field));
  }

  /** The fields in a value of this type, but not those behind its pointers. */
  add(type: Type): void {
    if (type.kind === "basic" || this.#types.has(type)) return;
    this.#types.add(type);
    if (type.kind === "typeParam") return this.#generics.instancesOf(type).forEach((each) => this.add(each));
    const shape = underlying(type);
    if (shape.kind === "array") this.add(shape.elem);
    if (shape.kind !== "struct") return;
    for (const field of shape.fields) {
      this.#fields.add(originOf(field));
      this.add(field.type);
    }
  }

  /** A struct in an interface may be copied out by the library, and a converted one goes by other fields. */
  addConversion({ type, operand }: Extract<Node, { kind: "convert" }>): void {
    if (type.kind !== "typeParam" && isInterface(type)) return this.add(operand.type);
    for (const side of [type, operand.type].flatMap((each) => this.#generics.instancesOf(each))) {
      const shape = core(side);
      this.add(shape.kind === "pointer" ? shape.elem : side);
    }
  }

  /** What collections, generic code and functions written in TypeScript are given. */
  addHandedOver(tree: Tree): void {
    for (const type of this.#generics.allArguments()) this.add(type);
    for (const type of tree.types) {
      const shape = underlying(type);
      if (shape.kind !== "pointer" && "elem" in shape) this.add(shape.elem);
    }
    const given = new Set<Type>();
    for (const declaration of declarationsOf(tree)) {
      if (declaration.kind === "function" && !declaration.routine) given.add(declaration.object.type);
    }
    for (const type of given) {
      this.add(type);
      for (const part of type.kind === "named" ? [underlying(type)] : componentsOf(type)) given.add(part);
    }
  }
}
