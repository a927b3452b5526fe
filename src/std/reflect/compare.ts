import * as $ from "../../runtime/index.ts";
import { contentOf } from "../internal/reflected.ts";
import { isNillable } from "../internal/kinds.ts";
import type { Value } from "./value.ts";

type Fields = Record<string, unknown>;

export function isZero(type: $.Type, content: unknown): boolean {
  if (type.kind === "struct")
    return type.fields.every(
      (field) => field.name === "_" || isZero(field.type, (content as Fields)[field.property]),
    );
  if (type.kind === "array")
    return (content as $.Slice<unknown>).toArray().every((element) => isZero(type.elem, element));
  return isNillable(type) ? isNil(type, content) : type.equal(content, type.zero());
}

export function isNil(type: $.Type, content: unknown): boolean {
  return type.kind === "slice" || type.kind === "map" || type.kind === "chan"
    ? $.isNil(content)
    : content === null;
}

/** Whether `==` would not panic, which for an interface depends on what it holds. */
export function isComparable(type: $.Type | null, content: unknown): boolean {
  switch (type?.kind) {
    case "interface":
      return content === null || isComparable($.typeOf(content), $.valueOf(content));
    case "struct":
      return type.fields.every((field) => isComparable(field.type, (content as Fields)[field.property]));
    case "array":
      return (
        type.comparable &&
        (content as $.Slice<unknown>).toArray().every((element) => isComparable(type.elem, element))
      );
    default:
      return type !== null && type.comparable;
  }
}

export function areEqual(first: Value, second: Value): boolean {
  const [v, u] = [first, second].map((x) => (x.type?.kind === "interface" ? x.Elem() : x));
  const type = v.type;
  if (type === null || type !== u.type) return type === u.type;
  if (type.kind === "struct") return type.fields.every((_, i) => areEqual(v.Field(i), u.Field(i)));
  if (type.kind === "array" && type.length > 0) {
    for (let i = 0; i < type.length; i++) if (!areEqual(v.Index(i), u.Index(i))) return false;
    return true;
  }
  if (!type.comparable) throw $.panic(`reflect.Value.Equal: values of type ${type} are not comparable`);
  return type.equal(contentOf(v), contentOf(u));
}
