// Fields, addresses and indirections. A struct or an array is its own pointer; other places are reached through a `Ref`.
import type { Expr } from "../ir/expressions.ts";
import type { Address, Deref } from "../ir/go/expressions.ts";
import type { Step } from "../ir/pass.ts";
import { core, isAggregate, pointerTo } from "../ir/types.ts";
import { asIndex } from "./collections.ts";
import type { Lowering } from "./context.ts";
import { representing } from "./representing.ts";
import { locatedPointer } from "./unsafe.ts";
import * as js from "../ir/js/make.ts";

/** It runs while the places whose addresses are taken are still Go's. */
export function lowerAddresses(lowering: Lowering): Step {
  return representing((expr) => (expr.kind === "address" ? lowerAddress(expr, lowering) : undefined));
}

export function lowerIndirections(lowering: Lowering): Step {
  return representing((expr) => {
    if (expr.kind === "field") return js.member(expr.operand, lowering.members.of(expr.field));
    return expr.kind === "deref" ? lowerDeref(expr, lowering) : undefined;
  });
}

/** A new variable that holds the value. */
export function allocate(value: Expr, { generics }: Lowering): Expr {
  const { type } = value;
  if (isAggregate(type)) return value;
  if (generics.mayBeAggregate(type)) return js.helper("newPointer", js.descriptor(type), value);
  const isEvident =
    (type.kind === "basic" && type.basic !== "unsafe.Pointer") ||
    value.kind === "listLiteral" ||
    (value.kind === "invoke" && core(type).kind === "slice");
  return { ...js.helper("ref", value), intrinsic: "ref", typeArgs: isEvident ? undefined : [type] };
}

function lowerAddress({ operand, located }: Address, lowering: Lowering): Expr {
  const { type } = operand;
  const traceable = located && locatedPointer(operand, lowering);
  if (traceable) return js.cast({ ...traceable, nonNil: true }, pointerTo(type));
  if (operand.kind === "deref") return js.nonNull(operand.operand, true);
  if (isAggregate(type)) return operand;
  const generic = lowering.generics.mayBeAggregate(type) ? [js.descriptor(type)] : [];
  if (operand.kind === "field") {
    const name = js.literal(lowering.members.of(operand.field));
    return js.helper(generic.length > 0 ? "fieldPointer" : "fieldRef", ...generic, operand.operand, name);
  }
  if (operand.kind !== "index") return allocate(operand, lowering);
  return js.helper(
    generic.length > 0 ? "elementPointer" : "elementRef",
    ...generic,
    operand.operand,
    asIndex(operand.index),
  );
}

function lowerDeref({ operand, type }: Deref, { generics }: Lowering): Expr {
  if (isAggregate(type)) return js.nonNull(operand, true);
  if (generics.mayBeAggregate(type)) return js.helper("load", js.descriptor(type), operand);
  return js.member(js.nonNull(operand), "value");
}
