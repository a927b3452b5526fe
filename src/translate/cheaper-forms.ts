// Operations that need less than their general form, whatever the rest of the program does.
import type { Expr } from "../ir/expressions.ts";
import type { Binary } from "../ir/go/expressions.ts";
import { rewriting, type Step } from "../ir/pass.ts";
import { constantInteger } from "../ir/queries.ts";
import { core, isBytes, isString } from "../ir/types.ts";
import * as js from "../ir/js/make.ts";

export function chooseCheaperForms(): Step {
  return rewriting({
    expr(expr) {
      if (expr.kind === "builtin" && expr.name === "copy") expr.args = expr.args.map(wholeArray);
      else if (expr.kind === "convert" && isString(expr.type) && isBytes(expr.operand.type))
        expr.operand = wholeArray(expr.operand);
      else if (expr.kind === "binary") testEmptiness(expr);
    },
  });
}

/** What only reads or fills the elements needs no slice of a whole array. */
function wholeArray(list: Expr): Expr {
  const isWhole =
    list.kind === "slicing" && core(list.operand.type).kind === "pointer" && !list.low && !list.high;
  return isWhole ? js.typed(js.nonNull(list.operand, true), list.type) : list;
}

/** A string has no bytes exactly when it has no code units. */
function testEmptiness(test: Binary): void {
  const { left, operator, right } = test;
  if (left.kind !== "builtin" || left.name !== "len" || !isString(left.args[0].type)) return;
  const isZero = right.kind === "constant" && constantInteger(right) === 0n;
  if (isZero && ["==", "!=", ">"].includes(operator))
    test.left = js.typed(js.member(left.args[0], "length"), left.type);
}
