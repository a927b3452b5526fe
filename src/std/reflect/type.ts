import * as $ from "../../runtime/index.ts";
import type { Seq } from "../iter/index.ts";
import { type ChanDir, directionOf } from "./chan-dir.ts";
import { isComplex, isFloat, isReal, isSigned, isUnsigned, kindOf } from "../internal/kinds.ts";
import { fieldAt, findField, matchField, searchResult, StructField } from "./fields.ts";
import type { Kind } from "./kind.ts";
import { Method, methodAt, methodIndex, methodsOf } from "./methods.ts";
import { overflowsComplex, overflowsFloat, overflowsInteger } from "./numbers.ts";
import { isAssignable, isConvertible } from "./relations.ts";
import { canRange, counted } from "./sequences.ts";
import { typeMethods } from "./signatures.ts";

export type Type = Omit<rtype, "descriptor" | keyof $.Struct>;

function allMethods(): Record<string, $.Type> {
  return { ...typeMethods(), common: $.funcOf([], [rtype.$type.ptr]) };
}

export const Type$type: $.Type<Type | null> = /* @__PURE__ */ $.named("reflect.Type", () => ({
  underlying: $.interfaceOf(allMethods(), "reflect"),
}));

const reflected = /* @__PURE__ */ new WeakMap<$.Type, rtype>();

/** The one `reflect.Type` of a descriptor. */
export function reflectType(descriptor: $.Type): Type {
  let type = reflected.get(descriptor);
  if (type === undefined) reflected.set(descriptor, (type = new rtype(descriptor)));
  return type;
}

export function descriptorOf(t: Type | null): $.Type {
  return t!.common().descriptor;
}

export function TypeOf(i: unknown): Type | null {
  const type = $.typeOf(i);
  return type && reflectType(type);
}

export function TypeFor<T>(T: $.Type<T>): Type {
  return reflectType(T);
}

function expect(t: rtype, method: string, kind: string, holds: boolean = t.descriptor.kind === kind): $.Type {
  if (!holds) throw $.panic(`reflect: ${method} of non-${kind} type ${t.descriptor}`);
  return t.descriptor;
}

function argument(u: Type | null, method: string): $.Type {
  if (u === null) throw $.panic(`reflect: nil type passed to Type.${method}`);
  return descriptorOf(u);
}

function listed(types: readonly $.Type[], i: number): Type {
  $.checkIndex(i, types.length);
  return reflectType(types[i]);
}

class rtype extends $.Struct {
  static $type: $.Type<rtype> = /* @__PURE__ */ $.struct("reflect.rtype", rtype, () => ({
    fields: { descriptor: $.unsafePointer },
    pointerMethods: allMethods(),
  }));

  readonly descriptor: $.Type;

  constructor(descriptor: $.Type = $.any) {
    super();
    this.descriptor = descriptor;
  }

  /** The type word of an interface points to this, and the runtime needs the way there and back. */
  static $mirror = reflectType;

  get $mirrors(): $.Type {
    return this.descriptor;
  }

  common(): rtype {
    return this;
  }

  Kind(): Kind {
    return kindOf(this.descriptor);
  }

  Name(): string {
    return this.descriptor.name;
  }

  PkgPath(): string {
    return this.descriptor.pkgPath;
  }

  String(): string {
    return `${this.descriptor}`;
  }

  Size(): number {
    return this.descriptor.size;
  }

  Align(): number {
    return this.descriptor.align;
  }

  FieldAlign(): number {
    return this.descriptor.align;
  }

  Comparable(): boolean {
    return this.descriptor.comparable;
  }

  Bits(): number {
    if (isReal(this.descriptor) || isComplex(this.descriptor)) return this.descriptor.size * 8;
    throw $.panic(`reflect: Bits of non-arithmetic Type ${this.descriptor}`);
  }

  Implements(u: Type | null): boolean {
    const target = argument(u, "Implements");
    if (target.kind !== "interface") throw $.panic("reflect: non-interface type passed to Type.Implements");
    return this.descriptor.implements(target);
  }

