// The one answer to "are these the same storage?". Memory is sorted into classes, one bit each. A read may see a write
// only if their sets meet.
//
// Any field or element may have a pointer to it, whoever made that pointer. So a store into one also counts as a store
// to "something that a pointer of this shape may read", and the other way round. Two fields still do not meet.
//
// Through `unsafe.Pointer`, a field, an element or a pointer of any type that it can reach may be a view of any other.
import type { Var } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Generics } from "../ir/generics.ts";
import type { Tree } from "../ir/program.ts";
import {
  classOf,
  componentsOf,
  core,
  fieldsOf,
  isAggregate,
  isBundled,
  isExported,
  isString,
  possibleShapes,
} from "../ir/types.ts";
import { Usage } from "../ir/usage.ts";

export const EVERYWHERE = -1n;

/** A field, under every spelling of its struct. Compared by identity. */
export interface FieldSlot {
  readonly name: string;
}

const slotsByLayout = new Map<string, FieldSlot[]>();
const slotsByStruct = new WeakMap<Type, FieldSlot[]>();

/** Two struct types can be views of one value only if their fields have the same names, in the same order. */
export function slotsOf(struct: Type): readonly FieldSlot[] {
  const shape = core(struct);
  let slots = slotsByStruct.get(shape);
  if (!slots) {
    const fields = fieldsOf(shape);
    const layout = fields
      .map((field) => (isExported(field) ? field.name : `${field.pkg?.path}.${field.name}`))
      .join();
    slots = slotsByLayout.get(layout) ?? fields.map(({ name }) => ({ name }));
    slotsByLayout.set(layout, slots);
    slotsByStruct.set(shape, slots);
  }
  return slots;
}

export function fieldSlot(struct: Type, field: Var): FieldSlot {
  const fields = fieldsOf(struct);
  const index = fields.indexOf(field);
  return slotsOf(struct)[index >= 0 ? index : fields.findIndex(({ name }) => name === field.name)];
}

/** A pointer conversion keeps the shape of what is pointed to. */
const SHAPES =
  `bool string int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 uintptr float32 float64 complex64
  complex128 unsafe.Pointer pointer slice map chan signature interface struct array`.split(/\s+/);
const SHAPE_BITS = new Map(SHAPES.map((shape, index) => [shape, 1n << BigInt(index)]));
const ANY_SHAPE = (1n << BigInt(SHAPES.length)) - 1n;

/** Each of these has a bit for every shape. */
const [ELEMENT, ENTRY, STORED_BY_POINTER, STORED_DIRECTLY] = [0, 1, 2, 3].map((family) =>
  BigInt(family * SHAPES.length),
);
const FIRST_FREE_BIT = 4 * SHAPES.length;
/** Beyond this, classes share bits, which only costs precision. */
const MAX_BITS = 4096;

function shapeBits(type: Type): bigint {
  const shape = core(type);
  return SHAPE_BITS.get(shape.kind === "basic" ? shape.basic : shape.kind) ?? ANY_SHAPE;
}

type Access = "read" | "write";

function byPointer(shapes: bigint, access: Access): bigint {
  return (shapes << STORED_BY_POINTER) | (access === "read" ? shapes << STORED_DIRECTLY : 0n);
}

export class Storage {
  readonly #usage: Usage;
  readonly #generics: Generics;
  /** `unsafe.Slice` can make a slice of anything that has a pointer. */
  readonly #slicesPointers: boolean;
  /** The shapes and the fields that `unsafe.Pointer` can reach. */
  #unsafeShapes = 0n;
  readonly #unsafeFields = new Set<FieldSlot>();
  readonly #bits = new Map<object, bigint>();
  readonly #inside = { read: new Map<Type, bigint>(), write: new Map<Type, bigint>() };

  constructor(tree: Tree, usage: Usage, generics: Generics, unsafeTypes: ReadonlySet<Type>) {
    this.#usage = usage;
    this.#generics = generics;
    this.#slicesPointers = tree.usedBuiltins.has("unsafe.Slice");
    for (const type of unsafeTypes) {
      for (const part of [type, ...componentsOf(type)]) this.#unsafeShapes |= shapeBits(part);
      if (type.kind === "struct") for (const slot of slotsOf(type)) this.#unsafeFields.add(slot);
    }
  }

  /** What reading a whole place depends on. Variables that are not shared are in no class. */
  reads(place: Expr): bigint {
    return this.#of(place, "read");
  }

