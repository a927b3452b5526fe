// Sorts memory into classes that may overlap, one bit each, so that reads and writes are sets.
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import { classOf, core, elemOf, isBundled, originOf } from "../ir/types.ts";
import type { Generics } from "../ir/generics.ts";
import type { Usage } from "../ir/usage.ts";

export const EVERYWHERE = -1n;
/** Beyond this, classes share bits, which only costs precision. */
const MAX_BITS = 4096;

export class Locations {
  readonly #usage: Usage;
  readonly #generics: Generics;
  readonly #bits = new Map<object | string, bigint>();
  readonly #inside = new Map<Type, bigint>();

  constructor(usage: Usage, generics: Generics) {
    this.#usage = usage;
    this.#generics = generics;
  }

  #bit(key: object | string): bigint {
    if (!this.#bits.has(key)) this.#bits.set(key, 1n << BigInt(this.#bits.size % MAX_BITS));
    return this.#bits.get(key)!;
  }

  #byShape(family: string, type: Type): bigint {
    const instances = this.#generics.instancesOf(type);
    return (instances.length > 0 ? instances : [type]).reduce((bits, instance) => {
      const shape = core(instance);
      return bits | this.#bit(`${family} ${shape.kind === "basic" ? shape.basic : shape.kind}`);
    }, 0n);
  }

  /** The fields and elements of a struct or array, at any depth. */
  inside(type: Type): bigint {
    let bits = this.#inside.get(type);
    if (bits === undefined) {
      this.#inside.set(type, 0n);
      bits = this.#collectInside(type);
      this.#inside.set(type, bits);
    }
    return bits;
  }

  #collectInside(type: Type): bigint {
    const shape = core(type);
    if (shape.kind === "array") return this.elements(shape.elem);
    if (shape.kind === "typeParam") {
      return this.#generics.instancesOf(shape).reduce((bits, instance) => bits | this.inside(instance), 0n);
    }
    if (shape.kind !== "struct") return 0n;
    const named = classOf(type)?.origin;
    const hidden = named && isBundled(named.object) ? this.#bit(named) : 0n;
    return shape.fields.reduce((bits, field) => bits | this.#field(field) | this.inside(field.type), hidden);
  }

  #field(field: Extract<Expr, { kind: "field" }>["field"]): bigint {
    // Distinct struct types can share storage through pointer conversion, but then share their field names.
    const pointed = this.#usage.addressedFields.has(originOf(field)) ? this.pointed(field.type) : 0n;
    return this.#bit(`field ${field.name}`) | pointed;
  }

  elements(elem: Type): bigint {
    const pointed = this.#usage.addressesElements ? this.pointed(elem) : 0n;
    return this.#byShape("element", elem) | pointed | this.inside(elem);
  }

  entries(map: Type): bigint {
    return core(map).kind === "map" ? this.#byShape("entry", elemOf(map)) : EVERYWHERE;
  }

  /** What a pointer to the type may point to. */
  pointed(type: Type): bigint {
    const { kind } = core(type);
    return kind === "struct" || kind === "array"
      ? this.inside(type)
      : this.#byShape("pointed", type) | this.inside(type);
  }

  /** Where a place is, whole. Variables that only their own routine changes are in no class. */
  of(place: Expr): bigint {
    switch (place.kind) {
      case "variable": {
        const { variable, type } = place;
        if (!this.#usage.isShared(variable)) return 0n;
        return (
          this.#bit(variable) | (this.#usage.of(variable).addressed ? this.pointed(type) : this.inside(type))
        );
      }
      case "field":
        return this.#field(place.field) | this.inside(place.type);
      case "index":
        return core(place.operand.type).kind === "basic" ? 0n : this.elements(place.type);
      case "mapIndex":
        return this.entries(place.operand.type);
      case "deref":
        return this.pointed(place.type);
      default:
        return 0n;
    }
  }

  /** What can be changed through a value that a function is given, without following further pointers. */
  behind(type: Type): bigint {
    const shape = core(type);
    if (shape.kind === "slice") return this.elements(shape.elem);
    if (shape.kind === "map") return this.entries(shape);
    return shape.kind === "pointer" ? this.pointed(shape.elem) : 0n;
  }
}
