// Making a typed array costs as much as fifty small objects, so short slices are cut from a shared one.
// A slice keeps its whole slab alive, which is why slabs are small.
const slabBytes = 4096;
const longestCut = 256;

interface TypedArrayClass {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): unknown;
}

export class Slabs {
  /** Where the last room starts. */
  offset = 0;
  readonly #Kind: TypedArrayClass;
  readonly #size: number;
  #slab: unknown;
  #used = slabBytes;

  constructor(Kind: TypedArrayClass) {
    this.#Kind = Kind;
    this.#size = Kind.BYTES_PER_ELEMENT;
  }

  /** An array with room for this many zeros, at `offset`. */
  room(count: number): unknown[] {
    const size = this.#size;
    this.offset = 0;
    if (count * size > longestCut) return new this.#Kind(count) as unknown[];
    if ((this.#used + count) * size >= slabBytes) {
      this.#slab = new this.#Kind(slabBytes / size);
      this.#used = 0;
    }
    this.offset = this.#used;
    this.#used += count;
    return this.#slab as unknown[];
  }
}
