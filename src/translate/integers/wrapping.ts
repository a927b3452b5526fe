// Brings the exact result of an operation back into its type. An operation that needs only its low bits may undo that.
import type { Expr, Range } from "../../ir/expressions.ts";
import { type IntegerShape, isBig } from "../../ir/integer-shapes.ts";
import * as js from "../../ir/js/make.ts";
import { within } from "../../ir/ranges.ts";

/** Two numbers of this size add up exactly, so no chain of unwrapped operations can lose a bit. */
const UNWRAPPED: Range = [-(2n ** 50n), 2n ** 50n];

/** A value that has the right low bits, but may be outside its type, or a negative zero. */
export interface Unwrapped {
  kind: "unwrapped";
  value: Expr;
  range: Range;
}

export type Result = Expr | Unwrapped;

export function unwrapped(value: Expr, range: Range): Unwrapped {
  return { kind: "unwrapped", value, range };
}

export function wrap(value: Expr, { bits, signed }: IntegerShape): Expr {
  if (bits === 64)
    return js.invoke(js.host(signed ? "BigInt.asIntN" : "BigInt.asUintN"), [js.literal(64), value]);
  if (bits === 32) return js.infix(value, signed ? "|" : ">>>", js.literal(0));
  if (!signed) return js.infix(value, "&", js.literal(2 ** bits - 1, bits === 8 ? "0xff" : "0xffff"));
  return js.infix(js.infix(value, "<<", js.literal(32 - bits)), ">>", js.literal(32 - bits));
}

/** Remembers what became of each result, for the operation that uses it. */
export class Wrapping {
  readonly #wrapped = new Set<Expr>();
  /** For a wrapped result that is marked `lowBitsOnly`: the same without its wrap. */
  readonly #beforeWrap = new Map<Expr, Expr>();
  readonly #leftUnwrapped = new Set<Expr>();

  isUnwrapped(operand: Expr): boolean {
    return this.#leftUnwrapped.has(operand);
  }

  endsInWrap(operand: Expr): boolean {
    return this.#wrapped.has(operand);
  }

  /** An operand without its wrap, where that is allowed. Its range is then that of what it computes. */
  loosen(operand: Expr): Expr {
    const loose = this.#beforeWrap.get(operand);
    if (loose) this.#leftUnwrapped.add(loose);
    return loose ?? operand;
  }

  /** The JavaScript that stands for the operation. */
  finish(original: Expr, result: Result, shape: IntegerShape): Expr {
    const finished = js.standingFor(
      original,
      result.kind === "unwrapped" ? wrap(result.value, shape) : result,
    );
    finished.range = original.range;
    if (result.kind !== "unwrapped") return finished;
    this.#wrapped.add(finished);
    if (original.lowBitsOnly && (isBig(shape) || within(result.range, UNWRAPPED))) {
      this.#beforeWrap.set(finished, {
        ...js.standingFor(original, { ...result.value }),
        range: result.range,
      });
    }
    return finished;
  }
}
