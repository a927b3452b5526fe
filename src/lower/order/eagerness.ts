// Which operands Go's compiler evaluates in source order. All others wait until their values are needed.
import { isInterface } from "../../check/predicates.ts";
import type { Type } from "../../check/types.ts";
import type { Convert, Expr } from "../../ir/expressions.ts";
import { acts } from "../../ir/queries.ts";
import { core, isString } from "../../ir/types.ts";
import type { Node } from "../../ir/walk.ts";
import { isConditional } from "../spilling.ts";

export function isEager(expr: Expr, parent: Node): boolean {
  switch (expr.kind) {
    case "constant":
    case "zero":
      return false;
    case "builtin":
    case "slicing":
    case "assert":
    case "mapLiteral":
      return true;
    case "convert":
      if (isInterface(expr.type) ? isCopiedIntoInterface(expr.operand) : unpacksText(expr)) return true;
  }
  const isComputedBound = parent.kind === "slicing" && expr !== parent.operand && expr.kind !== "variable";
  return isComputedBound || acts(expr) || isConditional(expr);
}

function unpacksText({ type, operand }: Convert): boolean {
  return isString(operand.type) && !isString(type);
}

/** A value that is not passed in registers is copied at once, unless it already has an address outside the frame. */
function isCopiedIntoInterface(value: Expr): boolean {
  return !passesInRegisters(value.type) && !hasOwnAddress(value);
}

function passesInRegisters(type: Type): boolean {
  const shape = core(type);
  if (shape.kind === "struct") return shape.fields.length === 1 && passesInRegisters(shape.fields[0].type);
  if (shape.kind === "array") return shape.length === 1 && passesInRegisters(shape.elem);
  if (shape.kind === "basic") return !/bool|int8|complex|Pointer/.test(shape.basic);
  return shape.kind === "slice" || shape.kind === "interface" || shape.kind === "typeParam";
}

function hasOwnAddress(value: Expr): boolean {
  if (value.kind === "variable") return value.variable.role === "package";
  return (
    value.kind === "field" ||
    value.kind === "deref" ||
    (value.kind === "index" && !isString(value.operand.type))
  );
}
