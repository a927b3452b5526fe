// Slices, arrays and strings.
import * as $ from "../../runtime/index.ts";
import { ADDRESSABLE, contentOf, elementAccess } from "../internal/reflected.ts";
import { exportedAs, settable, store } from "./assign.ts";
import { mustBe, mustBeExported, mustBeSettable, ValueError, wrongKind } from "./checks.ts";
import { ValueOf } from "./make-value.ts";
import { descriptorOf, type Type } from "./type.ts";
import { makeValue, Value } from "./value.ts";

export function listIn(v: Value): $.Slice<unknown> {
  return contentOf(v) as $.Slice<unknown>;
}

export function measure(v: Value, method: "Len" | "Cap"): number {
  switch (v.type?.kind) {
    case "slice":
    case "array":
    case "chan":
      return method === "Len" ? $.lengthOf(contentOf(v)) : $.capacityOf(contentOf(v));
    case "string":
    case "map":
      if (method === "Len") return $.lengthOf(contentOf(v));
      break;
    case "pointer":
      if (v.type.elem.kind === "array") return v.type.elem.length;
      throw $.panic(`reflect: call of reflect.Value.${method} on ptr to non-array Value`);
  }
  throw wrongKind(v, method);
}

export function elementAt(v: Value, i: number): Value {
  const kind = v.type?.kind;
  if (kind !== "slice" && kind !== "array" && kind !== "string") throw wrongKind(v, "Index");
  if (i < 0 || i >= $.lengthOf(contentOf(v))) throw $.panic(`reflect: ${kind} index out of range`);
  const access = elementAccess(v.flags);
  if (kind === "string") return makeValue($.uint8, $.byteAt(contentOf(v) as string, i), access);
  const elem = v.type!.elem;
  if (kind === "array" && !(v.flags & ADDRESSABLE)) return makeValue(elem, listIn(v).at(i), access);
  return makeValue(elem, $.elementPointer(elem, listIn(v), i), access | ADDRESSABLE);
}

export function sliceValue(v: Value, low: number, high: number, max?: number): Value {
  const method = max === undefined ? "Slice" : "Slice3";
  const kind = v.type?.kind;
  const access = elementAccess(v.flags);
  if (kind === "string" && max === undefined) {
    if (low < 0 || high < low || high > v.Len())
      throw $.panic("reflect.Value.Slice: string slice index out of bounds");
    return makeValue(v.type, $.substring(contentOf(v) as string, low, high), access);
  }
  if (kind !== "slice" && kind !== "array") throw wrongKind(v, method);
  if (kind === "array" && !(v.flags & ADDRESSABLE))
    throw $.panic(`reflect.Value.${method}: slice of unaddressable array`);
  const list = listIn(v);
  max ??= list.capacity;
  if (low < 0 || high < low || max < high || max > list.capacity)
    throw $.panic(`reflect.Value.${method}: slice index out of bounds`);
  return makeValue(kind === "slice" ? v.type : v.type!.elem.slice, list.slice(low, high, max), access);
}

export function bytesIn(v: Value): $.Slice<number> {
  const kind = v.type?.kind;
  if (kind !== "slice" && kind !== "array") throw wrongKind(v, "Bytes");
  if (v.type!.elem.kind !== "uint8") throw $.panic(`reflect.Value.Bytes of non-byte ${kind}`);
  if (kind === "array" && !(v.flags & ADDRESSABLE))
    throw $.panic("reflect.Value.Bytes of unaddressable byte array");
  return listIn(v).slice() as $.Slice<number>;
}

export function setLength(v: Value, n: number): void {
  settable(v, "SetLen", "slice");
  if (n < 0 || n > v.Cap()) throw $.panic("reflect: slice length out of range in SetLen");
  store(v, listIn(v).slice(0, n));
}

export function setCapacity(v: Value, n: number): void {
  settable(v, "SetCap", "slice");
  if (n < v.Len() || n > v.Cap()) throw $.panic("reflect: slice capacity out of range in SetCap");
  store(v, listIn(v).slice(0, v.Len(), n));
}

export function grow(v: Value, n: number): void {
  const { elem } = settable(v, "Grow", "slice");
  const list = listIn(v);
  if (n < 0) throw $.panic("reflect.Value.Grow: negative len");
  if (Number(n) + list.length >= 2 ** 63) throw $.panic("reflect.Value.Grow: slice overflow");
  const missing = list.length + Number(n) - list.capacity;
  if (missing > 0)
    store(v, list.slice(0, list.capacity).appendAll($.makeSlice(elem, missing), elem).slice(0, list.length));
}

export function MakeSlice(typ: Type | null, len: number, cap: number): Value {
  const type = descriptorOf(typ);
  if (type.kind !== "slice") throw $.panic("reflect.MakeSlice of non-slice type");
  const problem = len < 0 ? "negative len" : cap < 0 ? "negative cap" : len > cap ? "len > cap" : "";
  if (problem) throw $.panic(`reflect.MakeSlice: ${problem}`);
  return makeValue(type, $.makeSlice(type.elem, len, cap));
}

function mustMatch(context: string, a: $.Type, b: $.Type): void {
  if (a !== b) throw $.panic(`${context}: ${a} != ${b}`);
}

export function Append(s: Value, ...x: $.Variadic<Value>): Value {
  const type = mustBe(s, "slice", "reflect.Append");
  const values = $.variadic(x, Value.$type).toArray();
  mustBeExported(s, "reflect.Append");
  const added = values.map((value) => exportedAs(value, type.elem, "Set", "reflect.Set"));
  return makeValue(type, listIn(s).appendAll(added, type.elem));
}

export function AppendSlice(s: Value, t: Value): Value {
  const type = mustBe(s, "slice", "reflect.AppendSlice");
  mustMatch("reflect.AppendSlice", type.elem, mustBe(t, "slice", "reflect.AppendSlice").elem);
  mustBeExported(s, "reflect.Copy");
  mustBeExported(t, "reflect.Copy");
  return makeValue(type, listIn(s).appendAll(listIn(t), type.elem));
}

export function Copy(dst: Value, src: Value): number {
  const method = "reflect.Copy";
  if (dst.type?.kind !== "array") mustBe(dst, "slice", method);
  const { elem } = dst.type?.kind === "array" ? mustBeSettable(dst, method) : mustBeExported(dst, method);
  const isText = src.type?.kind === "string" && elem.kind === "uint8";
  if (!isText && src.type?.kind !== "array") mustBe(src, "slice", method);
  const source = mustBeExported(src, method);
  if (isText) return $.copyString(listIn(dst) as $.Slice<number>, contentOf(src) as string);
  mustMatch(method, elem, source.elem);
  return $.copy(listIn(dst), listIn(src), elem);
}

export function Swapper(slice: unknown): (i: number, j: number) => void {
  const v = ValueOf(slice);
  if (v.type?.kind !== "slice") throw $.panic(new ValueError({ Method: "Swapper", Kind: v.Kind() }));
  const elem = v.type.elem;
  const list = listIn(v);
  return (i, j) => {
    if (i < 0 || j < 0 || i >= list.length || j >= list.length)
      throw $.panic("reflect: slice index out of range");
    const first = elem.copy(list.at(i));
    list.set(i, elem.store(list.at(i), list.at(j)));
    list.set(j, elem.store(list.at(j), first));
  };
}
