// The predeclared names, and package unsafe.
import { NO_POS } from "../syntax/source.ts";
import type { Constant } from "./constant/value.ts";
import type { Const, Func, GoObject, Package, TypeName, Var } from "./objects.ts";
import type { Basic, BasicKind, Interface, Named, Signature, Type } from "./types.ts";

const DECLARED_KINDS = [
  ...["bool", "string", "int", "int8", "int16", "int32", "int64"],
  ...["uint", "uint8", "uint16", "uint32", "uint64", "uintptr"],
  ...["float32", "float64", "complex64", "complex128"],
] as BasicKind[];
const OTHER_KINDS = [
  ...["untyped bool", "untyped int", "untyped rune", "untyped float", "untyped complex"],
  ...["untyped string", "untyped nil", "unsafe.Pointer", "invalid"],
] as BasicKind[];
const BUILTINS =
  "append cap clear close complex copy delete imag len make max min new panic print println real recover";
const UNSAFE_BUILTINS = "Add Alignof Offsetof Sizeof Slice SliceData String StringData";

export const basicTypes = Object.fromEntries(
  [...DECLARED_KINDS, ...OTHER_KINDS].map((basic) => [
    basic,
    { kind: "basic", basic, name: basic === "invalid" ? "invalid type" : basic },
  ]),
) as Record<BasicKind, Basic>;

/** Stands in for whatever has already been reported as wrong. */
export const invalidType: Basic = basicTypes.invalid;
export const byteType: Basic = { kind: "basic", basic: "uint8", name: "byte" };
export const runeType: Basic = { kind: "basic", basic: "int32", name: "rune" };
export const anyType: Interface = { kind: "interface", methods: [], embedded: [] };

export function newSignature(params: Var[], results: Var[], variadic = false): Signature {
  return { kind: "signature", receiverTypeParams: [], typeParams: [], params, results, variadic };
}

/** Makes `object` the name of a new type. */
export function newNamed(object: TypeName): Named {
  const named = { kind: "named", object, typeParams: [], typeArgs: [] } as unknown as Named;
  named.origin = named;
  object.type = named;
  return named;
}

function typeName(name: string, type: Type, alias = false): TypeName {
  return { kind: "typeName", name, pos: NO_POS, type, alias, local: false };
}

function namedInterface(name: string, definition: Interface): Named {
  const named = newNamed(typeName(name, invalidType));
  named.resolvedUnderlying = definition;
  named.resolvedMethods = [];
  return named;
}

function constant(name: string, type: Type, value: Constant): Const {
  return { kind: "const", name, pos: NO_POS, type, value, local: false };
}

const errorMethod: Func = {
  kind: "func",
  name: "Error",
  pos: NO_POS,
  type: newSignature([], [{ kind: "var", role: "result", name: "", pos: NO_POS, type: basicTypes.string }]),
};

export const errorType: Named = namedInterface("error", {
  kind: "interface",
  methods: [errorMethod],
  embedded: [],
});
export const comparableType: Named = namedInterface("comparable", {
  kind: "interface",
  methods: [],
  embedded: [],
  resolvedTypeSet: { methods: [], terms: undefined, comparable: true },
});
export const iotaObject: Const = constant("iota", basicTypes["untyped int"], { kind: "int", value: 0n });

function byName(objects: GoObject[]): Map<string, GoObject> {
  return new Map(objects.map((object) => [object.name, object]));
}

function builtins(names: string, pkg?: Package): GoObject[] {
  return names.split(" ").map((name) => ({ kind: "builtin", name, pos: NO_POS, pkg }));
}

export const predeclared: Map<string, GoObject> = byName([
  ...DECLARED_KINDS.map((kind) => typeName(kind, basicTypes[kind])),
  typeName("byte", byteType, true),
  typeName("rune", runeType, true),
  typeName("any", anyType, true),
  errorType.object,
  comparableType.object,
  constant("true", basicTypes["untyped bool"], { kind: "bool", value: true }),
  constant("false", basicTypes["untyped bool"], { kind: "bool", value: false }),
  iotaObject,
  { kind: "nil", name: "nil", pos: NO_POS },
  ...builtins(BUILTINS),
]);

export const unsafePackage: Package = { path: "unsafe", name: "unsafe", members: new Map() };
unsafePackage.members = byName([
  { ...typeName("Pointer", basicTypes["unsafe.Pointer"]), pkg: unsafePackage },
  ...builtins(UNSAFE_BUILTINS, unsafePackage),
]);
