// Conversions between struct types that have the same fields. A library struct may keep its state in
// other properties: beside its fields, or behind them, in which case the fields have getters and setters.
// A field with only a getter is there to be printed, and takes no part.
import { typeOf } from "./dynamic.ts";
import type { Field } from "./shape.ts";
import type { Fields } from "./struct.ts";
import type { Type } from "./type.ts";

/** The property that holds a field in a value of another type, where a clash may have renamed it. */
function propertyIn(source: Fields, { name, property }: Field): string {
  if (property in source) return property;
  return Object.keys(source).find((key) => key.split("$")[0] === name) ?? property;
}

const visibleFields = (type: Type): Field[] => type.fields.filter(({ name }) => name !== "_");

function accessorOf(value: Fields, property: string): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(value), property);
}

function hasAccessors(value: Fields, type: Type): boolean {
  return type.fields.some(({ property }) => accessorOf(value, property)?.set);
}

function unlistedKeys(value: Fields, type: Type): string[] {
  return Object.keys(value).filter(
    (key) => key[0] !== "$" && !type.fields.some(({ name }) => name === key.split("$")[0]),
  );
}

export function convertStruct<T>(value: object, Target: Type<T>): T {
  // The zero value of an immutable struct is shared.
  const [result, source] = [Target.isAggregate ? Target.zero() : new Target.class!(), value] as Fields[];
  for (const field of visibleFields(Target)) {
    const held = source[propertyIn(source, field)];
    if (held !== undefined)
      Reflect.set(result, field.property, field.type.store(result[field.property], held));
  }
  if (!hasAccessors(source, Target) && !hasAccessors(result, Target)) {
    for (const key of unlistedKeys(source, Target)) result[key] = source[key];
  }
  return result as T;
}

const origins = /* @__PURE__ */ new WeakMap<object, Fields>();
const views = /* @__PURE__ */ new WeakMap<object, Map<Type, unknown>>();

/** The struct that a view stands for, or else the struct itself. */
export function originOf(pointer: object): object {
  return origins.get(pointer) ?? pointer;
}

/** The same struct with another type's methods. Each struct has one view per type, so pointers stay comparable. */
export function viewAs<T>(pointer: object, Target: Type<T>): T;
export function viewAs<T>(pointer: object | null, Target: Type<T>): T | null;
export function viewAs<T>(pointer: object | null, Target: Type<T>): T | null {
  if (pointer === null) return null;
  const origin = originOf(pointer) as Fields;
  if (!Target.class || (origin instanceof Target.class && typeOf(origin) === Target.ptr)) return origin as T;
  let known = views.get(origin);
  if (!known) views.set(origin, (known = new Map()));
  if (!known.has(Target)) {
    const view = Target.zero() as Fields;
    (hasAccessors(view, Target) ? translate : forward)(view, origin, Target);
    origins.set(view, origin);
    known.set(Target, view);
  }
  return known.get(Target) as T;
}

function link(view: Fields, property: string, get: () => unknown, set: (value: unknown) => void): void {
  Object.defineProperty(view, property, { get, set, enumerable: true });
}

function forward(view: Fields, origin: Fields, Target: Type): void {
  const stored = visibleFields(Target).filter(({ property }) => !accessorOf(view, property));
  const keys = new Map(stored.map((field) => [field.property, propertyIn(origin, field)]));
  for (const key of unlistedKeys(view, Target)) keys.set(key, key);
  for (const [property, key] of keys) {
    if (!(key in origin)) origin[key] = view[property];
    link(
      view,
      property,
      () => origin[key],
      (value) => (origin[key] = value),
    );
  }
}

/** The origin has only the fields, so each use of the state behind them converts the whole struct. */
function translate(view: Fields, origin: Fields, Target: Type): void {
  const read = (): Fields => convertStruct(origin, Target) as Fields;
  const write = (source: Fields): void => {
    for (const field of visibleFields(Target)) origin[propertyIn(origin, field)] = source[field.property];
  };
  for (const key of Object.keys(view))
    link(
      view,
      key,
      () => read()[key],
      (value) => write(Object.assign(read(), { [key]: value })),
    );
  Object.defineProperty(view, "assign", { value: (source: Fields) => (write(source), view) });
}
