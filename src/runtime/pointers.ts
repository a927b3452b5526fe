import { notNil } from "./panics/panic.ts";
import { checkIndex } from "./slices/bounds.ts";
import { Slice } from "./slices/slice.ts";
import { declaredType } from "./types/declared.ts";
import type { Type, Unchecked } from "./types/type.ts";

export interface Ref<T> {
  value: T;
}

/** A `*T` for a `T` that may be a struct or an array. */
export type Pointer<T> = Ref<T> | Unchecked;

/** A pointer into something else. Two with the same `$base` and `$key` are equal. */
interface Interior {
  readonly $base: object;
  readonly $key: string | number;
}

export class FieldRef<T> implements Ref<T>, Interior {
  declare readonly $base: Record<string, T>;
  declare readonly $key: string;

  constructor(object: Record<string, T>, property: string) {
    this.$base = object;
    this.$key = property;
  }

  get value(): T {
    return this.$base[this.$key];
  }

  set value(value: T) {
    this.$base[this.$key] = value;
  }
}

/** `unsafe.Slice` and `unsafe.String` reach the elements after this one through `slice` and `index`. */
export class ElementRef<T> implements Ref<T>, Interior {
  declare readonly slice: Slice<T>;
  declare readonly index: number;

  constructor(slice: Slice<T>, index: number) {
    this.slice = slice;
    this.index = index;
  }

  get $base(): object {
    return this.slice.array;
  }

  get $key(): number {
    return this.slice.offset + this.index;
  }

  get value(): T {
    return this.slice.at(this.index);
  }

  set value(value: T) {
    this.slice.set(this.index, value);
  }
}

export function ref<T>(value: T): Ref<T> {
  return { value };
}

export function fieldRef<O extends object, K extends keyof O>(object: O | null, property: K): Ref<O[K]> {
  return new FieldRef(notNil(object) as Record<string, O[K]>, property as string);
}

export function elementRef<T>(slice: Slice<T>, index: number): Ref<T> {
  return new ElementRef(slice, checkIndex(index, slice.length));
}

export function load<T>(T: Type<T>, pointer: Pointer<T>): T {
  return T.isAggregate ? (notNil(pointer) as T) : (pointer as Ref<T>).value;
}

export function storeAt<T>(T: Type<T>, pointer: Pointer<T>, value: T): void {
  if (T.isAggregate) T.store(notNil(pointer) as T, value);
  else (pointer as Ref<T>).value = value;
}

export function newPointer<T>(T: Type<T>, value: T = T.zero()): Pointer<T> {
  return T.isAggregate ? value : ref(value);
}

export function fieldPointer<T, O extends object>(
  T: Type<T>,
  object: O | null,
  property: keyof O,
): Pointer<T> {
  return T.isAggregate ? object![property] : fieldRef(object, property);
}

export function elementPointer<T>(T: Type<T>, slice: Slice<T>, index: number): Pointer<T> {
  return T.isAggregate ? slice.at(index) : elementRef(slice, index);
}

export const FIRST_ADDRESS = 0xc000010000;
/** Between two objects, so that their distance does not pass for a field's offset. */
export const GAP = 4096;

const addresses = /* @__PURE__ */ new WeakMap<object, number>();
let nextAddress = FIRST_ADDRESS;

/** A made-up address: the same for equal pointers, and otherwise different. A slice has its first element's. */
export function addressOf(pointer: unknown): number {
  if (pointer === null || (pointer instanceof Slice && pointer.isNil)) return 0;
  // The data word of a reflect.Value may hold a number or a string itself.
  if (Object(pointer) !== pointer) return 8;
  if (pointer instanceof Slice) return elementAddress(pointer, 0);
  if (pointer instanceof ElementRef) return elementAddress(pointer.slice, pointer.index);
  if (!(pointer instanceof FieldRef))
    return (pointer as { $number?: number }).$number ?? reserve(pointer as object);
  const { $base, $key } = pointer;
  const Struct = declaredType($base)?.elem;
  const offset = Struct?.layout.offsets![Struct.fields.findIndex(({ property }) => property === $key)];
  return reserve($base) + (offset ?? 8 * Object.keys($base).indexOf($key));
}

function elementAddress({ array, offset }: Slice<unknown>, index: number): number {
  return (
    reserve(array) + ((array as { BYTES_PER_ELEMENT?: number }).BYTES_PER_ELEMENT ?? 8) * (offset + index)
  );
}

/** The bytes that an object is given. What a plain array holds is not known, so that is a generous guess. */
export function roomOf(object: object): number {
  if (ArrayBuffer.isView(object)) return object.byteLength;
  return Array.isArray(object) ? 256 * (object.length + 1) : GAP;
}

export function reserve(object: object, size = roomOf(object)): number {
  let address = addresses.get(object);
  if (address === undefined) {
    addresses.set(object, (address = nextAddress));
    nextAddress += Math.ceil(size / 16) * 16 + GAP;
  }
  return address;
}
