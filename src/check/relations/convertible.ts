// Convertibility of values that are not constant.
import { identical, identicalIgnoringTags } from "../identical.ts";
import {
  COMPLEX,
  FLOAT,
  hasBasicKind,
  INTEGER,
  isBasic,
  isByteSlice,
  isInterface,
  STRING,
} from "../predicates.ts";
import { msg, type Text } from "../report/message.ts";
import { everyType, typeSetOf } from "../type-set.ts";
import type { Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { assignmentCause, isAssignable } from "./assignable.ts";

export function isConvertible(source: Type, target: Type): boolean {
  if (isAssignable(source, target)) return true;
  if (source.kind === "typeParam" || target.kind === "typeParam") {
    return everyType(source, (from) => everyType(target, (to) => isConvertible(from, to)));
  }
  const from = underlying(source);
  const to = underlying(target);
  if (identicalIgnoringTags(from, to)) return true;
  if (source.kind === "pointer" && target.kind === "pointer") {
    return identicalIgnoringTags(underlying(source.elem), underlying(target.elem));
  }
  if (isBasic(from, INTEGER | FLOAT) && isBasic(to, INTEGER | FLOAT)) return true;
  if (isBasic(from, COMPLEX)) return isBasic(to, COMPLEX);
  if (isBasic(to, STRING)) return isBasic(from, INTEGER) || isBytesOrRunes(from);
  if (isBasic(from, STRING)) return isBytesOrRunes(to);
  if (hasBasicKind(to, "unsafe.Pointer")) return isAddress(from);
  if (hasBasicKind(from, "unsafe.Pointer")) return isAddress(to);
  const array = to.kind === "pointer" ? underlying(to.elem) : to;
  return from.kind === "slice" && array.kind === "array" && identical(from.elem, array.elem);
}

function isBytesOrRunes(under: Type): boolean {
  return isByteSlice(under) || (under.kind === "slice" && hasBasicKind(under.elem, "int32"));
}

function isAddress(under: Type): boolean {
  return under.kind === "pointer" || hasBasicKind(under, "uintptr");
}

/** What Go adds to the bare statement that `source` cannot be converted: nothing, or a colon and a cause. */
export function conversionCause(source: Type, target: Type): Text {
  if (isInterface(target) || (source.kind !== "typeParam" && target.kind !== "typeParam")) {
    return assignmentCause(source, target);
  }
  const specific = (type: Type): Type[] =>
    type.kind === "typeParam" ? (typeSetOf(type).terms ?? []).map((term) => term.type) : [type];
  const within = (each: Type, whole: Type): Text =>
    each === whole ? msg`${each}` : msg`${each} (in ${whole})`;
  for (const from of specific(source)) {
    const to = specific(target).find((each) => !isConvertible(from, each));
    if (to) return msg`: cannot convert ${within(from, source)} to type ${within(to, target)}`;
  }
  return "";
}
