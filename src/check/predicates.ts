// Simple questions about types.
import { everyUnderlying, typeSetOf } from "./type-set.ts";
import type { Basic, BasicKind, Type } from "./types.ts";
import { underlying } from "./underlying.ts";
import { basicTypes, invalidType, runeType } from "./universe.ts";

/** Classes of basic types, as bits. */
export const BOOLEAN = 1;
const SIGNED = 2;
export const UNSIGNED = 4;
export const FLOAT = 8;
export const COMPLEX = 16;
export const STRING = 32;
const UNTYPED = 64;
export const INTEGER = SIGNED | UNSIGNED;
export const NUMERIC = INTEGER | FLOAT | COMPLEX;
export const ORDERED = INTEGER | FLOAT | STRING;
export const CONSTANT_TYPE = BOOLEAN | NUMERIC | STRING;

const CLASSES: Record<BasicKind, number> = {
  bool: BOOLEAN,
  int: SIGNED,
  int8: SIGNED,
  int16: SIGNED,
  int32: SIGNED,
  int64: SIGNED,
  uint: UNSIGNED,
  uint8: UNSIGNED,
  uint16: UNSIGNED,
  uint32: UNSIGNED,
  uint64: UNSIGNED,
  uintptr: UNSIGNED,
  float32: FLOAT,
  float64: FLOAT,
  complex64: COMPLEX,
  complex128: COMPLEX,
  string: STRING,
  "unsafe.Pointer": 0,
  invalid: 0,
  "untyped bool": UNTYPED | BOOLEAN,
  "untyped int": UNTYPED | SIGNED,
  "untyped rune": UNTYPED | SIGNED,
  "untyped float": UNTYPED | FLOAT,
  "untyped complex": UNTYPED | COMPLEX,
  "untyped string": UNTYPED | STRING,
  "untyped nil": UNTYPED,
};

/** Whether the underlying type is in one of the classes. False for a type parameter. */
export function isBasic(type: Type, classes: number): boolean {
  const under = underlying(type);
  return under.kind === "basic" && (CLASSES[under.basic] & classes) !== 0;
}

/** As `isBasic`, but a type parameter passes when all its types do. */
export function allBasic(type: Type, classes: number): boolean {
  if (type.kind !== "typeParam") return isBasic(type, classes);
  return everyUnderlying(type, (under) => isBasic(under, classes));
}

export function hasBasicKind(type: Type, kind: BasicKind): boolean {
  const under = underlying(type);
  return under.kind === "basic" && under.basic === kind;
}

export function isByteSlice(type: Type): boolean {
  const under = underlying(type);
  return under.kind === "slice" && hasBasicKind(under.elem, "uint8");
}

/** False for a type parameter. */
export function isInterface(type: Type): boolean {
  return underlying(type).kind === "interface";
}

export function isUntyped(type: Type): boolean {
  return type.kind === "basic" && (CLASSES[type.basic] & UNTYPED) !== 0;
}

export function isInvalid(type: Type): boolean {
  return underlying(type) === invalidType;
}

/** Predeclared types, defined types and type parameters have names; type literals do not. */
export function isNamedType(type: Type): boolean {
  return type.kind === "named" || type.kind === "basic" || type.kind === "typeParam";
}

const DEFAULT_TYPES: Partial<Record<BasicKind, Basic>> = {
  "untyped bool": basicTypes.bool,
  "untyped int": basicTypes.int,
  "untyped rune": runeType,
  "untyped float": basicTypes.float64,
  "untyped complex": basicTypes.complex128,
  "untyped string": basicTypes.string,
};

export function defaultType(type: Type): Type {
  return type.kind === "basic" ? (DEFAULT_TYPES[type.basic] ?? type) : type;
}

export function hasNil(type: Type): boolean {
  return everyUnderlying(type, (under) => {
    if (under.kind === "basic") return under.basic === "unsafe.Pointer";
    return under.kind !== "array" && under.kind !== "struct";
  });
}

export function isComparable(type: Type): boolean {
  return incomparablePart(type, false) === undefined;
}

/** Comparable, and sure not to panic. */
export function isStrictlyComparable(type: Type): boolean {
  return incomparablePart(type, true) === undefined;
}

/** Types that contain themselves are reported elsewhere; this only keeps the walk finite. */
const MAX_CONTAINMENT = 1000;

/** The type itself, or the field type of a struct, that keeps values from being compared. */
export function incomparablePart(type: Type, strict: boolean, seen?: Set<Type>): Type | undefined {
  const under = underlying(type);
  switch (under.kind) {
    case "basic":
      return under.basic === "untyped nil" ? type : undefined;
    case "pointer":
    case "chan":
      return undefined;
    case "interface":
      return strict ? type : undefined;
    case "array":
    case "struct":
    case "typeParam": {
      const visited = seen ?? new Set<Type>();
      if (visited.has(under) || visited.size > MAX_CONTAINMENT) return undefined;
      visited.add(under);
      if (under.kind === "array") return incomparablePart(under.elem, strict, visited) && type;
      if (under.kind === "struct") {
        return under.fields.find((field) => incomparablePart(field.type, strict, visited))?.type;
      }
      if (typeSetOf(under).comparable) return undefined;
      return everyUnderlying(under, (each) => !incomparablePart(each, true, visited)) ? undefined : type;
    }
    default:
      return type;
  }
}
