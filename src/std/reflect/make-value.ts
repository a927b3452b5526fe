import * as $ from "../../runtime/index.ts";
import { descriptorOf, type Type } from "./type.ts";
import { makeValue, Value } from "./value.ts";

export function ValueOf(i: unknown): Value {
  return i === null ? new Value() : makeValue($.typeOf(i), $.valueOf(i));
}

export function Zero(typ: Type | null): Value {
  if (typ === null) throw $.panic("reflect: Zero(nil)");
  const type = descriptorOf(typ);
  return makeValue(type, type.zero());
}

export function New(typ: Type | null): Value {
  if (typ === null) throw $.panic("reflect: New(nil)");
  const type = descriptorOf(typ);
  return makeValue(type.ptr, $.newPointer(type));
}

export function NewAt(typ: Type | null, p: unknown): Value {
  const type = descriptorOf(typ);
  return makeValue(type.ptr, $.fromUnsafe(type, p));
}

/** Kept for the modules of release 0.1.0, which call it for NewAt at an offset from a struct. */
export function newAtOffset(typ: Type | null, base: Value, offset: number): Value {
  return NewAt(typ, $.unsafeAdd(base.UnsafePointer(), offset));
}

export function SliceAt(typ: Type | null, p: unknown, n: number): Value {
  const elem = descriptorOf(typ);
  return makeValue(elem.slice, $.unsafeSlice($.fromUnsafe(elem, p), n, elem));
}

export function Indirect(v: Value): Value {
  return v.type?.kind === "pointer" ? v.Elem() : v.clone();
}
