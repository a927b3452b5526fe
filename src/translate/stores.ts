// Assignments become JavaScript's, or calls that store into a slice, a map, or a struct or array in place.
import type { Expr } from "../ir/expressions.ts";
import type { Assign } from "../ir/go/statements.ts";
import { evaluate } from "../ir/make.ts";
import { rewriting, type Step } from "../ir/pass.ts";
import { isInert } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { classOf, core, isAggregate, isBundled } from "../ir/types.ts";
import { cloneExpr } from "../ir/walk.ts";
import { asIndex } from "./collections.ts";
import type { Lowering } from "./context.ts";
import * as js from "../ir/js/make.ts";

export function lowerStores(lowering: Lowering): Step {
  return rewriting({
    stmt: (stmt) => (stmt.kind === "assign" ? lowerAssignment(stmt, lowering) : undefined),
  });
}

function lowerAssignment({ targets, values: [value], overwrites, pos }: Assign, lowering: Lowering): Stmt[] {
  const [place] = targets;
  if (targets.length > 1) return [{ ...js.store(js.array(targets), value), pos }];
  if (value.kind === "builtin" && value.name === "reslice") return [{ ...evaluate(value), pos }];
  if (place.kind === "blank") return isInert(value) ? [] : [{ ...evaluate(value), pos }];
  const stored = overwrites ? overwrite(place, value, lowering) : replace(place, value);
  return [{ ...evaluate(stored), pos }];
}

function overwrite(place: Expr, value: Expr, lowering: Lowering): Expr {
  const { type } = place;
  const shape = core(type);
  if (classOf(type)) return js.method(place, "assign", value);
  if (shape.kind === "array") {
    return js.helper(
      "copy",
      place,
      value,
      lowering.generics.mayBeAggregate(shape.elem) ? js.descriptor(shape.elem) : undefined,
    );
  }
  if (isAggregate(type)) return js.method(js.descriptor(type), "store", place, value);
  if (place.kind === "deref") return js.helper("storeAt", js.descriptor(type), place.operand, value);
  return replace(place, js.method(js.descriptor(type), "store", cloneExpr(place), value));
}

function replace(place: Expr, value: Expr): Expr {
  if (place.kind === "index") return js.method(place.operand, "set", asIndex(place.index), value);
  if (place.kind === "mapIndex") return js.method(place.operand, "set", place.key, value);
  const object =
    place.kind === "variable" && place.variable.role === "package" ? place.variable.object : undefined;
  if (object && isBundled(object)) return js.invoke(js.global(object, "setter"), [value]);
  return js.infix(place, "=", value);
}
