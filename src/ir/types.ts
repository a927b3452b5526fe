// The questions that the back end asks about Go types.
import { identical } from "../check/identical.ts";
import type { Func, GoObject, Package, TypeName, Var } from "../check/objects.ts";
import { defaultType, isInterface } from "../check/predicates.ts";
import { partsOf as writtenParts } from "../check/type-parts.ts";
import { typeSetOf } from "../check/type-set.ts";
import type { BasicKind, Named, Signature, Struct, Type, TypeParam } from "../check/types.ts";
import { coreType, underlying } from "../check/underlying.ts";
import { basicTypes } from "../check/universe.ts";

export const BOOL: Type = basicTypes.bool;
export const INT: Type = basicTypes.int;
export const STRING: Type = basicTypes.string;
/** The type of JavaScript that stands for no Go value. */
export const UNTYPED: Type = basicTypes.invalid;
export const NOTHING: Type = { kind: "tuple", types: [] };

/** The underlying type, also of a type parameter whose types all share one. */
export function core(type: Type): Type {
  return type.kind === "typeParam" ? (coreType(type) ?? type) : underlying(type);
}

export function basicKind(type: Type): BasicKind | undefined {
  const shape = core(defaultType(type));
  return shape.kind === "basic" ? shape.basic : undefined;
}

export function isInteger(type: Type): boolean {
  return /^u?int/.test(basicKind(type) ?? "");
}

export function isString(type: Type): boolean {
  return basicKind(type) === "string";
}

export function isComplex(type: Type): boolean {
  return basicKind(type)?.startsWith("complex") ?? false;
}

export function isAggregate(type: Type): boolean {
  const { kind } = core(type);
  return kind === "struct" || kind === "array";
}

/** Whether its zero value is `null`. */
export function isNullable(type: Type): boolean {
  const shape = core(type);
  if (shape.kind === "basic") return shape.basic === "unsafe.Pointer";
  return shape.kind === "pointer" || shape.kind === "signature" || shape.kind === "interface";
}

export function isEmptyInterface(type: Type): boolean {
  return isInterface(type) && interfaceMethods(type).length === 0;
}

export function interfaceMethods(type: Type): Func[] {
  const shape = underlying(type);
  return shape.kind === "interface" || shape.kind === "typeParam" ? typeSetOf(shape).methods : [];
}

/** The underlying types that a value may have; absent when there is no limit. */
export function possibleShapes(type: Type): Type[] | undefined {
  if (type.kind !== "typeParam") return [underlying(type)];
  return typeSetOf(type).terms?.map((term) => underlying(term.type));
}

/** Of a pointer, slice, array, map or channel. */
export function elemOf(type: Type): Type {
  const shape = possibleShapes(type)?.[0] ?? type;
  if ("elem" in shape) return shape.elem;
  throw new Error(`a ${shape.kind} type has no element type`);
}

export function keyOf(type: Type): Type {
  const shape = possibleShapes(type)?.[0] ?? type;
  if (shape.kind === "map") return shape.key;
  throw new Error(`a ${shape.kind} type has no key type`);
}

export function signatureOf(type: Type): Signature {
  return core(type) as Signature;
}

export function fieldsOf(type: Type): Var[] {
  return (core(type) as Struct).fields;
}

export function pointerTo(elem: Type): Type {
  return { kind: "pointer", elem };
}

export function tupleOf(types: Type[]): Type {
  return types.length === 1 ? types[0] : { kind: "tuple", types };
}

export function partsOf(type: Type): Type[] {
  return type.kind === "tuple" ? type.types : [type];
}

export function resultTypes(signature: Signature): Type[] {
  return signature.results.map((result) => result.type);
}

export function makeSignature(params: Type[], results: Type[], variadic = false): Signature {
  const declare =
    (role: "param" | "result") =>
    (type: Type): Var => ({ kind: "var", role, name: "", pos: 0, type });
  return {
    kind: "signature",
    receiverTypeParams: [],
    typeParams: [],
    params: params.map(declare("param")),
    results: results.map(declare("result")),
    variadic,
  };
}

/** A named struct, which is a class. */
export function classOf(type: Type): Named | undefined {
  return type.kind === "named" && underlying(type).kind === "struct" ? type : undefined;
}

/** The class whose instances an unnamed pointer type points to. */
export function pointedClass(type: Type): Named | undefined {
  return type.kind === "pointer" ? classOf(type.elem) : undefined;
}

export function originOf<T extends Func | Var>(object: T): T {
  return (object.origin as T | undefined) ?? object;
}

export function namedOf(receiver: Type): Named | undefined {
  const base = receiver.kind === "pointer" ? receiver.elem : receiver;
  return base.kind === "named" ? base : undefined;
}

/** The type that declares a concrete method. */
export function ownerOf(method: Func): Named | undefined {
  const { receiver } = originOf(method).type;
  return receiver && namedOf(receiver.type)?.origin;
}

/** Whether it is a method of an interface. */
export function isAbstract(object: Func): boolean {
  const origin = originOf(object);
  return !origin.type.receiver && origin.pkg?.members.get(origin.name) !== origin;
}

export function hasPointerReceiver(method: Func): boolean {
  return originOf(method).type.receiver?.type.kind === "pointer";
}

/** A type declared in a generic function is generic in that function's parameters too. */
export function typeParamsOf(object: TypeName): TypeParam[] {
  const own = object.alias ? object.aliasTypeParams : (object.type as Named).typeParams;
  return [...(object.outerTypeParams ?? []), ...(own ?? [])];
}

/** Those of a method's type, then its own. */
export function typeParamsOfFunc(object: Func): TypeParam[] {
  return [...(ownerOf(object)?.typeParams ?? []), ...object.type.typeParams];
}

export function typeArgsOf(type: Named): Type[] {
  const own = type.typeArgs.length > 0 ? type.typeArgs : type.typeParams;
  return [...(type.origin.object.outerTypeParams ?? []), ...own];
}

/** The types written directly inside a type. A named type's are its arguments. */
export function componentsOf(type: Type): Type[] {
  return type.kind === "named" ? typeArgsOf(type) : writtenParts(type);
}

export function isGeneric(type: Type): boolean {
  return type.kind === "typeParam" || componentsOf(type).some(isGeneric);
}

export function isExported(object: GoObject): boolean {
  return /^\p{Lu}/u.test(object.name);
}

/** Whether its package is written in TypeScript. */
export function isBundled(object: { pkg?: Package } | undefined): boolean {
  return object?.pkg?.bundled === true;
}

export function isEmptyAggregate(type: Type): boolean {
  const shape = core(type);
  return shape.kind === "struct" ? shape.fields.length === 0 : shape.kind === "array" && shape.length === 0;
}

/** An interface holds these as they are. */
export function isHeldUnboxed(type: Type): boolean {
  return type.kind === "basic" && ["int", "string", "bool"].includes(type.basic);
}

export function isBytes(type: Type): boolean {
  return core(type).kind === "slice" && basicKind(elemOf(type)) === "uint8";
}

/** Whether an assignable value is already the JavaScript value that the other type wants. */
export function keepsRepresentation(from: Type, to: Type): boolean {
  if (identical(from, to)) return true;
  if (isInterface(to)) return isInterface(from) || isHeldUnboxed(from);
  return core(to).kind !== "struct";
}

export function parameterType({ params, variadic }: Signature, index: number): Type {
  const last = params.length - 1;
  return variadic && index >= last ? elemOf(params[last].type) : params[index].type;
}

export function isUnsafePointer(type: Type): boolean {
  return basicKind(type) === "unsafe.Pointer";
}
