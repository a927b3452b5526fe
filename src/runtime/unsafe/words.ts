// Values that hold pointers, as the words that Go keeps them in.
import { newPointer, type Ref } from "../pointers.ts";
import { nilSlice, type Slice } from "../slices/slice.ts";
import { arrayOf } from "../types/array.ts";
import { unsafePointer } from "../types/basic.ts";
import { Box } from "../types/box.ts";
import { typeOf, valueOf } from "../types/dynamic.ts";
import type { Type } from "../types/type.ts";
import { fromUnsafe, read, write } from "./access.ts";
import { type Address, notedAddress, note, Opaque, stop, WORD } from "./address.ts";
import { sameForm } from "./cells.ts";
import { firstElement, locate, opaque, textAddress } from "./locate.ts";
import { sliceAt, stringAt } from "./slices.ts";
import { len } from "../strings/indexing.ts";

/** A pointer, a length or a capacity. */
export type Word = Address | null | number;

export function isPointerWord(T: Type, index: number): boolean {
  return index === 0 || T.kind === "interface";
}

export function wordOf(T: Type, value: unknown, index: number): Word {
  switch (T.kind) {
    case "unsafePointer":
      return value as Address | null;
    case "pointer":
      return value === null ? null : locate(T.elem, value as object);
    case "string":
      return index === 0 ? textAddress(value as string) : len(value as string);
    case "slice": {
      const slice = value as Slice<unknown>;
      if (index > 0) return index === 1 ? slice.length : slice.capacity;
      return slice.isNil ? null : firstElement(T.elem, slice);
    }
    case "interface":
      return value === null ? null : index === 0 ? typeWord(T, typeOf(value)!) : dataWord(value);
    default:
      return value === T.zero() ? null : opaque(value as object, T);
  }
}

export function fromWords(T: Type, [first, second, third]: Word[]): unknown {
  const pointer = first as Address | null;
  switch (T.kind) {
    case "unsafePointer":
      return pointer;
    case "pointer":
      return fromUnsafe(T.elem, pointer);
    case "string":
      return stringAt(pointer, second as number);
    case "slice":
      if (pointer) return sliceAt(T.elem, pointer, second as number, third as number);
      return second === 0 ? nilSlice : stop("a slice has a length and no array");
    case "interface":
      return pointer && packed(dynamicType(T, pointer), second as Address | null);
  }
  if (!pointer) return T.zero();
  const { root } = pointer;
  const fits = root instanceof Opaque && root.type && sameForm(root.type, T);
  return fits ? root.storage : stop(`a pointer is used as a ${T}`);
}

/** Whether an interface's second word is the value itself. */
function isOnePointer(T: Type): boolean {
  return T.size === WORD && T.hasPointers;
}

const hasMethods = (Interface: Type): boolean => Interface.shape.methods!.length > 0;
const tables = /* @__PURE__ */ new Map<string, Address>();

/** An interface with methods points to a table, which starts with its own type and the dynamic one. */
function typeWord(Interface: Type, dynamic: Type): Address {
  if (!hasMethods(Interface)) return opaque(dynamic);
  const key = `${Interface.id} ${dynamic.id}`;
  if (!tables.has(key)) {
    const Table = arrayOf(unsafePointer, 2);
    const table = Table.zero();
    table.set(0, opaque(Interface));
    table.set(1, opaque(dynamic));
    tables.set(key, locate(Table, table));
  }
  return tables.get(key)!;
}

export function typeAt(address: Address | null): Type {
  const root = address?.root;
  return root instanceof Opaque && !root.type ? (root.storage as Type) : stop("a pointer is used as a type");
}

function dynamicType(Interface: Type, word: Address): Type {
  if (!hasMethods(Interface)) return typeAt(word);
  const dynamic = typeAt(read(unsafePointer, word.plus(WORD)) as Address | null);
  return dynamic.implements(Interface) ? dynamic : stop(`a ${dynamic} is used as a ${Interface}`);
}

function dataWord(held: unknown): Address | null {
  const [T, value] = [typeOf(held)!, valueOf(held)];
  if (T.isAggregate) {
    const address = locate(T, value as object);
    return isOnePointer(T) ? (read(unsafePointer, address) as Address | null) : address;
  }
  if (isOnePointer(T)) return wordOf(T, value, 0) as Address | null;
  if (!(held instanceof Box)) return locate(T, new Constant(value));
  return notedAddress(held) ?? note(held, locate(T, new Constant(value)));
}

class Constant implements Ref<unknown> {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  get value(): unknown {
    return this.#value;
  }

  set value(_: unknown) {
    stop("the value in an interface is changed");
  }
}

function packed(T: Type, data: Address | null): unknown {
  if (!isOnePointer(T)) return T.box(data ? read(T, data) : stop(`an interface holds a ${T} at nil`));
  if (!T.isAggregate) return T.box(fromWords(T, [data]));
  const value = newPointer(T);
  write(unsafePointer, locate(T, value), data);
  return T.box(value);
}
