import { PanicNilError, RuntimeFault, runtimeError } from "../panics/panic.ts";
import { Slice } from "../slices/slice.ts";
import { faultType, panicNilErrorType } from "./errors.ts";
import { funcOf, mapOf, unique } from "./composite.ts";
import { struct } from "./named.ts";
import type { Members } from "./shape.ts";
import { any, bool, float64, int, string, Type } from "./type.ts";

/** The dynamic type of an interface value. */
export function typeOf(x: unknown): Type | null {
  if (typeof x === "object") return x === null ? null : ((x as { $type?: Type }).$type ?? discover(x));
  if (typeof x === "string") return string;
  // Only TypeScript passes a fraction without a box.
  if (typeof x === "number") return x > Math.floor(x) ? float64 : int;
  if (typeof x === "boolean") return bool;
  if (typeof x === "bigint") return int;
  return x === undefined ? null : funcOf([any.slice], [any], true);
}

/** The dynamic value of an interface value. */
export function valueOf(x: unknown): unknown {
  return typeof x === "object" && x !== null && "$value" in x ? x.$value : x;
}

export function equal(x: unknown, y: unknown): boolean {
  if (typeof x !== "object" || typeof y !== "object" || x === null || y === null) return x === y;
  if (!("$value" in x)) return x === y;
  const type = typeOf(x)!;
  if (type !== typeOf(y)) return false;
  if (!type.comparable) throw runtimeError(`comparing uncomparable type ${type}`);
  return type.equal(x.$value, valueOf(y));
}

type Generic = (...typeArgs: Type[]) => Type;

/** Types an object whose prototype does not yet say what it is. */
function discover(x: object): Type {
  if (x instanceof RuntimeFault) return faultType(x.typeName);
  if (x instanceof PanicNilError) return panicNilErrorType().ptr;
  if (x instanceof Slice) return any.slice;
  if (x instanceof Map) return mapOf(any, any);
  const owner = x.constructor as { $type?: Type | Generic; prototype: object } | undefined;
  const declared = owner?.$type;
  if (!declared) return foreignType(x).ptr;
  if (declared instanceof Type) {
    Object.defineProperty(owner.prototype, "$type", { value: declared.ptr, configurable: true });
  } else {
    const keys = Object.keys(x).filter((key) => key.startsWith("$"));
    Object.defineProperty(owner.prototype, "$type", {
      get(this: Record<string, Type>) {
        return declared(...keys.map((key) => this[key])).ptr;
      },
      configurable: true,
    });
  }
  return (x as { $type: Type }).$type;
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
