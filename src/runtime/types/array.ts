import { AggregateSlice } from "../slices/aggregate.ts";
import type { FixedArray, Slice } from "../slices/slice.ts";
import { containerOf } from "./composite.ts";
import { type Type, unnamed } from "./type.ts";

export function arrayOf<T>(elem: Type<T>, length: number): Type<FixedArray<T>> {
  return containerOf(elem, length, () =>
    unnamed({
      kind: "array",
      backing: AggregateSlice,
      elem,
      length,
      layout: () => ({
        ...elem.layout,
        size: elem.size * length,
        hasPointers: length > 0 && elem.hasPointers,
      }),
      spell: (byPath) => `[${length}]${elem.toString(byPath)}`,
      zero: () => elem.backing.make(length, length, elem),
      copy(source: Slice<T>) {
        if (elem.isAggregate) return elem.backing.make(0, length, elem).extend(source);
        const result = elem.backing.make(length, length, elem);
        result.write(0, source, length);
        return result;
      },
      assign: (target: Slice<T>, source: Slice<T>) => elem.typed(target).write(0, source, length),
      equal(a: Slice<T>, b: Slice<T>) {
        for (let i = 0; i < length; i++) if (!elem.equal(a.at(i), b.at(i))) return false;
        return true;
      },
    }),
  );
}
