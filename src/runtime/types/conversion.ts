// Conversions between struct types that have the same fields.
import type { Field } from "./shape.ts";
import type { Fields } from "./struct.ts";
import type { Type } from "./type.ts";

/** The property that holds a field in a value of another type, where a clash may have renamed it. */
function propertyIn(source: Fields, { name, property }: Field): string {
  if (property in source) return property;
  return Object.keys(source).find((key) => key.split("$")[0] === name) ?? property;
}

export function convertStruct<T>(value: object, Target: Type<T>): T {
  const [result, source] = [Target.zero(), value] as Fields[];
  for (const field of Target.fields) {
    if (field.name === "_") continue;
    result[field.property] = field.type.store(result[field.property], source[propertyIn(source, field)]);
  }
  // A hand-written struct may keep state that its descriptor does not list.
  for (const key of Object.keys(source)) {
    if (!key.startsWith("$") && !Target.fields.some(({ name }) => name === key.split("$")[0]))
      result[key] = source[key];
  }
  return result as T;
}

const origins = /* @__PURE__ */ new WeakMap<object, Fields>();
const views = /* @__PURE__ */ new WeakMap<object, Map<Type, unknown>>();

/** The same struct with another type's methods. Each struct has one view per type, so pointers stay comparable. */
export function viewAs<T>(pointer: object, Target: Type<T>): T;
export function viewAs<T>(pointer: object | null, Target: Type<T>): T | null;
export function viewAs<T>(pointer: object | null, Target: Type<T>): T | null {
  if (pointer === null) return null;
  const origin = origins.get(pointer) ?? (pointer as Fields);
  if (!Target.class || ((origin.$type ?? Target.ptr) === Target.ptr && origin instanceof Target.class))
    return origin as T;
  let known = views.get(origin);
  if (!known) views.set(origin, (known = new Map()));
  if (!known.has(Target)) {
    const view = Target.zero() as Fields;
    const listed = new Map(Target.fields.map((field) => [field.property, propertyIn(origin, field)]));
    const keys = new Set([...listed.keys(), ...Object.keys(origin).filter((key) => !key.startsWith("$"))]);
    for (const property of keys) {
      const key = listed.get(property) ?? property;
      Object.defineProperty(view, property, {
        get: () => origin[key],
        set: (value: unknown) => (origin[key] = value),
        enumerable: true,
      });
    }
    origins.set(view, origin);
    known.set(Target, view);
  }
  return known.get(Target) as T;
}
