// The outcome of checking an expression.
import type * as ast from "../syntax/ast.ts";
import type { Constant } from "./constant/value.ts";
import type { TypeAndValue } from "./info.ts";
import type { Type } from "./types.ts";

export interface Operand extends Readonly<TypeAndValue> {
  readonly expr: ast.Expr;
  /** The type arguments written so far for a generic function that needs more. */
  readonly typeArgs?: Type[];
}

export function operand(mode: Operand["mode"], expr: ast.Expr, type: Type, value?: Constant): Operand {
  return { mode, type, value, expr };
}

export function valueOperand(expr: ast.Expr, type: Type): Operand {
  return operand("value", expr, type);
}

export function constantOperand(expr: ast.Expr, type: Type, value: Constant): Operand {
  return operand("constant", expr, type, value);
}

const NO_RESULTS: Type = { kind: "tuple", types: [] };

export function noValue(expr: ast.Expr): Operand {
  return operand("novalue", expr, NO_RESULTS);
}

export function isGenericFunction({ type }: Operand): boolean {
  return type.kind === "signature" && type.typeParams.length > 0;
}

export function allChecked(operands: (Operand | undefined)[]): operands is Operand[] {
  return !operands.includes(undefined);
}
