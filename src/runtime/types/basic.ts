import { Complex } from "../numbers/complex.ts";
import { shortestFloat32 } from "../numbers/decimal.ts";
import {
  Int8Slice,
  Int16Slice,
  Int32Slice,
  Int64Slice,
  Uint16Slice,
  Uint32Slice,
  Uint64Slice,
} from "../slices/integers.ts";
import { Float32Slice, Float64Slice } from "../slices/floats.ts";
import { type Backing, intBacking, plainBacking } from "../slices/backing.ts";
import { BoolSlice, ByteSlice } from "../slices/typed.ts";
import { type Kind, type Layout, type Shape, words } from "./shape.ts";
import { nullable, samePointer, Type } from "./type.ts";

function basic<T>(kind: Kind, size: number, zero: T, backing: Backing, extra?: Partial<Shape>): Type<T> {
  const align = Math.min(kind === "complex64" ? 4 : size, 8);
  const layout = (): Layout => ({ size, align, hasPointers: kind === "string", comparable: true });
  const type = new Type<T>(
    () => ({ shape: { kind, backing, layout, spell: () => kind, zero: () => zero, ...extra } }),
    kind,
  );
  type.isDirect = kind === "int" || kind === "string" || kind === "bool";
  return type;
}

export const bool: Type<boolean> = /* @__PURE__ */ basic("bool", 1, false, BoolSlice);
export const string: Type<string> = /* @__PURE__ */ basic("string", 16, "", plainBacking);
export const int: Type<number> = /* @__PURE__ */ basic("int", 8, 0, intBacking);
export const int8: Type<number> = /* @__PURE__ */ basic("int8", 1, 0, Int8Slice);
export const int16: Type<number> = /* @__PURE__ */ basic("int16", 2, 0, Int16Slice);
export const int32: Type<number> = /* @__PURE__ */ basic("int32", 4, 0, Int32Slice);
export const int64: Type<bigint> = /* @__PURE__ */ basic("int64", 8, 0n, Int64Slice);
export const uint: Type<number> = /* @__PURE__ */ basic("uint", 8, 0, intBacking);
export const uint8: Type<number> = /* @__PURE__ */ basic("uint8", 1, 0, ByteSlice);
export const uint16: Type<number> = /* @__PURE__ */ basic("uint16", 2, 0, Uint16Slice);
export const uint32: Type<number> = /* @__PURE__ */ basic("uint32", 4, 0, Uint32Slice);
export const uint64: Type<bigint> = /* @__PURE__ */ basic("uint64", 8, 0n, Uint64Slice);
export const uintptr: Type<number> = /* @__PURE__ */ basic("uintptr", 8, 0, intBacking);
export const float32: Type<number> = /* @__PURE__ */ basic("float32", 4, 0, Float32Slice, {
  printed: shortestFloat32,
});
export const float64: Type<number> = /* @__PURE__ */ basic("float64", 8, 0, Float64Slice);
export const complex64: Type<Complex> = /* @__PURE__ */ complexType("complex64", 8, shortestFloat32);
export const complex128: Type<Complex> = /* @__PURE__ */ complexType("complex128", 16);

export const unsafePointer: Type<unknown> = /* @__PURE__ */ new Type(
  () => ({
    shape: { ...nullable("unsafePointer", words(1, true), () => "unsafe.Pointer"), equal: samePointer },
  }),
  "unsafe.Pointer",
);

function complexType(
  kind: "complex64" | "complex128",
  size: number,
  printed?: Shape["printed"],
): Type<Complex> {
  return basic(kind, size, new Complex(0, 0), plainBacking, {
    equal: (a, b) => (a as Complex).equals(b as Complex),
    printed,
  });
}
