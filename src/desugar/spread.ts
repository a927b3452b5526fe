// The uses of `...`: variadic parameters, spread arguments, `append`, and lists whose keys give their length.
import type { Expr } from "../ir/expressions.ts";
import type { BuiltinCall, Call, ListLiteral } from "../ir/go/expressions.ts";
import { builtin, declare, use, zero } from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import type { Routine, Variable } from "../ir/program.ts";
import { hasComments } from "../ir/queries.ts";
import { core, elemOf, isString, possibleShapes } from "../ir/types.ts";
import { rewrite, routinesIn } from "../ir/walk.ts";

/** With more gaps than this, a keyed list is better read with its keys. */
const MAX_FILLED_GAPS = 2;

export function lowerSpread(): Step {
  return (declaration) => {
    for (const routine of routinesIn(declaration)) {
      if (routine.signature.variadic) lowerParameter(routine);
      rewrite(routine, {
        expr: (expr) => {
          if (expr.kind === "call") return lowerArguments(expr);
          if (expr.kind === "listLiteral") return lowerKeys(expr);
          return expr.kind === "builtin" && expr.name === "append" ? lowerAppend(expr) : undefined;
        },
      });
    }
  };
}

/** JavaScript's rest parameter holds either the listed arguments or one spread slice. */
function lowerParameter(routine: Routine): void {
  const slice = routine.params.pop()!;
  const rest: Variable = {
    ...slice,
    name: slice.name === "args" ? "rest" : "args",
    object: undefined,
    holds: "arguments",
  };
  routine.params.push(rest);
  routine.body.unshift(declare(slice, builtin("variadic", [use(rest)], slice.type)));
}

/** Spreading nil is the same as listing nothing, and a short literal as listing its elements. */
function lowerArguments(call: Call): void {
  const last = call.args.at(-1);
  if (last?.kind !== "spread") return;
  const list = last.operand;
  if (list.kind === "zero") call.args.pop();
  else if (
    list.kind === "listLiteral" &&
    list.values.length > 0 &&
    !list.indices &&
    !list.multiline &&
    !list.notes?.some(hasComments)
  )
    call.args.splice(-1, 1, ...list.values);
}

function lowerAppend({ args, type, pos }: BuiltinCall): Expr | undefined {
  const [slice, ...added] = args;
  const [first] = added;
  if (!first) return slice;
  if (first.kind === "spread") {
    const mayBeText = possibleShapes(first.type)?.some(isString);
    return builtin(mayBeText ? "appendString" : "appendAll", [slice, first.operand], type, pos);
  }
  return undefined;
}

function lowerKeys(list: ListLiteral): void {
  const { indices, values, notes } = list;
  if (!indices || indices.some((index, at) => at > 0 && index < indices[at - 1])) return;
  const length = indices.at(-1)! + 1;
  if (length - values.length > MAX_FILLED_GAPS || core(list.type).kind === "array") return;
  const filled = Array.from({ length }, (_, index) => indices.indexOf(index));
  list.values = filled.map((at) => values[at] ?? zero(elemOf(list.type), list.pos));
  list.notes = filled.map((at) => notes?.[at]);
  list.indices = undefined;
}
