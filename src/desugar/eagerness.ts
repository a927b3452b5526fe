// Which operands Go's compiler evaluates in source order. All others wait until their values are needed.
import { isInterface } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Convert } from "../ir/go/expressions.ts";
import type { Assign } from "../ir/go/statements.ts";
import { acts, isConditional, isSameRead } from "../ir/queries.ts";
import { core, isString } from "../ir/types.ts";
import type { Node } from "../ir/walk.ts";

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
  if (parent.kind === "mapIndex" && expr === parent.key && isCopiedAsKey(expr)) return true;
  const isComputedBound = parent.kind === "slicing" && expr !== parent.operand && expr.kind !== "variable";
  return isComputedBound || acts(expr) || isConditional(expr);
}

/** `m[k] = append(m[k], …)` finds its entry once, and reads what says which before it computes the new elements. */
export function entryLocators({ targets: [target], values: [value] }: Assign): Expr[] {
  const source = value.kind === "builtin" && value.name.startsWith("append") ? value.args[0] : undefined;
  if (target.kind !== "mapIndex" || source?.kind !== "mapIndex" || !isSameRead(target, source)) return [];
  return [target, source].flatMap(({ operand, key }) =>
    operand.kind === "variable" ? [key] : [operand, key],
  );
}

/** Maps take strings, pointers and integers of 32 or 64 bits in registers, and other keys by address. */
function isCopiedAsKey(key: Expr): boolean {
  const shape = core(key.type);
  if (shape.kind === "basic" && /string|^u?int(32|64|ptr)?$|Pointer/.test(shape.basic)) return false;
  return !["pointer", "chan", "typeParam"].includes(shape.kind) && !hasOwnAddress(key);
}

function unpacksText({ type, operand }: Convert): boolean {
  return isString(operand.type) && !isString(type);
}

/** A value that is not passed in registers is copied at once, unless it already has an address. */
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
  return (
    value.kind === "variable" ||
    value.kind === "field" ||
    value.kind === "deref" ||
    (value.kind === "index" && !isString(value.operand.type))
  );
}
