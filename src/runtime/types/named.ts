import { declaredForwarders as forwarders } from "./forwarding.ts";
import {
  type Declaration,
  type Layout,
  listMembers,
  type Members,
  type Shape,
  type StructClass,
} from "./shape.ts";
import { type Fields, structShape } from "./struct.ts";
import { Type } from "./type.ts";

/** The type arguments of the instance that `generic` is making. */
let instantiating: readonly Type[] | undefined;

export function named<T>(name: string, define: () => Declaration & { underlying: Type }): Type<T> {
  return new Type<T>(() => {
    const declaration = define();
    return { ...declaration, shape: declaration.underlying.shape, forwarders };
  }, name);
}

interface Copyable extends Fields {
  clone(): unknown;
  assign(source: unknown): void;
  equals(other: unknown): boolean;
}

export function struct<T>(
  name: string,
  structClass: StructClass<T>,
  define: () => Declaration & {
    fields?: Members;
    shape?: Partial<Shape>;
    layout?: Partial<Layout>;
  } = () => ({}),
): Type<T> {
  const type: Type<T> = new Type<T>(
    () => {
      const declaration = define();
      const make = structClass as unknown as new (...typeArgs: Type[]) => Fields;
      // A type declared inside a generic function has type arguments, but its class takes none.
      const generic = typeof (structClass as { $type?: unknown }).$type === "function";
      const zero = generic ? () => new make(...type.typeArgs) : () => new make();
      const shape: { -readonly [K in keyof Shape]: Shape[K] } = structShape(
        listMembers(declaration.fields, type.pkgPath),
        zero,
      );
      // A struct of the library may list only some of its fields.
      const { layout } = shape;
      if (declaration.layout) shape.layout = () => ({ ...layout(), align: 8, ...declaration.layout });
      const prototype = structClass.prototype as Partial<Copyable>;
      if (prototype.clone) shape.copy = (value: Copyable) => value.clone();
      if (prototype.assign) shape.assign = (target: Copyable, source) => target.assign(source);
      if (prototype.equals) shape.equal = (a: Copyable, b) => a.equals(b);
      return { holder: structClass, ...declaration, shape: { ...shape, ...declaration.shape }, forwarders };
    },
    name,
    structClass,
  );
  if (!instantiating)
    Object.defineProperty(structClass.prototype, "$type", { value: type.ptr, configurable: true });
  return type;
}

interface Instances {
  type?: Type;
  next?: Map<Type, Instances>;
}

export function generic<F extends (...typeArgs: never[]) => Type>(make: F): F {
  const root: Instances = {};
  const instance = (...typeArgs: Type[]): Type => {
    let node = root;
    for (const typeArg of typeArgs) {
      let child = (node.next ??= new Map()).get(typeArg);
      if (child === undefined) node.next.set(typeArg, (child = {}));
      node = child;
    }
    if (node.type) return node.type;
    const outer = instantiating;
    instantiating = typeArgs;
    const type = (node.type = make(...(typeArgs as never[])));
    instantiating = outer;
    if (type.name !== "" && type.typeArgs.length === 0) {
      type.typeArgs = typeArgs;
      if (!type.name.includes("[")) type.name += `[${typeArgs.map((typeArg) => typeArg.toString(true))}]`;
    }
    return type;
  };
  return instance as unknown as F;
}
