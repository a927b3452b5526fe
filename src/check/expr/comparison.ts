// Comparisons.
import type * as ast from "../../syntax/ast.ts";
import { compareConstants } from "../constant/arithmetic.ts";
import { fail, type Context } from "../context.ts";
import { constantOperand, valueOperand, type Operand } from "../operand.ts";
import { allBasic, hasNil, incomparablePart, isUntyped, ORDERED } from "../predicates.ts";
import { isAssignable } from "../relations/assignable.ts";
import { kindName, msg, type Text } from "../report/message.ts";
import { typeSetOf } from "../type-set.ts";
import type { Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { basicTypes } from "../universe.ts";
import { canAssign } from "./assign.ts";
import { withDefaultType } from "./untyped.ts";

export interface ComparisonFault {
  at: Operand;
  cause: Text;
}

export function checkComparison(
  ctx: Context,
  expr: ast.Binary,
  operator: ast.ComparisonOperator,
  x: Operand,
  y: Operand,
): Operand | undefined {
  const fault = comparisonFault(operator, x, y);
  if (fault) return fail(ctx, fault.at, msg`invalid operation: ${expr} (${fault.cause})`);
  const type = basicTypes["untyped bool"];
  if (x.value && y.value) {
    return constantOperand(expr, type, { kind: "bool", value: compareConstants(operator, x.value, y.value) });
  }
  return withDefaultType(ctx, x) && withDefaultType(ctx, y) && valueOperand(expr, type);
}

/** The operands have been through `matchOperands`. */
export function comparisonFault(
  operator: ast.ComparisonOperator,
  x: Operand,
  y: Operand,
): ComparisonFault | undefined {
  const isEquality = operator === "==" || operator === "!=";
  if (!areCompatible(x, y)) return { at: y, cause: msg`mismatched types ${x.type} and ${y.type}` };
  if (!isEquality) {
    const at = [x, y].find(({ type }) => !allBasic(type, ORDERED));
    return at && { at, cause: notDefined(operator, at.type) };
  }
  if (x.mode === "nil" || y.mode === "nil") {
    const other = x.mode === "nil" ? y : x;
    return hasNil(other.type) ? undefined : { at: y, cause: notDefined(operator, other.type) };
  }
  for (const at of [x, y]) {
    const part = incomparablePart(at.type, false);
    if (part) return { at, cause: whyIncomparable(at.type, part) };
  }
  return undefined;
}

function areCompatible(x: Operand, y: Operand): boolean {
  if (x.type === y.type) return true;
  if (x.mode === "nil" || y.mode === "nil")
    return x.mode === "nil" ? canAssign(x, y.type) : canAssign(y, x.type);
  if (isUntyped(x.type) || isUntyped(y.type)) return false;
  return isAssignable(x.type, y.type) || isAssignable(y.type, x.type);
}

function notDefined(operator: string, type: Type): Text {
  if (type.kind === "typeParam") return msg`type parameter ${type} cannot use operator ${operator}`;
  const under = underlying(type);
  return msg`operator ${operator} not defined on ${under.kind === "basic" ? type : kindName(under)}`;
}

function whyIncomparable(type: Type, part: Type): Text {
  const under = underlying(type);
  if (under.kind === "struct") return msg`struct containing ${part} cannot be compared`;
  if (under.kind === "array") return msg`${under} cannot be compared`;
  if (under.kind !== "typeParam") return `${kindName(under)} can only be compared to nil`;
  return typeSetOf(under).terms?.length === 0 ? "empty type set" : "incomparable types in type set";
}
