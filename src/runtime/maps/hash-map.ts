import { showAs } from "../inspect.ts";
import { runtimeError } from "../panics/panic.ts";
import type { Type } from "../types/type.ts";
import { type Equality, equalityFor, type Hash, hashFor, Unhashable } from "./hash.ts";
import { unhashableInEmptyMap } from "./map.ts";
import { type Log, Walk } from "./walk.ts";

const fewestSlots = 8;

/** A map whose keys compare as Go's do. It copies neither keys nor values. */
export class HashMap<K, V> extends Map<K, V> {
  static readonly shown = /* @__PURE__ */ showAs(this, (map) => new Map(map));

  readonly #keyType: Type<K>;
  readonly #hash: Hash;
  readonly #equal: Equality;
  #log: Log = { pairs: [], start: 0, next: undefined };
  /** For linear probing: a hash, then the index of the value in the log, or 0 for a free slot. */
  #slots = new Int32Array(2 * fewestSlots);
  #size = 0;

  constructor(K: Type<K>, entries?: Iterable<readonly [K, V]>) {
    super();
    this.#keyType = K;
    this.#hash = hashFor(K);
    this.#equal = equalityFor(K);
    if (entries) for (const [key, value] of entries) this.set(key, value);
  }

  get keyType(): Type<K> {
    return this.#keyType;
  }

  override get size(): number {
    return this.#size;
  }

  override get(key: K): V | undefined {
    const index = this.#slots[this.#find(key, this.#hashOf(key, false)) + 1];
    return index === 0 ? undefined : (this.#log.pairs[index] as V);
  }

  override has(key: K): boolean {
    return this.#slots[this.#find(key, this.#hashOf(key, false)) + 1] !== 0;
  }

  override set(key: K, value: V): this {
    const hash = this.#hashOf(key, true);
    const slot = this.#find(key, hash);
    const slots = this.#slots;
    const { pairs } = this.#log;
    const index = slots[slot + 1];
    if (index !== 0) {
      // Equal keys can differ, as 0 and -0 do, and Go keeps the newer.
      pairs[index - 1] = key;
      pairs[index] = value;
      return this;
    }
    slots[slot] = hash;
    slots[slot + 1] = pairs.push(key, value) - 1;
    if (++this.#size * 4 > slots.length) this.#grow();
    return this;
  }

  override delete(key: K): boolean {
    const slots = this.#slots;
    const { pairs } = this.#log;
    const mask = slots.length - 2;
    let free = this.#find(key, this.#hashOf(key, false));
    const index = slots[free + 1];
    if (index === 0) return false;
    pairs[index - 1] = pairs[index] = undefined;
    // Later entries move back, unless that would put them before their own first slot.
    for (let slot = (free + 2) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (((slot - (slots[slot] & mask)) & mask) < ((slot - free) & mask)) continue;
      slots[free] = slots[slot];
      slots[free + 1] = slots[slot + 1];
      free = slot;
    }
    slots[free + 1] = 0;
    if (--this.#size * 8 + 64 < pairs.length) this.#restart();
    return true;
  }

  override clear(): void {
    this.#log.pairs.length = 0;
    this.#restart();
  }

  override entries(): MapIterator<[K, V]> {
    return new Walk(this.#log, "entries") as unknown as MapIterator<[K, V]>;
  }

  override keys(): MapIterator<K> {
    return new Walk(this.#log, "keys") as unknown as MapIterator<K>;
  }

  override values(): MapIterator<V> {
    return new Walk(this.#log, "values") as unknown as MapIterator<V>;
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

  #hashOf(key: K, adding: boolean): number {
    try {
      return this.#hash(key as never);
    } catch (thrown) {
      if (!(thrown instanceof Unhashable)) throw thrown;
      if (this.#size === 0 && !adding) throw unhashableInEmptyMap(thrown.type);
      throw runtimeError(`hash of unhashable type ${thrown.type}`);
    }
  }

  /** The key's slot, or the free one where it belongs. */
  #find(key: K, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const index = slots[slot + 1];
      if (index === 0) return slot;
      if (slots[slot] === hash && this.#equal(this.#log.pairs[index - 1] as never, key as never)) return slot;
    }
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }

  /** Starts a log without the gaps that deletions left. */
  #restart(): void {
    const { pairs } = this.#log;
    this.#log = this.#log.next = { pairs: [], start: 0, next: undefined };
    this.#slots = new Int32Array(2 * fewestSlots);
    this.#size = 0;
    for (let i = 0; i < pairs.length; i += 2)
      if (pairs[i] !== undefined) this.set(pairs[i] as K, pairs[i + 1] as V);
  }
}

export function makeMap<K, V>(K: Type<K>): Map<K, V> {
  return K.shape.equal || K.kind.startsWith("float") ? new HashMap(K) : new Map();
}
