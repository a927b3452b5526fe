import { showAs } from "../inspect.ts";
import { type Digest, digestFor, type Equality, equalityFor, Unhashable } from "./hash.ts";
import { unhashableInEmptyMap } from "./map.ts";
import { runtimeError } from "../panics/panic.ts";
import type { Type } from "../types/type.ts";

interface Entry<K, V> {
  key: K;
  value: V;
  /** The next entry with the same digest. */
  collision: Entry<K, V> | undefined;
  /** Neighbours in order of insertion. A removed entry keeps `before`, for iterators that stand on it. */
  before: Entry<K, V> | undefined;
  after: Entry<K, V> | undefined;
  removed: boolean;
}

/** A map whose keys compare as Go's do. It copies neither keys nor values. */
export class HashMap<K, V> extends Map<K, V> {
  static readonly shown = /* @__PURE__ */ showAs(this, (map) => new Map(map));

  readonly #keyType: Type<K>;
  readonly #digest: Digest;
  readonly #equal: Equality;
  readonly #buckets = new Map<unknown, Entry<K, V>>();
  #first: Entry<K, V> | undefined;
  #last: Entry<K, V> | undefined;
  #size = 0;

  constructor(K: Type<K>, entries: Iterable<readonly [K, V]> = []) {
    super();
    this.#keyType = K;
    this.#digest = digestFor(K);
    this.#equal = equalityFor(K);
    for (const [key, value] of entries) this.set(key, value);
  }

  get keyType(): Type<K> {
    return this.#keyType;
  }

  override get size(): number {
    return this.#size;
  }

  override get(key: K): V | undefined {
    return this.#find(this.#buckets.get(this.#digestOf(key, false)), key)?.value;
  }

  override has(key: K): boolean {
    return this.#find(this.#buckets.get(this.#digestOf(key, false)), key) !== undefined;
  }

  override set(key: K, value: V): this {
    const digest = this.#digestOf(key, true);
    const collision = this.#buckets.get(digest);
    let entry = this.#find(collision, key);
    if (entry) {
      // Equal keys can differ, as 0 and -0 do, and Go keeps the newer.
      entry.key = key;
      entry.value = value;
      return this;
    }
    entry = { key, value, collision, before: this.#last, after: undefined, removed: false };
    this.#buckets.set(digest, entry);
    if (this.#last) this.#last.after = entry;
    else this.#first = entry;
    this.#last = entry;
    this.#size++;
    return this;
  }

  override delete(key: K): boolean {
    const digest = this.#digestOf(key, false);
    let head = this.#buckets.get(digest);
    const entry = this.#find(head, key);
    if (!entry) return false;
    if (head !== entry) {
      while (head!.collision !== entry) head = head!.collision;
      head!.collision = entry.collision;
    } else if (entry.collision) {
      this.#buckets.set(digest, entry.collision);
    } else {
      this.#buckets.delete(digest);
    }
    if (entry.before) entry.before.after = entry.after;
    else this.#first = entry.after;
    if (entry.after) entry.after.before = entry.before;
    else this.#last = entry.before;
    entry.removed = true;
    this.#size--;
    return true;
  }

  override clear(): void {
    for (let entry = this.#first; entry; entry = entry.after) entry.removed = true;
    this.#buckets.clear();
    this.#first = this.#last = undefined;
    this.#size = 0;
  }

  override entries(): MapIterator<[K, V]> {
    return this.#walk((entry) => [entry.key, entry.value]);
  }

  override keys(): MapIterator<K> {
    return this.#walk((entry) => entry.key);
  }

  override values(): MapIterator<V> {
    return this.#walk((entry) => entry.value);
  }

  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  override forEach(visit: (value: V, key: K, map: Map<K, V>) => void, self?: unknown): void {
    for (const [key, value] of this) visit.call(self, value, key, this);
  }

  toJSON(): [K, V][] {
    return [...this];
  }

  *#walk<T>(pick: (entry: Entry<K, V>) => T): MapIterator<T> {
    let entry = this.#first;
    while (entry) {
      yield pick(entry);
      while (entry?.removed) entry = entry.before;
      entry = entry ? entry.after : this.#first;
    }
  }

  #digestOf(key: K, adding: boolean): unknown {
    try {
      return this.#digest(key as never);
    } catch (thrown) {
      if (!(thrown instanceof Unhashable)) throw thrown;
      if (this.#size === 0 && !adding) throw unhashableInEmptyMap(thrown.type);
      throw runtimeError(`hash of unhashable type ${thrown.type}`);
    }
  }

  #find(entry: Entry<K, V> | undefined, key: K): Entry<K, V> | undefined {
    while (entry !== undefined && !this.#equal(entry.key as never, key as never)) entry = entry.collision;
    return entry;
  }
}

export function makeMap<K, V>(K: Type<K>): Map<K, V> {
  return K.shape.equal || K.kind.startsWith("float") ? new HashMap(K) : new Map();
}
