import { nilMap } from "../maps/map.ts";
import { words } from "./shape.ts";
import { nullable, type Type, type Unchecked, unnamed } from "./type.ts";

const known = /* @__PURE__ */ new Map<string, Type>();

/** Gives the one type that has this signature. */
export function unique<T>(signature: string, make: () => Type): Type<T> {
  let type = known.get(signature);
  if (type === undefined) known.set(signature, (type = make()));
  return type as Type<T>;
}

const derived = /* @__PURE__ */ new Map<Type, Map<Type | number, Type>>();

/** The map with this key type or the array with this length. Hot code asks, so no signature is spelled out. */
export function containerOf<T>(elem: Type, index: Type | number, make: () => Type): Type<T> {
  let containers = derived.get(elem);
  if (containers === undefined) derived.set(elem, (containers = new Map()));
  let type = containers.get(index);
  if (type === undefined) containers.set(index, (type = make()));
  return type as Type<T>;
}

export function mapOf<K, V>(key: Type<K>, elem: Type<V>): Type<Map<K, V>> {
  return containerOf(elem, key, () => {
    const spell = (byPath: boolean): string => `map[${key.toString(byPath)}]${elem.toString(byPath)}`;
    return unnamed({ ...nullable("map", words(1, false), spell), key, elem, zero: () => nilMap });
  });
}

/** The last parameter of a variadic function is its slice type. */
export function funcOf<F = Unchecked>(
  params: readonly Type[],
  results: readonly Type[],
  variadic = false,
): Type<F> {
  return unique(
    `func${params.map(({ id }) => id)}${variadic ? "." : ":"}${results.map(({ id }) => id)}`,
    () => {
      const spell = (byPath: boolean): string => {
        const inputs = params.map((type) => type.toString(byPath));
        if (variadic) inputs.push(`...${params.at(-1)!.elem.toString(byPath)}`);
        if (variadic) inputs.splice(-2, 1);
        const outputs = results.map((type) => type.toString(byPath)).join(", ");
        return `func(${inputs.join(", ")})${results.length > 1 ? ` (${outputs})` : outputs && ` ${outputs}`}`;
      };
      return unnamed({ ...nullable("func", words(1, false), spell), params, results, variadic });
    },
  );
}
