// As much of a value's dynamic type as can be told without making any descriptor.
import { Slice } from "../slices/slice.ts";
import type { Type } from "./type.ts";

type Generic = (...typeArgs: Type[]) => Type;

/** The type of a box, or of an instance of a class that has a descriptor. */
export function declaredType(x: unknown): Type | undefined {
  return typeof x === "object" && x !== null ? ((x as { $type?: Type }).$type ?? discover(x)) : undefined;
}

/** Types an object whose prototype does not yet say what it is. */
function discover(x: object): Type | undefined {
  const owner = x.constructor as { $type?: Type | Generic; prototype: object } | undefined;
  const declared = owner?.$type;
  if (typeof declared !== "function") return declared?.ptr;
  const keys = Object.keys(x).filter((key) => key[0] === "$");
  Object.defineProperty(owner!.prototype, "$type", {
    get(this: Record<string, Type>) {
      return declared(...keys.map((key) => this[key])).ptr;
    },
    configurable: true,
  });
  return (x as { $type: Type }).$type;
}

/** How the type of any other value is spelled. */
export function bareTypeName(x: unknown): string {
  // Only TypeScript passes a fraction without a box.
  if (typeof x === "number") return x > Math.floor(x) ? "float64" : "int";
  if (typeof x === "string") return "string";
  if (typeof x === "bigint") return "int";
  if (typeof x === "boolean") return "bool";
  if (typeof x === "function") return "func(...interface {}) interface {}";
  if (x instanceof Slice) return "[]interface {}";
  if (x instanceof Map) return "map[interface {}]interface {}";
  return x ? ((x as { $typeName?: string }).$typeName ?? `*js.${x.constructor?.name || "Object"}`) : "nil";
}
