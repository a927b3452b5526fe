import * as $ from "../../runtime/index.ts";
import { fieldAt } from "./fields.ts";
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

function hasShapeOf(type: $.Type, pointer: object): boolean {
  const zero = type.zero();
  if (type.isAggregate) return pointer.constructor === (zero as object).constructor;
  return "value" in pointer && (zero === null || typeof pointer.value === typeof zero);
}

export function NewAt(typ: Type | null, p: unknown): Value {
  const type = descriptorOf(typ);
  if (p !== null && !hasShapeOf(type, p as object))
    $.fatal(`reflect.NewAt: the pointer does not point at a ${type}, and memory cannot be reinterpreted`);
  return makeValue(type.ptr, p);
}

/** What the compiler makes of NewAt at an offset from the struct that `base` points at. */
export function newAtOffset(typ: Type | null, base: Value, offset: number): Value {
  const type = descriptorOf(typ);
  const struct = base.Elem();
  const index = struct.type!.fields.findIndex(
    (field, i) => field.type === type && fieldAt(struct.type!, i).Offset === offset,
  );
  if (index >= 0) return makeValue(type.ptr, struct.Field(index).data);
  if (offset === 0 && struct.type === type) return makeValue(type.ptr, struct.data);
  return $.fatal(`reflect.NewAt: a ${struct.type} has no field of type ${type} at offset ${offset}`);
}

export function SliceAt(typ: Type | null, p: unknown, n: number): Value {
  const elem = descriptorOf(typ);
  return makeValue(elem.slice, $.unsafeSlice(NewAt(typ, p).data, n, elem));
}

export function Indirect(v: Value): Value {
  return v.type?.kind === "pointer" ? v.Elem() : v.clone();
}