  AssignableTo(u: Type | null): boolean {
    return isAssignable(this.descriptor, argument(u, "AssignableTo"));
  }

  ConvertibleTo(u: Type | null): boolean {
    return isConvertible(this.descriptor, argument(u, "ConvertibleTo"));
  }

  Elem(): Type | null {
    const { kind } = this.descriptor;
    if (kind === "pointer" || kind === "slice" || kind === "map" || kind === "array" || kind === "chan")
      return reflectType(this.descriptor.elem);
    throw $.panic(`reflect: Elem of invalid type ${this.descriptor}`);
  }

  Key(): Type | null {
    return reflectType(expect(this, "Key", "map").key);
  }

  Len(): number {
    return expect(this, "Len", "array").length;
  }

  ChanDir(): ChanDir {
    return directionOf(expect(this, "ChanDir", "chan"));
  }

  NumField(): number {
    return expect(this, "NumField", "struct").fields.length;
  }

  Field(i: number): StructField {
    return fieldAt(expect(this, "Field", "struct"), i);
  }

  Fields(): Seq<StructField> | null {
    return counted(expect(this, "Fields", "struct").fields.length, (i) => [this.Field(i)]);
  }

  FieldByIndex(index: $.Slice<number>): StructField {
    let field = new StructField({ Type: reflectType(expect(this, "FieldByIndex", "struct")) });
    for (const i of index) {
      const type = descriptorOf(field.Type);
      field = reflectType(type.kind === "pointer" && type.elem.kind === "struct" ? type.elem : type).Field(i);
    }
    return field;
  }

  FieldByName(name: string): [StructField, boolean] {
    return searchResult(findField(expect(this, "FieldByName", "struct"), name));
  }

  FieldByNameFunc(match: ((name: string) => $.Awaitable<boolean>) | null): [StructField, boolean] {
    return $.after($.drive(matchField(expect(this, "FieldByNameFunc", "struct"), match!)), searchResult);
  }

  NumMethod(): number {
    return methodsOf(this.descriptor).length;
  }

  Method(i: number): Method {
    return methodAt(this.descriptor, i);
  }

  Methods(): Seq<Method> | null {
    return counted(this.NumMethod(), (i) => [this.Method(i)]);
  }

  MethodByName(name: string): [Method, boolean] {
    const i = methodIndex(this.descriptor, name);
    return i < 0 ? [new Method(), false] : [this.Method(i), true];
  }

  IsVariadic(): boolean {
    return expect(this, "IsVariadic", "func").variadic;
  }

  NumIn(): number {
    return expect(this, "NumIn", "func").params.length;
  }

  In(i: number): Type | null {
    return listed(expect(this, "In", "func").params, i);
  }

  Ins(): Seq<Type | null> | null {
    return counted(expect(this, "Ins", "func").params.length, (i) => [this.In(i)]);
  }

  NumOut(): number {
    return expect(this, "NumOut", "func").results.length;
  }

  Out(i: number): Type | null {
    return listed(expect(this, "Out", "func").results, i);
  }

  Outs(): Seq<Type | null> | null {
    return counted(expect(this, "Outs", "func").results.length, (i) => [this.Out(i)]);
  }

  OverflowInt(x: bigint): boolean {
    return overflowsInteger(expect(this, "OverflowInt", "int", isSigned(this.descriptor)), x);
  }

  OverflowUint(x: bigint): boolean {
    return overflowsInteger(expect(this, "OverflowUint", "uint", isUnsigned(this.descriptor)), x);
  }

  OverflowFloat(x: number): boolean {
    return overflowsFloat(expect(this, "OverflowFloat", "float", isFloat(this.descriptor)), x);
  }

  OverflowComplex(x: $.Complex): boolean {
    return overflowsComplex(expect(this, "OverflowComplex", "complex", isComplex(this.descriptor)), x);
  }

  CanSeq(): boolean {
    return canRange(this.descriptor, 1);
  }

  CanSeq2(): boolean {
    return canRange(this.descriptor, 2);
  }
}
