// From ordinary pointers to addresses. A struct does not know what it is part of, so the compiler has that noted
// wherever it takes the address of a field or an element that may become an `unsafe.Pointer`.
import { notNil } from "../panics/panic.ts";
import { ElementRef, elementPointer, fieldPointer, FieldRef, type Pointer } from "../pointers.ts";
import type { Slice } from "../slices/slice.ts";
import { originOf } from "../types/conversion.ts";
import { declaredType } from "../types/declared.ts";
import type { Type } from "../types/type.ts";
import {
  Address,
  Bytes,
  Elements,
  note,
  notedAddress,
  notedType,
  nowhere,
  Opaque,
  Text,
  Variable,
} from "./address.ts";

/** `unsafe.Pointer(p)` for a `*T`. */
export function toUnsafe(T: Type, pointer: unknown): unknown {
  return pointer === null ? null : locate(T, pointer as object);
}

export function unsafeAdd(pointer: unknown, bytes: number): unknown {
  const moved = ((pointer as Address | null)?.outermost ?? new Address(nowhere, 0)).plus(Number(bytes));
  return moved.root === nowhere && moved.offset === 0 ? null : moved;
}

export function locate(T: Type, pointer: object): Address {
  const known = notedAddress(pointer);
  if (known) return known.outermost;
  if (T.kind === "array") return firstElement(T.elem, pointer as Slice<unknown>);
  if (pointer instanceof ElementRef) return firstElement(T, pointer.slice, pointer.index);
  if (pointer instanceof FieldRef) return fieldAddress(T, pointer);
  if (T.kind !== "struct") return note(pointer, new Address(new Variable(T, pointer), 0), T);
  const { $mirrors } = pointer as { $mirrors?: Type };
  if ($mirrors) return opaque($mirrors);
  const origin = originOf(pointer);
  const type = declaredType(origin)?.elem ?? T;
  return notedAddress(origin) ?? note(origin, new Address(new Variable(type, origin), 0), type);
}

export function opaque(value: object, type?: Type): Address {
  return notedAddress(value) ?? note(value, new Address(new Opaque(value, type), 0));
}

/** Of the first byte of a string. */
export function textAddress(text: string): Address | null {
  return text === "" ? null : new Address(new Text(text), 0);
}

export function offsetOf(Struct: Type, property: string): number {
  return Struct.layout.offsets![Struct.fields.findIndex((field) => field.property === property)];
}

/** The fields that reflection pointed to in structs of unknown type. */
const loneFields = /* @__PURE__ */ new WeakMap<object, Map<string, Address>>();

function fieldAddress(T: Type, pointer: FieldRef<unknown>): Address {
  const { $base, $key } = pointer;
  const Struct = declaredType($base)?.elem ?? notedType($base);
  const offset = Struct && offsetOf(Struct, $key);
  if (offset !== undefined) return locate(Struct!, $base).plus(offset);
  const fields = loneFields.get($base) ?? new Map<string, Address>();
  if (!fields.has($key)) loneFields.set($base, fields.set($key, new Address(new Variable(T, pointer), 0)));
  return fields.get($key)!;
}

/** Where a slice starts in its own array, whatever that is part of. */
export function startInArray(E: Type, slice: Slice<unknown>): Address {
  const { array, offset, capacity } = slice;
  const start = notedAddress(array) ?? note(array, arrayStart(E, slice));
  const { root } = start;
  if (root instanceof Elements && root.storage === array)
    root.size = Math.max(root.size, E.size * Math.max(array.length, offset + capacity));
  return start.plus(offset * E.size);
}

function arrayStart(E: Type, slice: Slice<unknown>): Address {
  const array: unknown = slice.array;
  if (!ArrayBuffer.isView(array))
    return new Address(new Elements(E, E.typed(slice).window(-slice.offset, 0, 0)), 0);
  const { buffer, byteOffset } = array;
  const start = notedAddress(buffer) ?? note(buffer, new Address(new Bytes(array, buffer.byteLength), 0));
  const arrays = ((start.root as Bytes).arrays ??= new Map());
  if (!arrays.has(array.constructor)) arrays.set(array.constructor, array);
  return start.plus(byteOffset);
}

/** Or the one at `index`, which need not exist. */
export function firstElement(E: Type, slice: Slice<unknown>, index = 0): Address {
  return startInArray(E, slice).plus(index * E.size).outermost;
}

/** Notes that the value behind an ordinary pointer is at an address. */
export function place(T: Type, pointer: object, address: Address): void {
  const known = notedAddress(pointer);
  if (known?.root === address.root && known.offset === address.offset) return;
  const { root, offset } =
    T.kind === "array" ? startInArray(T.elem, pointer as Slice<unknown>) : (known ?? address);
  const owner = address.outermost;
  note(pointer, owner, T);
  const isOwn = root !== address.root && root !== owner.root && T.size > 0;
  if (isOwn && !root.claims?.some(({ start, end }) => start === offset && end === offset + T.size))
    (root.claims ??= []).push({ start: offset, end: offset + T.size, owner });
}

/** `&object.property`, noting where that is. */
export function locateField<T>(Struct: Type, object: unknown, property: string): Pointer<T> {
  const { type } = Struct.fields.find((field) => field.property === property)!;
  const pointer = fieldPointer(type, notNil(object as Record<string, unknown> | null), property);
  place(type, pointer, locate(Struct, object as object).plus(offsetOf(Struct, property)));
  return pointer;
}

/** `&slice[index]`, likewise. */
export function locateElement<T>(E: Type<T>, slice: Slice<T>, index: number): Pointer<T> {
  const pointer = elementPointer(E, slice, index);
  if (E.isAggregate) place(E, pointer, firstElement(E, slice, index));
  return pointer;
}
