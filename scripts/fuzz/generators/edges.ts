// Integer types, and their values round the points where a representation or an operator stops being exact.
import type { Random } from "../random.ts";

const TYPES = [
  ...["int", "int", "int", "int", "int", "int", "int", "uint", "uint"],
  ...["int64", "uint64", "int32", "uint32", "uintptr", "int8", "uint8", "uint16"],
];
/** The square of 94906266 is just beyond 2^53. */
const EDGES = [
  ...[7n, 8n, 16n, 31n, 32n, 52n, 53n, 53n, 53n, 62n, 63n, 63n, 64n].map((n) => 2n ** n),
  94906266n,
];

export class Edges {
  readonly type: string;
  readonly bits: number;
  readonly #random: Random;
  readonly #isSigned: boolean;
  /** Most values lie round this one, so that guards and operands meet. */
  readonly #focus: bigint;

  constructor(random: Random) {
    this.#random = random;
    this.type = random.pick(TYPES);
    this.bits = Number(/\d+/.exec(this.type)?.[0] ?? 64);
    this.#isSigned = !this.type.startsWith("u");
    this.#focus = this.#anyEdge();
  }

  #anyEdge(): bigint {
    return this.#random.pick(EDGES.filter((edge) => edge <= 2n ** BigInt(this.bits)));
  }

  near(): string {
    const random = this.#random;
    const edge = random.chance(0.8) ? this.#focus : this.#anyEdge();
    const value = (random.chance(0.25) ? -edge : edge) + BigInt(random.below(5) - 3);
    return String(this.#isSigned ? BigInt.asIntN(this.bits, value) : BigInt.asUintN(this.bits, value));
  }

  small(): string {
    return String(this.#random.pick([0, 1, 1, 2, 3, 7, this.#isSigned ? -1 : 5]));
  }

  any(): string {
    return this.#random.chance(0.6) ? this.near() : this.small();
  }

  /** Declares `T@` and `show@`, which also notices a right value held in the wrong form, and a negative zero. */
  declarations(): string {
    return `type T@ ${this.#random.chance(0.8) ? "= " : ""}${this.type}
func show@(v T@) { fmt.Println(v, v == T@(id(uint64(v))), 1/float64(v) < 0) }`;
  }
}
