// Questions about the kind of a descriptor.
import type * as $ from "../../runtime/index.ts";

/** The values of `reflect.Kind`. */
const numbers: Record<string, number> = {
  bool: 1,
  int: 2,
  int8: 3,
  int16: 4,
  int32: 5,
  int64: 6,
  uint: 7,
  uint8: 8,
  uint16: 9,
  uint32: 10,
  uint64: 11,
  uintptr: 12,
  float32: 13,
  float64: 14,
  complex64: 15,
  complex128: 16,
  array: 17,
  chan: 18,
  func: 19,
  interface: 20,
  map: 21,
  pointer: 22,
  slice: 23,
  string: 24,
  struct: 25,
  unsafePointer: 26,
};

export function kindOf(type: $.Type | null): number {
  return type === null ? 0 : numbers[type.kind];
}

function isBetween(type: $.Type | null, first: number, last: number): boolean {
  const kind = kindOf(type);
  return kind >= first && kind <= last;
}

export function isSigned(type: $.Type | null): boolean {
  return isBetween(type, numbers.int, numbers.int64);
}

export function isUnsigned(type: $.Type | null): boolean {
  return isBetween(type, numbers.uint, numbers.uintptr);
}

export function isInteger(type: $.Type | null): boolean {
  return isBetween(type, numbers.int, numbers.uintptr);
}

export function isFloat(type: $.Type | null): boolean {
  return isBetween(type, numbers.float32, numbers.float64);
}

export function isReal(type: $.Type | null): boolean {
  return isBetween(type, numbers.int, numbers.float64);
}

export function isComplex(type: $.Type | null): boolean {
  return isBetween(type, numbers.complex64, numbers.complex128);
}

export function isNillable(type: $.Type | null): boolean {
  return isBetween(type, numbers.chan, numbers.slice) || type?.kind === "unsafePointer";
}
