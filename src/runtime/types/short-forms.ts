// Descriptors that leave out what a whole program can do without.
import { plainBacking } from "../slices/backing.ts";
import { typeOf } from "./dynamic.ts";
import { named, struct } from "./named.ts";
import type { Members, Shape, StructClass } from "./shape.ts";
import { any } from "./interface.ts";
import type { Type } from "./type.ts";

/** A method that is only named matches any signature. */
type Methods = Members | string[];

interface Details {
  /** Those whose zero value does not show their type. */
  fields?: Members;
  methods?: Methods;
  pointerMethods?: Methods;
  packageName?: string;
}

function signed(methods: Methods | undefined): Members | undefined {
  return Array.isArray(methods) ? Object.fromEntries(methods.map((name) => [name, any])) : methods;
}

type Given = Details | (() => Details);

function shortStruct<T>(
  name: string,
  structClass: StructClass<T>,
  details: Given,
  shape?: Partial<Shape>,
): Type<T> {
  return struct(name, structClass, () => {
    const { fields, methods, pointerMethods, packageName } =
      typeof details === "function" ? details() : details;
    const evident = Object.entries(new structClass() as object).map(([key, zero]) => [key, typeOf(zero)]);
    return {
      fields: { ...(Object.fromEntries(evident) as Members), ...fields },
      methods: signed(methods),
      pointerMethods: signed(pointerMethods),
      packageName,
      shape,
    };
  });
}

/** A struct whose fields are read off its zero value. */
export function record<T>(name: string, structClass: StructClass<T>, details: Given = {}): Type<T> {
  return shortStruct(name, structClass, details);
}

/** A record that is never changed or pointed to. Its instances are shared, and a store replaces one. */
export function immutable<T>(name: string, structClass: StructClass<T>, details: Given = {}): Type<T> {
  let shared: T | undefined;
  const zero = (): T => (shared ??= new structClass());
  return shortStruct(name, structClass, details, {
    zero,
    copy: undefined,
    assign: undefined,
    backing: plainBacking,
  });
}

/** A type that needs no other named type, with every function of `holder` as a method. */
export function defined<T>(name: string, underlying: Type<T>, holder: object = {}): Type<T> {
  return named(name, () => ({ underlying, holder, methods: signed(Object.keys(holder)) }));
}
