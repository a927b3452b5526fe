// Moves the contents of Values into variables, interfaces and other types.
import * as $ from "../../runtime/index.ts";
import { ADDRESSABLE, contentOf, elementAccess, READ_ONLY } from "../internal/reflected.ts";
import { mustBeExported, mustBeSettable, mustBeValid, wrongKind } from "./checks.ts";
import { arrayTarget, isAssignable, isConvertible } from "./relations.ts";
import { makeValue, type Value } from "./value.ts";

export function toInterface(v: Value): unknown {
  // What is not addressable never changes, and so needs no copy.
  return v.type!.box(v.flags & ADDRESSABLE ? v.type!.copy(contentOf(v)) : v.data);
}

/** A copy of the content as a `to`, for the caller to own. */
export function assignedAs(v: Value, to: $.Type, context: string): unknown {
  const from = v.type!;

  if (!isAssignable(from, to))
    throw $.panic(`${context}: value of type ${from} is not assignable to type ${to}`);
  return $.convert(from, to, contentOf(v));
}

export function exportedAs(v: Value, to: $.Type, method: string, context: string): unknown {
  mustBeExported(v, method);
  return assignedAs(v, to, context);
}

export function store(v: Value, content: unknown): void {
  $.storeAt(v.type!, v.data, content);
}

/** Checks that a `Set` method may change v, and that v is of the right kind for it. */
export function settable(v: Value, method: string, kind: string | ((type: $.Type) => boolean)): $.Type {
  const type = mustBeSettable(v, method);
  if (typeof kind === "string" ? type.kind !== kind : !kind(type)) throw wrongKind(v, method);
  return type;
}

export function canConvert(v: Value, to: $.Type): boolean {
  const from = mustBeValid(v, "Type");
  const array = arrayTarget(from, to);
  return array === null ? isConvertible(from, to) : v.Len() >= array.length;
}

export function convertValue(v: Value, to: $.Type): Value {
  const from = $.notNil(v.type);
  if (!isConvertible(from, to))
    throw $.panic(`reflect.Value.Convert: value of type ${from} cannot be converted to type ${to}`);
  const array = arrayTarget(from, to);
  if (array !== null && v.Len() < array.length) {
    const target = array === to ? "array" : "pointer to array";
    throw $.panic(
      `reflect: cannot convert slice with length ${v.Len()} to ${target} with length ${array.length}`,
    );
  }
  return makeValue(to, $.convert(from, to, contentOf(v)), elementAccess(v.flags));
}

export function TypeAssert<T>(T: $.Type<T>, v: Value): [T, boolean] {
  const type = mustBeValid(v, "reflect.TypeAssert");
  if (v.flags & READ_ONLY)
    throw $.panic("reflect.TypeAssert: cannot return value obtained from unexported field or method");
  const [content, ok] =
    type === T && T.kind !== "interface" ? [contentOf(v) as T, true] : T.check(toInterface(v));
  return [T.copy(content), ok];
}
