// Pointers to a type that is not what lies at their address.
import type { Pointer, Ref } from "../pointers.ts";
import { Struct } from "../types/library-struct.ts";
import type { Type } from "../types/type.ts";
import { read, write } from "./access.ts";
import { type Address, note, notedAddress, stop } from "./address.ts";
import { sliceAt } from "./slices.ts";

export class ViewRef implements Ref<unknown> {
  declare readonly type: Type;
  declare readonly address: Address;

  constructor(type: Type, address: Address) {
    this.type = type;
    this.address = address;
    note(this, address);
  }

  get $base(): unknown {
    return this.address.$base;
  }

  get $key(): number {
    return this.address.$key;
  }

  get $number(): number {
    return this.address.$number;
  }

  get value(): unknown {
    return read(this.type, this.address);
  }

  set value(value: unknown) {
    write(this.type, this.address, value);
  }
}

/** The one view that a root has for a key. */
export function kept<T extends object>({ root }: Address, key: string, make: () => T): T {
  const views = (root.views ??= new Map());
  let view = views.get(key);
  if (!view) views.set(key, (view = make()));
  return view as T;
}

export function viewAt<T>(T: Type<T>, address: Address): Pointer<T> {
  if (T.kind === "array") return sliceAt(T.elem, address, T.length, T.length);
  if (T.kind !== "struct") return new ViewRef(T, address);
  return kept(address, `${T.id} at ${address.offset}`, () => {
    const { prototype, properties } = patternOf(T);
    const view: object = Object.create(prototype);
    for (const [name, property] of properties) Object.defineProperty(view, name, property);
    note(view, address, T);
    return view;
  });
}

interface Pattern {
  prototype: object;
  /** They are the view's own, as a struct's fields are, for the code that copies by spreading. */
  properties: [string, PropertyDescriptor][];
}

const patterns = /* @__PURE__ */ new Map<Type, Pattern>();

function patternOf(T: Type): Pattern {
  let pattern = patterns.get(T);
  if (pattern) return pattern;
  const zero = T.zero() as Record<string, unknown>;
  const refuse = (): never => stop(`other memory is used as a ${T}, which is not laid out as in Go`);
  const properties = Object.keys(zero).map((key): Pattern["properties"][0] => {
    // A generic class keeps its type arguments.
    if (key[0] === "$") return [key, { value: zero[key], enumerable: true }];
    const index = T.fields.findIndex(({ property }) => property === key);
    if (index < 0 || (zero instanceof Struct && T.fields[index].pkgPath !== ""))
      return [key, { get: refuse, set: refuse, enumerable: true }];
    const [{ type }, offset] = [T.fields[index], T.layout.offsets![index]];
    const accessors = {
      get(this: object): unknown {
        return read(type, notedAddress(this)!.plus(offset));
      },
      set(this: object, value: unknown): void {
        write(type, notedAddress(this)!.plus(offset), value);
      },
    };
    return [key, { ...accessors, enumerable: true }];
  });
  patterns.set(T, (pattern = { prototype: Object.getPrototypeOf(zero), properties }));
  return pattern;
}