  writes(place: Expr): bigint {
    return this.#of(place, "write");
  }

  /** The fields and elements of a struct or array, at any depth. */
  readsInside(type: Type): bigint {
    return this.#within(type, "read");
  }

  /** What a slice, map or pointer leads to, without following further pointers. */
  readsBehind(type: Type): bigint {
    return this.#behind(type, "read");
  }

  writesBehind(type: Type): bigint {
    return this.#behind(type, "write");
  }

  writesElements(elem: Type): bigint {
    return this.#element(elem, "write");
  }

  #bit(key: object): bigint {
    if (!this.#bits.has(key))
      this.#bits.set(key, 1n << BigInt(FIRST_FREE_BIT + (this.#bits.size % MAX_BITS)));
    return this.#bits.get(key)!;
  }

  #of(place: Expr, access: Access): bigint {
    const { type } = place;
    switch (place.kind) {
      case "variable": {
        const { variable } = place;
        if (!this.#usage.isShared(variable)) return 0n;
        return (
          this.#bit(variable) |
          (this.#usage.of(variable).addressed ? this.#cell(type, access) : this.#within(type, access))
        );
      }
      case "field":
        return this.#field(fieldSlot(place.operand.type, place.field), type, access);
      case "index":
        return isString(place.operand.type) ? 0n : this.#element(type, access);
      case "mapIndex":
        return this.#behind(place.operand.type, access);
      case "deref":
        return this.#pointed(type, access);
      default:
        return 0n;
    }
  }

  /** For storage that is reached by its name or index. A pointer to a struct or an array is covered by what is inside. */
  #cell(type: Type, access: Access): bigint {
    const pointed = isAggregate(type)
      ? 0n
      : shapeBits(type) << (access === "read" ? STORED_BY_POINTER : STORED_DIRECTLY);
    return pointed | this.#within(type, access);
  }

  #field(slot: FieldSlot, type: Type, access: Access): bigint {
    const viewed = this.#unsafeFields.has(slot) ? byPointer(this.#unsafeShapes, access) : 0n;
    return this.#bit(slot) | this.#cell(type, access) | viewed;
  }

  #pointed(type: Type, access: Access): bigint {
    const shapes = isAggregate(type) ? 0n : shapeBits(type);
    return byPointer(shapes, access) | this.#viewed(type, access) | this.#within(type, access);
  }

  #viewed(type: Type, access: Access): bigint {
    return shapeBits(type) & this.#unsafeShapes ? byPointer(this.#unsafeShapes, access) : 0n;
  }

  #element(type: Type, access: Access): bigint {
    return (
      (shapeBits(type) << ELEMENT) |
      this.#cell(type, access) |
      this.#viewed(type, access) |
      (this.#slicesPointers ? this.#pointed(type, access) : 0n)
    );
  }

  #behind(type: Type, access: Access): bigint {
    let bits = 0n;
    for (const shape of possibleShapes(type) ?? []) {
      if (shape.kind === "slice") bits |= this.#element(shape.elem, access);
      else if (shape.kind === "map") bits |= shapeBits(shape.elem) << ENTRY;
      else if (shape.kind === "pointer") bits |= this.#pointed(shape.elem, access);
    }
    return bits;
  }

  #within(type: Type, access: Access): bigint {
    const known = this.#inside[access];
    let bits = type.kind === "basic" ? 0n : known.get(type);
    if (bits === undefined) {
      // Only generic code that instantiates itself comes back here.
      known.set(type, EVERYWHERE);
      known.set(type, (bits = this.#collect(type, access)));
    }
    return bits;
  }

  #collect(type: Type, access: Access): bigint {
    const shape = core(type);
    if (shape.kind === "array") return this.#element(shape.elem, access);
    if (shape.kind === "typeParam") {
      return this.#generics
        .instancesOf(shape)
        .reduce((bits, instance) => bits | this.#within(instance, access), 0n);
    }
    if (shape.kind !== "struct") return 0n;
    // A bundled struct has state beyond its declared fields.
    const named = classOf(type)?.origin;
    const hidden = named && isBundled(named.object) ? this.#bit(named) : 0n;
    return slotsOf(shape).reduce(
      (bits, slot, index) => bits | this.#field(slot, shape.fields[index].type, access),
      hidden,
    );
  }
}
