// Descriptors that leave out what a whole program can do without.
import { typeOf } from "./dynamic.ts";
import { named, struct } from "./named.ts";
import type { Members, StructClass } from "./shape.ts";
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

/** A struct whose fields are read off its zero value. */
export function record<T>(
  name: string,
  structClass: StructClass<T>,
  details: Details | (() => Details) = {},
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
    };
  });
}

/** A type that needs no other named type, with every function of `holder` as a method. */
export function defined<T>(name: string, underlying: Type<T>, holder: object = {}): Type<T> {
  return named(name, () => ({ underlying, holder, methods: signed(Object.keys(holder)) }));
}
