import { type Panic, plainError } from "../panics/panic.ts";

/** Go words this one way for a lookup in an empty map, and another way elsewhere. */
export function unhashableInEmptyMap(type: unknown): Panic {
  return plainError(`hash of unhashable type: ${type}`, "internal/runtime/maps.unhashableTypeError");
}

class NilMap extends Map<never, never> {
  override set(): never {
    throw plainError("assignment to entry in nil map");
  }

  override get(key: unknown): undefined {
    const type = (key as { $type?: { comparable: boolean } } | null)?.$type;
    if (type?.comparable === false) throw unhashableInEmptyMap(type);
    return undefined;
  }

  override has(key: unknown): boolean {
    return this.get(key) !== undefined;
  }

  override delete(key: unknown): boolean {
    return this.has(key);
  }
}

export const nilMap: Map<never, never> = /* @__PURE__ */ new NilMap();

export function lookup<K, V>(map: Map<K, V>, key: K, zero: V): [value: V, ok: boolean] {
  const value = map.get(key);
  return [value === undefined ? zero : value, value !== undefined];
}

/** A Map gives its older entries first, so stopping at its first size misses only entries that Go may skip. */
class Range<K, V> {
  declare private readonly entries: Iterator<[K, V]>;
  declare private remaining: number;

  constructor(map: Map<K, V>) {
    this.entries = map.entries();
    this.remaining = map.size;
  }

  next(): IteratorResult<[K, V]> {
    return this.remaining-- > 0 ? this.entries.next() : { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export function range<K, V>(map: Map<K, V>): IterableIterator<[key: K, value: V]> {
  return new Range(map);
}

/** For each large map, keys that it had, the oldest last. */
const upcoming = /* @__PURE__ */ new WeakMap<object, unknown[]>();

/**
 * At most one entry, for a loop that leaves at once. A `Map` steps over every deleted entry to find its first,
 * which makes a work list or an evicting cache quadratic.
 */
export function anyEntry<K, V>(map: Map<K, V>): [key: K, value: V][] {
  if (map.size < 256 || map.constructor !== Map) {
    for (const entry of map) return [entry];
    return [];
  }
  let keys = upcoming.get(map) as K[] | undefined;
  while (keys?.length && !map.has(keys.at(-1)!)) keys.pop();
  if (!keys?.length) upcoming.set(map, (keys = [...map.keys()].reverse()));
  const key = keys.at(-1)!;
  return [[key, map.get(key)!]];
}
