// The methods of Value. All but the simplest do their work in the module for their kind.
import * as $ from "../../runtime/index.ts";
import { numberOf } from "../../runtime/unsafe/integers.ts";
import { isComplex, isFloat, isNillable, isSigned, isUnsigned, kindOf } from "../internal/kinds.ts";
import { ADDRESSABLE, contentOf, READ_ONLY, type Reflected } from "../internal/reflected.ts";
import type { Seq, Seq2 } from "../iter/index.ts";
import { canConvert, convertValue, exportedAs, settable, store, toInterface } from "./assign.ts";
import { call } from "./call.ts";
import { close, receive, send, tryReceive, trySend } from "./channels.ts";
import { mustBe, mustBeSettable, mustBeValid, wrongKind } from "./checks.ts";
import { areEqual, isComparable, isNil, isZero } from "./compare.ts";
import { fieldAt, findField, matchField, type StructField } from "./fields.ts";
import type { Kind } from "./kind.ts";
import { mapIn, mapIndex, MapIter, mapKeys, setFromIterator, setMapIndex } from "./maps.ts";
import { type Method, methodAt, methodIndex, methodsOf, methodValue } from "./methods.ts";
import { elemOf, fieldOf, fieldPath, tryFieldPath } from "./navigate.ts";
import { integerIn, integerOf, overflowsComplex, overflowsFloat, overflowsInteger } from "./numbers.ts";
import { pointerIn } from "./pointers.ts";
import { counted, rangeOver } from "./sequences.ts";
import { valueMethods } from "./signatures.ts";
import { bytesIn, elementAt, grow, listIn, measure, setCapacity, setLength, sliceValue } from "./slices.ts";
import { descriptorOf, reflectType, type Type } from "./type.ts";

export function makeValue(type: $.Type | null, data: unknown, flags: number = 0): Value {
  const v = new Value();
  v.type = type;
  v.data = data;
  v.flags = flags;
  return v;
}

export function valueSlice(values: Value[]): $.Slice<Value> {
  return values.length === 0 ? $.nilSlice : $.slice(values, Value.$type);
}

function typeIf(v: Value, method: string, suits: (type: $.Type | null) => boolean): $.Type {
  if (!suits(v.type)) throw wrongKind(v, method);
  return v.type!;
}

export class Value extends $.Struct implements Reflected {
  static $type: $.Type<Value> = /* @__PURE__ */ $.struct("reflect.Value", Value, () => ({
    fields: { typ: $.unsafePointer, data: $.unsafePointer, flags: $.uintptr },
    methods: valueMethods(),
  }));

  type: $.Type | null = null;
  data: unknown = null;
  flags: number = 0;

  constructor(_init?: Partial<Value>) {
    super();
  }

  /** The field's name in Go, where `type` is a keyword. Types defined as `reflect.Value` have it too. */
  get typ(): unknown {
    return this.type;
  }

  set typ(type: unknown) {
    this.type = type as $.Type | null;
  }

  override clone(): this {
    return makeValue(this.type, this.data, this.flags) as this;
  }

  override assign(source: Value): this {
    this.type = source.type;
    this.data = source.data;
    this.flags = source.flags;
    return this;
  }

  override equals(other: Value): boolean {
    if (this.type !== other.type || this.flags !== other.flags) return false;
    return this.flags & ADDRESSABLE
      ? this.type!.ptr.equal(this.data, other.data)
      : Object.is(this.data, other.data);
  }

  IsValid(): boolean {
    return this.type !== null;
  }

  Kind(): Kind {
    return kindOf(this.type);
  }

  Type(): Type {
    return reflectType(mustBeValid(this, "Type"));
  }

  CanAddr(): boolean {
    return (this.flags & ADDRESSABLE) !== 0;
  }

  CanSet(): boolean {
    return this.flags === ADDRESSABLE;
  }

  CanInterface(): boolean {
    mustBeValid(this, "CanInterface");
    return !(this.flags & READ_ONLY);
  }

  Interface(): unknown {
    mustBeValid(this, "Interface");
    if (this.flags & READ_ONLY)
      throw $.panic("reflect.Value.Interface: cannot return value obtained from unexported field or method");
    return toInterface(this);
  }

