// `"0123456789abcdef"[n&15]` needs no look-up of bytes and no check.
//
// Invariant: the string is a constant in ASCII, so its bytes are its code units, and the index cannot miss it.
import type { Expr } from "../../ir/expressions.ts";
import { integerShape, isBig } from "../../ir/integer-shapes.ts";
import { builtin } from "../../ir/make.ts";
import { type Step, rewriting } from "../../ir/pass.ts";
import { rangeOf, within } from "../../ir/ranges.ts";

export function indexTables(): Step {
  return rewriting({ expr: tableByte });
}

function tableByte(expr: Expr): Expr | undefined {
  if (expr.kind !== "index") return undefined;
  const { operand, index, type, pos } = expr;
  if (operand.kind !== "constant" || operand.value.kind !== "string") return undefined;
  const { bytes } = operand.value;
  const shape = integerShape(index.type);
  if (!shape || isBig(shape) || /[^\0-\x7f]/.test(bytes)) return undefined;
  return within(rangeOf(index), [0n, BigInt(bytes.length - 1)])
    ? builtin("tableByte", [operand, index], type, pos)
    : undefined;
}
