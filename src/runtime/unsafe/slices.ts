// Slices and strings at an address, and the functions of package unsafe for them.
import { runtimeError } from "../panics/panic.ts";
import { ElementRef, type Pointer, type Ref } from "../pointers.ts";
import { nilSlice, type Slice } from "../slices/slice.ts";
import { substring } from "../strings/indexing.ts";
import { fromBytes } from "../strings/slices.ts";
import { uint8 } from "../types/basic.ts";
import type { Type } from "../types/type.ts";
import { type Address, Bytes, Elements, notedType, stop, Text } from "./address.ts";
import { fromUnsafe } from "./access.ts";
import { inner, outermost, sameForm } from "./cells.ts";
import { firstElement, locate, place, startInArray, textAddress } from "./locate.ts";
import { viewSlice } from "./view-slice.ts";
import { ViewRef } from "./views.ts";

export function sliceAt<T>(E: Type<T>, start: Address, length: number, capacity: number): Slice<T> {
  if (E.size === 0) return E.backing.make(length, capacity, E) as Slice<T>;
  return nativeSlice(E, start, length, capacity) ?? viewSlice(E, start, length, capacity);
}

/** An ordinary slice, if the whole of it lies in an array that can serve its type. */
export function nativeSlice<T>(
  E: Type<T>,
  start: Address,
  length: number,
  capacity: number,
): Slice<T> | undefined {
  const { root, offset } = start;
  const end = offset + capacity * E.size;
  if (length < 0 || length > capacity || offset < 0 || end > root.size) return undefined;
  if (root instanceof Bytes) return typedSlice(E, root, offset, length, capacity);
  if (root instanceof Elements && offset % E.size === 0 && sameForm(root.elem, E))
    return root.origin.window(offset / E.size, length, capacity) as Slice<T>;
  for (let cell = outermost(start); cell?.type.isAggregate && !cell.isHidden; cell = inner(cell, offset)) {
    const { type, pointer } = cell;
    if (type.kind !== "array" || end > cell.start + type.size) continue;
    place(type, pointer, start.plus(cell.start - offset));
    const inArray = startInArray(type.elem, pointer as Slice<unknown>);
    if (inArray.root !== root) return nativeSlice(E, inArray.plus(offset - cell.start), length, capacity);
  }
  return undefined;
}

type TypedArray = ArrayBufferView & { BYTES_PER_ELEMENT: number };
type SliceClass<T> = new (array: TypedArray, offset: number, length: number, capacity: number) => Slice<T>;

function typedSlice<T>(
  E: Type<T>,
  root: Bytes,
  offset: number,
  length: number,
  capacity: number,
): Slice<T> | undefined {
  const sample = E.isAggregate ? undefined : E.backing.make(0, 0, E);
  if (!ArrayBuffer.isView(sample?.array) || offset % E.size !== 0) return undefined;
  const Kind = sample.array.constructor as new (
    buffer: ArrayBufferLike,
    start: number,
    count: number,
  ) => TypedArray;
  const arrays = (root.arrays ??= new Map());
  let array = arrays.get(Kind) as TypedArray | undefined;
  if (!array || offset < array.byteOffset || offset + capacity * E.size > array.byteOffset + array.byteLength)
    arrays.set(Kind, (array = new Kind(root.buffer, 0, Math.floor(root.size / E.size))));
  return new (sample.constructor as SliceClass<T>)(
    array,
    (offset - array.byteOffset) / E.size,
    length,
    capacity,
  );
}

function checkReach(start: Address | null, bytes: number, caller: string): asserts start is Address {
  if (!start || start.offset < 0 || bytes < 0 || start.offset + bytes > start.root.size)
    stop(`${caller} reaches beyond the value that its pointer came from`);
}

export function stringAt(start: Address | null, length: number): string {
  if (length === 0) return "";
  checkReach(start, length, "a string");
  const { root, offset } = start;
  return root instanceof Text
    ? substring(root.text, offset, offset + length)
    : fromBytes(sliceAt(uint8, start, length, length));
}

export function sliceData<T>(slice: Slice<T>, E?: Type<T>): Pointer<T> {
  if (slice.isNil) return null;
  if (E?.isAggregate) return fromUnsafe(E, firstElement(E, slice));
  return new ElementRef(slice.window(0, Math.min(slice.capacity, 1), slice.capacity), 0);
}

export function stringData(s: string): Ref<number> | null {
  const start = textAddress(s);
  return start && (new ViewRef(uint8, start) as Ref<number>);
}

function checkLength(pointer: unknown, length: number, size: number, caller: string): void {
  if (length < 0 || length > 2 ** 48 / size) throw runtimeError(`${caller}: len out of range`);
  if (pointer === null && length > 0) throw runtimeError(`${caller}: ptr is nil and len is not zero`);
}

/** The slice that goes on from an element, if it lies in the slice that the element was taken from. */
function continued<T>(pointer: unknown, length: number): Slice<T> | undefined {
  const fits = pointer instanceof ElementRef && pointer.index + length <= pointer.slice.capacity;
  return fits ? pointer.slice.window(pointer.index, length, length) : undefined;
}

export function unsafeString(pointer: Ref<number> | null, length: number): string {
  checkLength(pointer, length, 1, "unsafe.String");
  const bytes = continued<number>(pointer, length);
  return bytes ? fromBytes(bytes) : stringAt(pointer && locate(uint8, pointer), length);
}

export function unsafeSlice<T>(pointer: Ref<T> | T | null, length: number, E?: Type<T>): Slice<T> {
  checkLength(pointer, length, E?.size ?? 1, "unsafe.Slice");
  if (pointer === null) return nilSlice;
  const rest = continued<T>(pointer, length);
  if (rest) return rest;
  E ??= (notedType(pointer as object) ?? uint8) as Type<T>;
  const start = locate(E, pointer as object);
  checkReach(start, length * E.size, "unsafe.Slice");
  return sliceAt(E, start, length, length);
}
