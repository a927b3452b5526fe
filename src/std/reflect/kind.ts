import * as $ from "../../runtime/index.ts";

export type Kind = number;

export const Invalid: Kind = 0;
export const Bool: Kind = 1;
export const Int: Kind = 2;
export const Int8: Kind = 3;
export const Int16: Kind = 4;
export const Int32: Kind = 5;
export const Int64: Kind = 6;
export const Uint: Kind = 7;
export const Uint8: Kind = 8;
export const Uint16: Kind = 9;
export const Uint32: Kind = 10;
export const Uint64: Kind = 11;
export const Uintptr: Kind = 12;
export const Float32: Kind = 13;
export const Float64: Kind = 14;
export const Complex64: Kind = 15;
export const Complex128: Kind = 16;
export const Array: Kind = 17;
export const Chan: Kind = 18;
export const Func: Kind = 19;
export const Interface: Kind = 20;
export const Map: Kind = 21;
export const Pointer: Kind = 22;
export const Slice: Kind = 23;
export const String: Kind = 24;
export const Struct: Kind = 25;
export const UnsafePointer: Kind = 26;
export const Ptr: Kind = 22;

const names: string =
  "invalid bool int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 uintptr float32 float64 complex64 complex128 array chan func interface map ptr slice string struct unsafe.Pointer";

export const Kind = {
  String(k: Kind): string {
    return names.split(" ")[k] ?? `kind${BigInt.asIntN(64, BigInt(k))}`;
  },
};

export const Kind$type: $.Type<Kind> = /* @__PURE__ */ $.named("reflect.Kind", () => ({
  underlying: $.uint,
  methods: { String: $.funcOf([], [$.string]) },
  holder: Kind,
}));
