// Sorting the elements of a slice.

import * as $ from "../../../runtime/index.ts";
import { Compare, Less } from "../../cmp/index.ts";
import type { Sortable } from "./sortable.ts";
import { sortUnstably } from "./unstable.ts";

export type Algorithm = (data: Sortable, length: number) => $.Task<void>;

export function swap<T>(s: $.Slice<T>, i: number, j: number): void {
  const first = s.at(i);
  s.set(i, s.at(j));
  s.set(j, first);
}

class ByIndex<T> implements Sortable {
  declare readonly elements: $.Slice<T>;
  declare readonly Less: Sortable["Less"];

  constructor(elements: $.Slice<T>, less: Sortable["Less"]) {
    this.elements = elements;
    this.Less = less;
  }

  Swap(i: number, j: number): void {
    swap(this.elements, i, j);
  }
}

/**
 * Structs and arrays change places as objects while the sort runs. Afterwards each object goes back
 * and is overwritten with the value that belongs there, since something may point to it.
 */
class Aggregates<T> extends ByIndex<T> {
  /** Where the object at each index came from. */
  private readonly origins = new Int32Array(this.elements.length).map((_, i) => i);

  override Swap(i: number, j: number): void {
    swap(this.elements, i, j);
    const origin = this.origins[i];
    this.origins[i] = this.origins[j];
    this.origins[j] = origin;
  }

  /** Follows each cycle of the permutation, which needs one spare copy. */
  restore(E: $.Type<T>): void {
    const { elements, origins } = this;
    for (let first = 0; first < origins.length; first++) {
      if (origins[first] === first) continue;
      let object = elements.at(first);
      const spare = E.copy(object);
      for (let index = first; origins[index] !== index;) {
        const home = origins[index];
        const displaced = home === first ? spare : elements.at(home);
        elements.set(home, E.store(object, displaced));
        origins[index] = index;
        index = home;
        object = displaced;
      }
    }
  }
}

/** For a view that package unsafe made, whose structs cannot change places. */
function overwriting<T>(E: $.Type<T>, s: $.Slice<T>, less: Sortable["Less"]): Sortable {
  return {
    Less: less,
    Swap(i, j): void {
      const first = E.copy(s.at(i));
      E.store(s.at(i), s.at(j));
      E.store(s.at(j), first);
    },
  };
}

export function* sortElements<T>(
  algorithm: Algorithm,
  E: $.Type<T>,
  s: $.Slice<T>,
  less: Sortable["Less"],
): $.Task<void> {
  if (!E.isAggregate || E.size === 0) return yield* algorithm(new ByIndex(s, less), s.length);
  if (!Array.isArray(s.array)) return yield* algorithm(overwriting(E, s, less), s.length);
  const data = new Aggregates(s, less);
  try {
    yield* algorithm(data, s.length);
  } finally {
    data.restore(E);
  }
}

/** Numbers that are equal and yet can be told apart. */
function hasTwins(value: unknown): boolean {
  return value !== value || Object.is(value, -0);
}

/** Sorts numbers or strings. Where equal ones look the same, the engine's own sorts serve. */
export function sortOrdered<T>(s: $.Slice<T>): void {
  const values = s.toArray();
  if (values.some(hasTwins)) {
    return $.drive(sortUnstably(new ByIndex(s, (i, j) => Less(s.at(i), s.at(j))), s.length));
  }
  const sorted = sortValues(values) as ArrayLike<T>;
  for (let i = 0; i < sorted.length; i++) s.set(i, sorted[i]);
}

function sortValues(values: unknown[]): ArrayLike<unknown> {
  if (values.length <= 12) {
    for (let next = 1; next < values.length; next++) {
      const value = values[next];
      let i = next;
      for (; i > 0 && Less(value, values[i - 1]); i--) values[i] = values[i - 1];
      values[i] = value;
    }
    return values;
  }
  if (values.every((value) => typeof value === "number")) {
    return (
      values.every((value) => value === (value | 0)) ? new Int32Array(values) : new Float64Array(values)
    ).sort();
  }
  // Below the surrogates, the order of UTF-16 is that of UTF-8.
  const plain = values.every((value) => typeof value === "string" && !/[\ud800-\udfff]/.test(value));
  return plain ? values.sort() : values.sort(Compare);
}

export function isOrdered<T>(s: $.Slice<T>): boolean {
  for (let i = 1; i < s.length; i++) if (Less(s.at(i), s.at(i - 1))) return false;
  return true;
}

/** The first index whose element is not `before` the target. */
export function lowerBound<T>(s: $.Slice<T>, target: T, before: (element: T, target: T) => boolean): number {
  let low = 0;
  let high = s.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (before(s.at(middle), target)) low = middle + 1;
    else high = middle;
  }
  return low;
}
