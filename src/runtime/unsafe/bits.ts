// Numbers as their bits, in little-endian order.
import { type Complex, complex } from "../numbers/complex.ts";
import { big, toInt, toUint } from "../numbers/convert.ts";
import type { Type } from "../types/type.ts";
import { stop } from "./address.ts";

/** Reads a value of a type without pointers that is not a struct or an array. */
export function getNumber(T: Type, data: DataView, at: number): unknown {
  // prettier-ignore
  switch (T.kind) {
    case "int8": return data.getInt8(at);
    case "uint8": return data.getUint8(at);
    case "int16": return data.getInt16(at, true);
    case "uint16": return data.getUint16(at, true);
    case "int32": return data.getInt32(at, true);
    case "uint32": return data.getUint32(at, true);
    case "int64": return data.getBigInt64(at, true);
    case "uint64": return data.getBigUint64(at, true);
    case "int": return toInt(data.getBigInt64(at, true));
    case "uint": case "uintptr": return toUint(data.getBigUint64(at, true));
    case "float32": return data.getFloat32(at, true);
    case "float64": return data.getFloat64(at, true);
    case "complex64": return complex(data.getFloat32(at, true), data.getFloat32(at + 4, true));
    case "complex128": return complex(data.getFloat64(at, true), data.getFloat64(at + 8, true));
    default: return data.getUint8(at) > 1 ? stop("a bool is neither 0 nor 1") : data.getUint8(at) === 1;
  }
}

export function setNumber(T: Type, data: DataView, at: number, value: unknown): void {
  const number = value as number;
  // prettier-ignore
  switch (T.kind) {
    case "bool": case "int8": case "uint8": return data.setUint8(at, Number(value));
    case "int16": case "uint16": return data.setUint16(at, number, true);
    case "int32": case "uint32": return data.setUint32(at, number, true);
    case "float32": return data.setFloat32(at, number, true);
    case "float64": return data.setFloat64(at, number, true);
    case "complex64":
      data.setFloat32(at, (value as Complex).real, true);
      return data.setFloat32(at + 4, (value as Complex).imag, true);
    case "complex128":
      data.setFloat64(at, (value as Complex).real, true);
      return data.setFloat64(at + 8, (value as Complex).imag, true);
    default: return data.setBigUint64(at, big(number), true);
  }
}
