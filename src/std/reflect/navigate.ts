// From a Value to what it points at, holds or has as a field.
import * as $ from "../../runtime/index.ts";
import { New } from "../errors/error-string.ts";
import { ADDRESSABLE, contentOf, elementAccess, fieldAccess, READ_ONLY } from "../internal/reflected.ts";
import { mustBe, wrongKind } from "./checks.ts";
import { makeValue, Value } from "./value.ts";

export function elemOf(v: Value): Value {
  const kind = v.type?.kind;
  if (kind !== "pointer" && kind !== "interface") throw wrongKind(v, "Elem");
  const content = contentOf(v);
  if (content === null) return new Value();
  if (kind === "pointer") return makeValue(v.type!.elem, content, (v.flags & READ_ONLY) | ADDRESSABLE);
  return makeValue($.typeOf(content), $.valueOf(content), elementAccess(v.flags));
}

export function fieldOf(v: Value, i: number): Value {
  const field = mustBe(v, "struct", "Field").fields[i];
  if (field === undefined) throw $.panic("reflect: Field index out of range");
  const struct = v.data as Record<string, unknown>;
  const access = fieldAccess(v.flags, field);
  if (!(v.flags & ADDRESSABLE)) return makeValue(field.type, struct[field.property], access);
  return makeValue(field.type, $.fieldPointer(field.type, struct, field.property), access | ADDRESSABLE);
}

const nilEmbedded = "reflect: indirection through nil pointer to embedded struct";

export function tryFieldPath(v: Value, path: readonly number[], method: string): [Value, $.error] {
  mustBe(v, "struct", path.length === 1 ? "Field" : method);
  let current = v.clone();
  for (const i of path) {
    if (current.type!.kind === "pointer" && current.type!.elem.kind === "struct") {
      if (current.IsNil()) return [new Value(), New(`${nilEmbedded} field ${current.type!.elem.name}`)];
      current = elemOf(current);
    }
    current = fieldOf(current, i);
  }
  return [current, null];
}

export function fieldPath(v: Value, path: readonly number[] | undefined): Value {
  if (path === undefined) return new Value();
  const [field, err] = tryFieldPath(v, path, "FieldByIndex");
  if (err !== null) throw $.panic(nilEmbedded);
  return field;
}
