// The functions of package unsafe that need no real addresses.
import { fatal } from "../panics/fatal.ts";
import { runtimeError } from "../panics/panic.ts";
import { ElementRef, type Pointer, type Ref } from "../pointers.ts";
import { fromBytes, toBytes } from "../strings/slices.ts";
import type { Type } from "../types/type.ts";
import { nilSlice, PlainSlice, type Slice } from "./slice.ts";

/** A struct or array does not know its slice, so `sliceData` notes it. */
const owners = /* @__PURE__ */ new WeakMap<object, Slice<unknown>>();

export function sliceData<T>(slice: Slice<T>, E?: Type<T>): Pointer<T> {
  if (slice.isNil) return null;
  const first = (E?.typed(slice) ?? slice).window(0, Math.min(slice.capacity, 1), slice.capacity);
  if (!E?.isAggregate) return new ElementRef(first, 0);
  const element = first.length > 0 ? first.at(0) : E.zero();
  owners.set(element as object, first);
  return element;
}

export function stringData(s: string): Ref<number> | null {
  return s === "" ? null : new ElementRef(toBytes(s), 0);
}

export function unsafeString(pointer: Ref<number> | null, length: number): string {
  return fromBytes(elementsFrom(pointer, length, "unsafe.String"));
}

export function unsafeSlice<T>(pointer: Ref<T> | T | null, length: number, E?: Type<T>): Slice<T> {
  return elementsFrom(pointer, length, "unsafe.Slice", E);
}

function elementsFrom<T>(pointer: unknown, length: number, caller: string, E?: Type<T>): Slice<T> {
  if (length < 0 || length > 2 ** 48) throw runtimeError(`${caller}: len out of range`);
  if (pointer === null) {
    if (length > 0) throw runtimeError(`${caller}: ptr is nil and len is not zero`);
    return nilSlice;
  }
  const rest =
    pointer instanceof ElementRef
      ? pointer.slice
      : (owners.get(pointer as object) ?? alone(pointer as object, E));
  const start = pointer instanceof ElementRef ? pointer.index : 0;
  const available = Math.max(rest.capacity, rest.array.length - rest.offset) - start;
  if (length > available) fatal(`${caller} reaches beyond the value that its pointer came from`);
  return rest.window(start, length, length) as Slice<T>;
}

/** A slice of one element, which is the pointer's target. */
function alone(pointer: object, E: Type | undefined): Slice<unknown> {
  if (E?.isAggregate) return E.backing.adopt([pointer], E);
  if (!("value" in pointer)) return new PlainSlice([pointer], 0, 1, 1);
  const array = Object.defineProperty([], 0, {
    get: () => pointer.value,
    set: (value: unknown) => (pointer.value = value),
  });
  return new PlainSlice(array, 0, 1, 1);
}
