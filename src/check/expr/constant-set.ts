import type { Pos } from "../../syntax/source.ts";
import { constantKey } from "../constant/arithmetic.ts";
import { identical } from "../identical.ts";
import type { Operand } from "../operand.ts";

/** Finds repeated constants among map keys or switch cases. */
export class ConstantSet {
  readonly #byValue = new Map<string, Operand[]>();

  /** Gives the position of an equal constant of the same type, if one came before. */
  add(x: Operand): Pos | undefined {
    if (!x.value) return undefined;
    const key = constantKey(x.value);
    const alike = this.#byValue.get(key) ?? [];
    const earlier = alike.find((other) => identical(other.type, x.type));
    if (!earlier) this.#byValue.set(key, [...alike, x]);
    return earlier?.expr.pos;
  }
}
