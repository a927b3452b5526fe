// `==` and `!=`.
import { isInterface } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Binary } from "../ir/go/expressions.ts";
import type { Step } from "../ir/pass.ts";
import { mayBeNil } from "../ir/queries.ts";
import { classOf, core, isBundled, isComplex, isHeldUnboxed, isNullable, pointedClass } from "../ir/types.ts";
import type { Lowering } from "./context.ts";
import { representing } from "./representing.ts";
import * as js from "../ir/js/make.ts";

export function lowerEquality(lowering: Lowering): Step {
  return representing((expr) => {
    if (expr.kind !== "binary" || (expr.operator !== "==" && expr.operator !== "!=")) return undefined;
    const test = compare(expr, lowering);
    if (expr.operator === "==") return test;
    return test.kind === "infix" && test.operator === "==="
      ? { ...test, operator: "!==" }
      : js.prefix("!", test);
  });
}

/** Whether `===` is Go's `==` for the type. */
export function comparesByIdentity(type: Type, { generics }: Lowering): boolean {
  return generics.instancesOf(core(type)).every((instance) => {
    const shape = core(instance);
    if (shape.kind === "pointer") return core(shape.elem).kind === "struct";
    return (
      shape.kind === "chan" ||
      (shape.kind === "basic" && !isComplex(shape) && shape.basic !== "unsafe.Pointer")
    );
  });
}

function compare({ left, right, identity }: Binary, lowering: Lowering): Expr {
  const { type } = left;
  const shape = core(type);
  if (right.kind === "zero") return isNil(left);
  if (isInterface(type)) {
    const isBare = (side: Expr): boolean => {
      return (
        side.kind === "convert" &&
        (isHeldUnboxed(side.operand.type) || (!!pointedClass(side.operand.type) && !mayBeNil(side.operand)))
      );
    };
    return identity || isBare(left) || isBare(right)
      ? js.infix(left, "===", right)
      : js.helper("equal", left, right);
  }
  if (comparesByIdentity(type, lowering)) return js.infix(left, "===", right);
  if (shape.kind === "pointer") return js.helper("samePointer", left, right);
  if (shape.kind === "array" && comparesByIdentity(shape.elem, lowering) && shape.elem.kind !== "typeParam")
    return js.helper("equalArrays", left, right);
  const named = classOf(type);
  if (isComplex(type) || (named && !isBundled(named.object))) return js.method(left, "equals", right);
  return js.method(js.descriptor(type), "equal", left, right);
}

function isNil(value: Expr): Expr {
  if (isNullable(value.type)) return js.infix(value, "===", js.literal(null));
  const { kind } = core(value.type);
  if (kind === "slice") return js.member(value, "isNil");
  if (kind === "map" || kind === "chan")
    return js.infix(value, "===", js.runtime(kind === "map" ? "nilMap" : "nilChan"));
  return js.helper("isNil", value);
}
