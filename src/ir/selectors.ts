// Spells out what a selector leaves implicit: embedded fields, indirections and addresses.
import type { Func, Var } from "../check/objects.ts";
import { isInterface } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "./expressions.ts";
import { address, deref } from "./make.ts";
import { core, hasPointerReceiver } from "./types.ts";

export function selectField(operand: Expr, field: Var): Expr {
  const struct = core(operand.type).kind === "pointer" ? deref(operand) : operand;
  return { kind: "field", operand: struct, field, type: field.type, pos: operand.pos };
}

export function selectMethod(operand: Expr, path: Var[], object: Func, type: Type = object.type): Expr {
  const receiver = asReceiver(path.reduce(selectField, operand), object);
  return { kind: "method", receiver, object, type, pos: operand.pos };
}

function asReceiver(operand: Expr, method: Func): Expr {
  const { type, pos } = operand;
  if (type.kind === "typeParam")
    return { kind: "convert", operand, transient: true, type: type.constraint, pos };
  if (isInterface(type)) return operand;
  const isPointer = core(type).kind === "pointer";
  if (hasPointerReceiver(method)) return isPointer ? operand : address(operand);
  return isPointer ? deref(operand) : operand;
}
