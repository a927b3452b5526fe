// Package unsafe. runtime/unsafe/address.ts describes the addresses that its pointers are.
import type { Expr } from "../ir/expressions.ts";
import type { BuiltinCall } from "../ir/go/expressions.ts";
import { constantInteger } from "../ir/queries.ts";
import { elemOf, fieldsOf, isAggregate } from "../ir/types.ts";
import { asIndex } from "./collections.ts";
import type { Lowering } from "./context.ts";
import * as js from "../ir/js/make.ts";

/** A pointer to a field or an element, which the runtime can trace to all that it is part of. */
export function locatedPointer(place: Expr, lowering: Lowering): Expr | undefined {
  if (place.kind !== "field" && place.kind !== "index") return undefined;
  const { operand, type } = place;
  const whole = (isAggregate(operand.type) && locatedPointer(operand, lowering)) || operand;
  if (place.kind === "index")
    return js.helper("locateElement", js.descriptor(type), whole, asIndex(place.index));
  return js.helper(
    "locateField",
    js.descriptor(operand.type),
    whole,
    js.literal(lowering.members.of(place.field)),
  );
}

export function lowerUnsafe({ name, args, type }: BuiltinCall, lowering: Lowering): Expr {
  const [first, second] = args;
  switch (name) {
    case "toUnsafe":
      return js.helper(name, js.descriptor(elemOf(first.type)), first);
    case "fromUnsafe":
      return js.cast(js.helper(name, js.descriptor(elemOf(type)), first), type);
    case "toUintptr":
    case "fromUintptr":
    case "addressDifference":
    case "addressOrder":
    case "notedCut":
    case "notedText":
      return js.helper(name, ...args);
    case "unsafe.Add":
      return js.helper("unsafeAdd", first, asIndex(second));
    case "unsafe.String":
      return js.helper("unsafeString", first, asIndex(second));
    case "unsafe.StringData":
      return js.helper("stringData", first);
    case "unsafe.Slice":
      return {
        ...js.helper("unsafeSlice", first, asIndex(second), js.descriptor(elemOf(type))),
        typeArgs: [elemOf(type)],
      };
    case "unsafe.SliceData": {
      const elem = elemOf(type);
      return js.helper(
        "sliceData",
        first,
        lowering.generics.mayBeAggregate(elem) ? js.descriptor(elem) : undefined,
      );
    }
    case "unsafe.Sizeof":
    case "unsafe.Alignof":
      return js.member(js.descriptor(first.type), name === "unsafe.Sizeof" ? "size" : "align");
    case "unsafe.Offsetof":
      return js.helper(
        "offsetOf",
        js.descriptor(first.type),
        js.literal(lowering.members.of(fieldsOf(first.type)[Number(constantInteger(second))])),
      );
    default:
      throw Object.assign(new Error(`unknown built-in ${name}`), { pos: first?.pos });
  }
}
