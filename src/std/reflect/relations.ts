// Assignability and convertibility, as the Go specification defines them.
import type * as $ from "../../runtime/index.ts";
import { isSince } from "../../runtime/release.ts";
import { underlyingOf } from "../../runtime/types/struct.ts";
import { isComplex, isInteger, isReal } from "../internal/kinds.ts";

function allAlike(a: readonly $.Type[], b: readonly $.Type[]): boolean {
  return a.length === b.length && a.every((type, i) => isAlike(type, b[i]));
}

/** Identical, but for struct tags. */
function isAlike(a: $.Type, b: $.Type): boolean {
  return a === b || (a.name === "" && b.name === "" && hasAlikeStructure(a, b));
}

function hasAlikeStructure(a: $.Type, b: $.Type): boolean {
  if (underlyingOf(a) === underlyingOf(b)) return true;
  if (a.kind !== b.kind) return false;
  switch (a.kind) {
    case "pointer":
    case "slice":
      return isAlike(a.elem, b.elem);
    case "array":
      return a.length === b.length && isAlike(a.elem, b.elem);
    case "chan":
      return a.direction === b.direction && isAlike(a.elem, b.elem);
    case "map":
      return isAlike(a.key, b.key) && isAlike(a.elem, b.elem);
    case "func":
      return a.variadic === b.variadic && allAlike(a.params, b.params) && allAlike(a.results, b.results);
    case "struct":
      return (
        a.fields.length === b.fields.length &&
        a.fields.every(({ name, pkgPath, embedded, type }, i) => {
          const other = b.fields[i];
          return (
            name === other.name &&
            pkgPath === other.pkgPath &&
            embedded === other.embedded &&
            isAlike(type, other.type)
          );
        })
      );
    default:
      return false;
  }
}

export function isAssignable(from: $.Type, to: $.Type): boolean {
  if (from === to) return true;
  if (to.kind === "interface") return from.implements(to);
  if (from.name !== "" && to.name !== "") return false;
  if (underlyingOf(from) === underlyingOf(to)) return true;
  return from.kind === "chan" && from.direction === "both" && to.kind === "chan" && from.elem === to.elem;
}

function isText(type: $.Type): boolean {
  return (
    type.kind === "slice" &&
    (type.elem.pkgPath === "" || isSince(27)) &&
    (type.elem.kind === "uint8" || type.elem.kind === "int32")
  );
}

/** The array type that a slice of this type converts to, by value or through a pointer. */
export function arrayTarget(from: $.Type, to: $.Type): $.Type | null {
  const array = to.kind === "pointer" ? to.elem : to;
  return from.kind === "slice" && array.kind === "array" && array.elem === from.elem ? array : null;
}

export function isConvertible(from: $.Type, to: $.Type): boolean {
  if (isAssignable(from, to) || hasAlikeStructure(from, to) || arrayTarget(from, to) !== null) return true;
  if (from.kind === "pointer" && to.kind === "pointer") {
    return from.name === "" && to.name === "" && hasAlikeStructure(from.elem, to.elem);
  }
  if (to.kind === "string") return isInteger(from) || isText(from);
  if (from.kind === "string") return isText(to);
  return (isReal(from) && isReal(to)) || (isComplex(from) && isComplex(to));
}
