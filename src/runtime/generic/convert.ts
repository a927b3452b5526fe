import { type Complex, complex } from "../numbers/complex.ts";
import {
  floatToInt,
  low32,
  toBigInt,
  toFloat,
  toFloat32,
  toInt,
  toUint,
  truncate,
  truncateUnsigned,
} from "../numbers/convert.ts";
import { fatal } from "../panics/fatal.ts";
import { arrayPointer, toFixedArray } from "../slices/operations.ts";
import type { Slice } from "../slices/slice.ts";
import { fromBytes, fromRunes, toBytes, toRunes } from "../strings/slices.ts";
import { fromRune } from "../strings/text.ts";
import { convertStruct, viewAs } from "../types/conversion.ts";
import type { Type } from "../types/type.ts";

/** Any conversion that Go allows. The result is the caller's own. */
export function convert<F, T>(From: Type<F>, To: Type<T>, value: F): T {
  return (From === (To as Type) ? From.copy(value) : convertValue(From, To, value)) as T;
}

function convertValue(From: Type, To: Type, value: unknown): unknown {
  const from = From.kind;
  if ((from === "unsafePointer") !== (To.kind === "unsafePointer") && To.kind !== "interface")
    fatal(
      "unsafe: a conversion of unsafe.Pointer for a type parameter with several kinds of type is not supported",
    );
  switch (To.kind) {
    case "interface":
      return From.box(From.copy(value));
    case "string":
      if (from === "slice")
        return (From.elem.kind === "uint8" ? fromBytes : fromRunes)(value as Slice<number>);
      return from === "string" ? value : fromRune(value as number);
    case "slice":
      return from === "string" ? (To.elem.kind === "uint8" ? toBytes : toRunes)(value as string) : value;
    case "array":
      return toFixedArray(value as Slice<unknown>, To.length, To.elem);
    case "struct":
      return convertStruct(value as object, To);
    case "pointer":
      if (from === "slice") return arrayPointer(value as Slice<unknown>, To.elem.length);
      return To.elem.kind === "struct" ? viewAs(value as object | null, To.elem) : value;
    case "complex64":
    case "complex128": {
      // Only a constant gets here as a plain number.
      const number = typeof value === "object" ? (value as Complex) : complex(Number(value), 0);
      return To.kind === "complex64" ? number.round32() : number;
    }
    default:
      if (typeof value !== "number" && typeof value !== "bigint") return value;
      return from === "float64" || from === "float32"
        ? fromFloat(To, value as number)
        : fromInteger(To, value);
  }
}

function fromFloat(To: Type, value: number): unknown {
  switch (To.kind) {
    case "float64":
      return value;
    case "float32":
      return Math.fround(value);
    case "int":
      return floatToInt(value);
    case "uint":
    case "uintptr":
    case "uint64":
      return fromInteger(To, truncateUnsigned(value));
    case "int64":
    case "uint32":
      return fromInteger(To, truncate(value));
    default:
      // amd64 converts to the other kinds through int32.
      return fromInteger(To, Math.abs(value) < 2 ** 31 ? value | 0 : -(2 ** 31));
  }
}

function fromInteger(To: Type, value: number | bigint): unknown {
  switch (To.kind) {
    case "float64":
      return toFloat(value);
    case "float32":
      return toFloat32(value);
    case "int":
      return toInt(value);
    case "uint":
    case "uintptr":
      return toUint(value);
    case "int64":
      return BigInt.asIntN(64, toBigInt(value));
    case "uint64":
      return BigInt.asUintN(64, toBigInt(value));
    default: {
      const spare = 32 - 8 * To.size;
      return To.kind.startsWith("int") ? (low32(value) << spare) >> spare : (low32(value) << spare) >>> spare;
    }
  }
}
