import { PanicNilError, RuntimeFault, runtimeError } from "../panics/panic.ts";
import { Slice } from "../slices/slice.ts";
import { TypeAssertionError } from "./assertion.ts";
import { bool, float64, int, string } from "./basic.ts";
import { funcOf, mapOf, unique } from "./composite.ts";
import { declaredType } from "./declared.ts";
import { faultType, panicNilErrorType, typeAssertionErrorType } from "./errors.ts";
import { any } from "./interface.ts";
import { struct } from "./named.ts";
import type { Members } from "./shape.ts";
import type { Type } from "./type.ts";

/** The dynamic type of an interface value. */
export function typeOf(x: unknown): Type | null {
  if (typeof x === "object")
    return x === null ? null : ((x as { $type?: Type }).$type ?? declaredType(x) ?? bareType(x));
  if (typeof x === "string") return string;
  // Only TypeScript passes a fraction without a box.
  if (typeof x === "number") return x > Math.floor(x) ? float64 : int;
  if (typeof x === "boolean") return bool;
  if (typeof x === "bigint") return int;
  return x === undefined ? null : funcOf([any.slice], [any], true);
}

/** `typeOf(x) === int`, without the descriptors that would add to a bundle. */
export function isInt(x: unknown): boolean {
  return typeof x === "number" ? !(x > Math.floor(x)) : typeof x === "bigint";
}

/** The dynamic value of an interface value. */
export function valueOf(x: unknown): unknown {
  const value = typeof x === "object" && x !== null ? (x as { $value?: unknown }).$value : undefined;
  return value === undefined ? x : value;
}

export function equal(x: unknown, y: unknown): boolean {
  if (typeof x !== "object" || typeof y !== "object" || x === null || y === null) return x === y;
  if (!("$value" in x)) return x === y || (pointsToNothing(x) && !("$value" in y) && typeOf(x) === typeOf(y));
  const type = typeOf(x)!;
  if (type !== typeOf(y)) return false;
  if (!type.comparable) throw runtimeError(`comparing uncomparable type ${type}`);
  return type.equal(x.$value, valueOf(y));
}

/** Go gives one address to all empty structs on its heap, and `errors.Is(err, &NotFound{})` counts on that. */
export function pointsToNothing(pointer: object): boolean {
  for (const key in pointer) if (key[0] !== "$") return false;
  return declaredType(pointer)?.elem.size === 0;
}

function bareType(x: object): Type {
  if (x instanceof RuntimeFault) return faultType(x.$typeName);
  if (x instanceof PanicNilError) return panicNilErrorType().ptr;
  if (x instanceof TypeAssertionError) return typeAssertionErrorType().ptr;
  if (x instanceof Slice) return any.slice;
  return x instanceof Map ? mapOf(any, any) : foreignType(x).ptr;
}

const foreignTypes = /* @__PURE__ */ new WeakMap<object, Type>();

/** An object from TypeScript counts as a pointer to a struct with its methods, whatever their signatures. */
function foreignType(x: object): Type {
  let type = foreignTypes.get(x);
  if (type) return type;
  const pointerMethods: Members = {};
  for (let o: object | null = x; o !== null && o !== Object.prototype; o = Object.getPrototypeOf(o)) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(o))) {
      if (typeof value === "function" && /^\p{Lu}/u.test(key)) pointerMethods[key] = any;
    }
  }
  const name = `js.${x.constructor?.name || "Object"}`;
  type = unique(`${name} ${Object.keys(pointerMethods).sort()}`, () =>
    struct(name, class {}, () => ({ pointerMethods })),
  );
  foreignTypes.set(x, type);
  return type;
}
