// A slice of a type that is not what its memory holds. Each element is read and written through its address.
import { badIndex } from "../slices/bounds.ts";
import { grownCapacity } from "../slices/capacity.ts";
import { Slice } from "../slices/slice.ts";
import type { Type } from "../types/type.ts";
import { read, write } from "./access.ts";
import { Address, Elements, note, WORD } from "./address.ts";
import { firstElement } from "./locate.ts";
import { nativeSlice, sliceAt } from "./slices.ts";
import { kept } from "./views.ts";

export function viewSlice<T>(E: Type<T>, start: Address, length: number, capacity: number): Slice<T> {
  const index = Math.floor(start.offset / E.size);
  const origin = new Address(start.root, start.offset - index * E.size);
  const array = kept(start, `${E.id} from ${origin.offset}`, () => arrayAt(E, origin));
  return new (classFor(E))(array, index, length, capacity, start) as Slice<T>;
}

/** For the code that goes to a slice's array. */
function arrayAt(E: Type, origin: Address): unknown[] {
  const addressOf = (key: string | symbol): Address | undefined =>
    typeof key === "string" && /^-?\d/.test(key) ? origin.plus(Number(key) * E.size) : undefined;
  const array = new Proxy(Object.create(Array.prototype) as unknown[], {
    get(target, key): unknown {
      const address = addressOf(key);
      if (key === "length") return Math.floor((origin.root.size - origin.offset) / E.size);
      return address ? read(E, address) : Reflect.get(target, key);
    },
    set: (_, key, value) => (write(E, addressOf(key)!, value), true),
  });
  note(array, origin);
  return array;
}

type ViewClass = new (
  array: unknown[],
  offset: number,
  length: number,
  capacity: number,
  start: Address,
) => Slice<unknown>;

const classes = /* @__PURE__ */ new Map<Type, ViewClass>();

/** `cloneArray` asks a slice's class for new storage, so each element type has its own. */
function classFor(E: Type): ViewClass {
  if (!classes.has(E)) classes.set(E, makeClass(E));
  return classes.get(E)!;
}

function makeClass(E: Type): ViewClass {
  return class ViewSlice extends Slice<unknown> {
    readonly #origin: Address;

    constructor(array: unknown[], offset: number, length: number, capacity: number, start: Address) {
      super();
      this.array = array;
      this.offset = offset;
      this.length = length;
      this.capacity = capacity;
      this.#origin = start.plus(-offset * E.size);
    }

    static make(length: number, capacity: number): Slice<unknown> {
      return E.backing.make(length, capacity, E);
    }

    #address(index: number): Address {
      return this.#origin.plus((this.offset + index) * E.size);
    }

    at(i: number): unknown {
      return i >= 0 && i < this.length ? read(E, this.#address(i)) : badIndex(i, this.length);
    }

    set(i: number, value: unknown): void {
      if (i >= 0 && i < this.length) write(E, this.#address(i), value);
      else badIndex(i, this.length);
    }

    append(value: unknown): Slice<unknown> {
      if (this.length >= this.capacity) return this.grow(1).append(value, E);
      write(E, this.#address(this.length), value);
      return this.window(0, this.length + 1, this.capacity);
    }

    push(value: unknown): Slice<unknown> {
      return this.append(value);
    }

    window(start: number, length: number, capacity: number): Slice<unknown> {
      return sliceAt(E, this.#address(start), length, capacity);
    }

    /** Pointers stay in an array of the type that they had, since they are likely to go back to a slice of it. */
    grow(count: number): Slice<unknown> {
      const { root } = this.#origin;
      const isPointer = (type: Type): boolean => type.size === WORD && type.hasPointers;
      if (!(root instanceof Elements && root.elem.kind === "pointer" && isPointer(E)))
        return E.grown(this, count);
      const capacity = grownCapacity(this.capacity, this.length + count, WORD, true);
      const grown = root.elem.backing.make(this.length, capacity, root.elem);
      grown.write(0, sliceAt(root.elem, this.#address(0), this.length, this.length), this.length);
      return sliceAt(E, firstElement(root.elem, grown), this.length, capacity);
    }

    override write(start: number, source: Slice<unknown>, count: number): void {
      // The source may overlap it under any type.
      const values = Array.from({ length: count }, (_, i) => E.copy(source.at(i)));
      values.forEach((value, i) => write(E, this.#address(start + i), value));
    }

    override toArray(): unknown[] {
      return [...(nativeSlice(E, this.#address(0), this.length, this.length) ?? this)];
    }

    *[Symbol.iterator](): Iterator<unknown> {
      const [start, { length }] = [this.#address(0), this];
      for (let i = 0; i < length; i++) yield read(E, start.plus(i * E.size));
    }
  };
}