  IsNil(): boolean {
    return isNil(typeIf(this, "IsNil", isNillable), contentOf(this));
  }

  IsZero(): boolean {
    return isZero(mustBeValid(this, "IsZero"), contentOf(this));
  }

  Comparable(): boolean {
    return isComparable(this.type, contentOf(this));
  }

  Equal(u: Value): boolean {
    return areEqual(this, u);
  }

  CanConvert(t: Type | null): boolean {
    return canConvert(this, descriptorOf(t));
  }

  Convert(t: Type | null): Value {
    return convertValue(this, descriptorOf(t));
  }

  Set(x: Value): void {
    store(this, exportedAs(x, mustBeSettable(this, "Set"), "Set", "reflect.Set"));
  }

  SetZero(): void {
    store(this, mustBeSettable(this, "SetZero").zero());
  }

  Bool(): boolean {
    mustBe(this, "bool", "Bool");
    return contentOf(this) as boolean;
  }

  SetBool(x: boolean): void {
    settable(this, "SetBool", "bool");
    store(this, x);
  }

  String(): string {
    if (this.type === null) return "<invalid Value>";
    return this.type.kind === "string" ? (contentOf(this) as string) : `<${this.type} Value>`;
  }

  SetString(x: string): void {
    settable(this, "SetString", "string");
    store(this, x);
  }

  CanInt(): boolean {
    return isSigned(this.type);
  }

  Int(): bigint {
    return integerIn(typeIf(this, "Int", isSigned), contentOf(this));
  }

  SetInt(x: bigint): void {
    store(this, integerOf(settable(this, "SetInt", isSigned), x));
  }

  OverflowInt(x: bigint): boolean {
    return overflowsInteger(typeIf(this, "OverflowInt", isSigned), x);
  }

  CanUint(): boolean {
    return isUnsigned(this.type);
  }

  Uint(): bigint {
    return integerIn(typeIf(this, "Uint", isUnsigned), contentOf(this));
  }

  SetUint(x: bigint): void {
    store(this, integerOf(settable(this, "SetUint", isUnsigned), x));
  }

  OverflowUint(x: bigint): boolean {
    return overflowsInteger(typeIf(this, "OverflowUint", isUnsigned), x);
  }

  CanFloat(): boolean {
    return isFloat(this.type);
  }

  Float(): number {
    typeIf(this, "Float", isFloat);
    return contentOf(this) as number;
  }

  SetFloat(x: number): void {
    store(this, settable(this, "SetFloat", isFloat).kind === "float32" ? Math.fround(x) : x);
  }

  OverflowFloat(x: number): boolean {
    return overflowsFloat(typeIf(this, "OverflowFloat", isFloat), x);
  }

  CanComplex(): boolean {
    return isComplex(this.type);
  }

  Complex(): $.Complex {
    typeIf(this, "Complex", isComplex);
    return contentOf(this) as $.Complex;
  }

  SetComplex(x: $.Complex): void {
    store(this, settable(this, "SetComplex", isComplex).kind === "complex64" ? x.round32() : x);
  }

  OverflowComplex(x: $.Complex): boolean {
    return overflowsComplex(typeIf(this, "OverflowComplex", isComplex), x);
  }

  Elem(): Value {
    return elemOf(this);
  }

  Addr(): Value {
    if (!this.CanAddr()) throw $.panic("reflect.Value.Addr of unaddressable value");
    return makeValue(this.type!.ptr, this.data, this.flags & READ_ONLY);
  }

  Pointer(): number {
    return numberOf(pointerIn(this, "Pointer"));
  }

  UnsafeAddr(): number {
    mustBeValid(this, "UnsafeAddr");
    if (!this.CanAddr()) throw $.panic("reflect.Value.UnsafeAddr of unaddressable value");
    return this.Addr().Pointer();
  }

  UnsafePointer(): unknown {
    return pointerIn(this, "UnsafePointer");
  }

  SetPointer(x: unknown): void {
    settable(this, "SetPointer", "unsafePointer");
    store(this, x);
  }

  NumField(): number {
    return mustBe(this, "struct", "NumField").fields.length;
  }

