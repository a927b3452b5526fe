// Assignability of typed values.
import { identical } from "../identical.ts";
import { hasUnknownMembers } from "../lookup.ts";
import { implementsInterface } from "../method-set.ts";
import { isInterface, isNamedType } from "../predicates.ts";
import { msg, type Text } from "../report/message.ts";
import { everyType, typeSetOf } from "../type-set.ts";
import type { Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { invalidType } from "../universe.ts";
import { isPointerToInterface, whyNotImplemented } from "./implements.ts";

export function isAssignable(source: Type, target: Type): boolean {
  if (identical(source, target)) return true;
  const from = underlying(source);
  const to = underlying(target);
  if (from === invalidType || to === invalidType) return true;
  if (to.kind === "interface" && (implementsInterface(source, to) || hasUnknownMembers(source))) return true;
  if (isNamedType(source) && isNamedType(target)) return false;
  if (to.kind === "typeParam") return everyType(to, (each) => isAssignable(source, each));
  if (from.kind === "typeParam") return everyType(from, (each) => isAssignable(each, target));
  if (from.kind === "chan" && to.kind === "chan" && from.direction === "both")
    return identical(from.elem, to.elem);
  return identical(from, to);
}

/** What Go adds to the bare statement that `source` cannot be assigned: nothing, or a colon and a cause. */
export function assignmentCause(source: Type, target: Type): Text {
  if (isInterface(target)) return msg`: ${whyNotImplemented(source, target) ?? ""}`;
  if (isPointerToInterface(target)) {
    return msg`: ${source} does not implement ${target} (type ${target} is pointer to interface, not interface)`;
  }
  if (isInterface(source) && implementsInterface(target, source)) return ": need type assertion";
  if (target.kind === "typeParam" && !isNamedType(source)) {
    const term = typeSetOf(target).terms?.find((each) => !isAssignable(source, each.type));
    if (term) return msg`: cannot assign ${source} to ${term.type} (in ${target})`;
  }
  if (source.kind === "typeParam" && !isNamedType(target)) {
    const term = typeSetOf(source).terms?.find((each) => !isAssignable(each.type, target));
    if (term) return msg`: cannot assign ${term.type} (in ${source}) to ${target}`;
  }
  return "";
}
