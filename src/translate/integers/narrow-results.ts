// A `bigint` that is at once converted is worked out as a number where it can be, as generators and hashes do:
// the engine allocates the result of each of these operations, unless it fits an `int64` or is wrapped.
import type { Binary, Convert, Expr } from "../../ir/expressions.ts";
import * as js from "../../ir/js.ts";
import { constantInteger } from "../../ir/queries.ts";
import { INT } from "../../ir/types.ts";
import { type IntegerBounds, integerShape, isBig, within } from "./integer-bounds.ts";

const LARGEST_INT32 = 2 ** 31 - 1;
/** A shorter shift can leave more bits than a number holds. */
const SHORTEST_SHIFT = 11n;

export class NarrowResults {
  readonly #bounds: IntegerBounds;
  /** What each lowered expression was, with its operands lowered. */
  readonly #originals = new WeakMap<Expr, Binary | Convert>();

  constructor(bounds: IntegerBounds) {
    this.#bounds = bounds;
  }

  note(lowered: Expr, original: Binary | Convert): void {
    if (lowered !== original) this.#originals.set(lowered, original);
  }

  /** The same value as a number. A remainder that is not known to be safe is converted as to `int`. */
  of(lowered: Expr): Expr | undefined {
    const expr = this.#originals.get(lowered);
    const shape = expr && integerShape(expr.type);
    if (expr?.kind !== "binary" || !shape || !isBig(shape)) return undefined;
    const { operator, left, right } = expr;
    const constant = constantInteger(right);
    const small = constant !== undefined &&
      constant >= 0 &&
      constant <= LARGEST_INT32 && { ...right, type: INT };
    const narrowLeft = (): Expr | undefined =>
      within(this.#bounds.of(left), [0, Number.MAX_SAFE_INTEGER]) ? this.of(left) : undefined;
    if (operator === "&" && small) return js.infix(narrowLeft() ?? js.helper("low32", left), "&", small);
    if (shape.signed) return undefined;
    if (operator === ">>" && small && constant >= SHORTEST_SHIFT && constant < 64n)
      return js.helper("highBits", left, small);
    const divisor = operator === "%" && (small || this.#convertedNumber(right));
    return divisor ? js.helper("mod64", narrowLeft() ?? left, divisor) : undefined;
  }

  #convertedNumber(lowered: Expr): Expr | undefined {
    const expr = this.#originals.get(lowered);
    const from = expr?.kind === "convert" ? integerShape(expr.operand.type) : undefined;
    return from && !isBig(from) ? (expr as Convert).operand : undefined;
  }
}