  Field(i: number): Value {
    return fieldOf(this, i);
  }

  FieldByIndex(index: $.Slice<number>): Value {
    return fieldPath(this, index.toArray());
  }

  FieldByIndexErr(index: $.Slice<number>): [Value, $.error] {
    return tryFieldPath(this, index.toArray(), "FieldByIndexErr");
  }

  FieldByName(name: string): Value {
    return fieldPath(this, findField(mustBe(this, "struct", "FieldByName"), name)?.path);
  }

  FieldByNameFunc(match: ((name: string) => $.Awaitable<boolean>) | null): Value {
    const v = this.clone();
    return $.after($.drive(matchField(mustBe(v, "struct", "FieldByNameFunc"), match!)), (found) =>
      fieldPath(v, found?.path),
    );
  }

  Fields(): Seq2<StructField, Value> {
    const v = this.clone();
    const type = mustBeValid(v, "Type");
    if (type.kind !== "struct") throw $.panic(`reflect: Fields of non-struct type ${type}`);
    return counted(type.fields.length, (i) => [fieldAt(type, i), v.Field(i)]);
  }

  NumMethod(): number {
    return methodsOf(mustBeValid(this, "NumMethod")).length;
  }

  Method(i: number): Value {
    return methodValue(this, i);
  }

  MethodByName(name: string): Value {
    const i = methodIndex(mustBeValid(this, "MethodByName"), name);
    return i < 0 ? new Value() : methodValue(this, i);
  }

  Methods(): Seq2<Method, Value> {
    const v = this.clone();
    return counted(v.NumMethod(), (i) => [methodAt(v.type!, i), v.Method(i)]);
  }

  Call(args: $.Slice<Value>): $.Slice<Value> {
    return call(this, args, "Call");
  }

  CallSlice(args: $.Slice<Value>): $.Slice<Value> {
    return call(this, args, "CallSlice");
  }

  Len(): number {
    return measure(this, "Len");
  }

  Cap(): number {
    return measure(this, "Cap");
  }

  Index(i: number): Value {
    return elementAt(this, i);
  }

  Slice(i: number, j: number): Value {
    return sliceValue(this, i, j);
  }

  Slice3(i: number, j: number, k: number): Value {
    return sliceValue(this, i, j, k);
  }

  SetLen(n: number): void {
    setLength(this, n);
  }

  SetCap(n: number): void {
    setCapacity(this, n);
  }

  Grow(n: number): void {
    grow(this, n);
  }

  Bytes(): $.Slice<number> {
    return bytesIn(this);
  }

  SetBytes(x: $.Slice<number>): void {
    if (settable(this, "SetBytes", "slice").elem.kind !== "uint8")
      throw $.panic("reflect.Value.SetBytes of non-byte slice");
    store(this, x);
  }

  Clear(): void {
    if (this.type?.kind === "map") mapIn(this).clear();
    else $.clearSlice(listIn(this), mustBe(this, "slice", "Clear").elem);
  }

  MapIndex(key: Value): Value {
    return mapIndex(this, key);
  }

  MapKeys(): $.Slice<Value> {
    return mapKeys(this);
  }

  MapRange(): MapIter {
    mustBe(this, "map", "MapRange");
    return new MapIter({ m: this.clone() });
  }

  SetMapIndex(key: Value, elem: Value): void {
    setMapIndex(this, key, elem);
  }

  SetIterKey(iter: MapIter | null): void {
    setFromIterator(this, iter!, "Key");
  }

  SetIterValue(iter: MapIter | null): void {
    setFromIterator(this, iter!, "Value");
  }

  Send(x: Value): void {
    return send(this, x);
  }

  TrySend(x: Value): boolean {
    return trySend(this, x);
  }

  Recv(): [x: Value, ok: boolean] {
    return receive(this);
  }

  TryRecv(): [x: Value, ok: boolean] {
    return tryReceive(this);
  }

  Close(): void {
    close(this);
  }

  Seq(): Seq<Value> {
    return rangeOver(this, 1);
  }

  Seq2(): Seq2<Value, Value> {
    return rangeOver(this, 2);
  }
}
