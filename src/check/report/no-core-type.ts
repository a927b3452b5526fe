import { typeSetOf } from "../type-set.ts";
import type { Type } from "../types.ts";
import { sharedType, underlying } from "../underlying.ts";
import { identical } from "../identical.ts";
import { msg, type Text } from "./message.ts";

/** Why the types of a type parameter have no underlying type in common. */
export function whyNoCoreType(type: Type): Text {
  const types = type.kind === "typeParam" ? (typeSetOf(type).terms ?? []).map((term) => term.type) : [];
  for (const a of types) {
    const b = types.find((other) => !sharedType(underlying(a), underlying(other)));
    if (!b) continue;
    const [underA, underB] = [underlying(a), underlying(b)];
    if (underA.kind !== "chan" || underB.kind !== "chan")
      return msg`${a} and ${b} have different underlying types`;
    const conflict = identical(underA.elem, underB.elem)
      ? "conflicting directions"
      : "different element types";
    return msg`channels ${a} and ${b} have ${conflict}`;
  }
  return "no specific type";
}
