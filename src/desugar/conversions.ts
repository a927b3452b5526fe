// Makes Go's implicit conversions explicit, and gives each `nil` its type.
import { identical } from "../check/identical.ts";
import { isInterface } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import { anyType } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Binary, BuiltinCall } from "../ir/go/expressions.ts";
import { convert, zero } from "../ir/make.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import type { Routine } from "../ir/program.ts";
import type { Stmt } from "../ir/statements.ts";
import {
  elemOf,
  isString,
  keepsRepresentation,
  keyOf,
  parameterType,
  resultTypes,
  signatureOf,
} from "../ir/types.ts";
import { rewrite } from "../ir/walk.ts";

export function lowerImplicitConversions(): Step {
  return eachRoutine((routine) => {
    rewrite(routine, { expr: convertOperands, stmt: (stmt) => convertValues(stmt, routine) });
  });
}

function isUntypedNil({ kind, type }: Expr): boolean {
  return kind === "zero" && type.kind === "basic" && type.basic === "untyped nil";
}

/** `*new(T)` is how generic code spells a zero value. */
function withoutAllocation(value: Expr): Expr {
  const made = value.kind === "deref" && value.operand.kind === "builtin" && value.operand.name === "new";
  return made ? (value.operand as BuiltinCall).args[0] : value;
}

function coerce(written: Expr, type: Type): Expr {
  const value = withoutAllocation(written);
  if (isUntypedNil(value)) return zero(type, value.pos);
  return identical(value.type, type) ? value : convert(value, type);
}

function convertValues(stmt: Stmt, routine: Routine): void {
  if (stmt.kind !== "declare" && stmt.kind !== "assign" && stmt.kind !== "return") return;
  let types: (Type | undefined)[];
  if (stmt.kind === "declare") {
    types = stmt.variables.map((variable) =>
      variable?.object?.kind === "const" ? undefined : variable?.type,
    );
  } else if (stmt.kind === "return") types = resultTypes(routine.signature);
  else if (stmt.operator) return;
  else types = stmt.targets.map((target) => (target.kind === "blank" ? undefined : target.type));
  if (types.length !== stmt.values.length) return;
  stmt.values = stmt.values.map((value, index) => (types[index] ? coerce(value, types[index]) : value));
}

function convertOperands(expr: Expr): void {
  switch (expr.kind) {
    case "call": {
      const signature = signatureOf(expr.callee.type);
      expr.args = expr.args.map((arg, index) => {
        if (arg.kind === "expand") return arg;
        if (arg.kind !== "spread") return coerce(arg, parameterType(signature, index));
        const operand = coerce(arg.operand, signature.params[index].type);
        return { ...arg, operand, type: operand.type };
      });
      break;
    }
    case "builtin":
      expr.args = expr.args.map((arg, index) => convertBuiltinArgument(expr, arg, index));
      break;
    case "mapIndex":
      expr.key = coerce(expr.key, keyOf(expr.operand.type));
      break;
    case "structLiteral":
      expr.values = expr.values.map((value, index) => coerce(value, expr.fields[index].type));
      break;
    case "listLiteral":
      expr.values = expr.values.map((value) => coerce(value, elemOf(expr.type)));
      break;
    case "mapLiteral":
      expr.entries = expr.entries.map((entry, index) =>
        coerce(entry, index % 2 === 0 ? keyOf(expr.type) : elemOf(expr.type)),
      );
      break;
    case "binary":
      if (expr.operator === "==" || expr.operator === "!=") convertComparands(expr);
  }
}

function convertBuiltinArgument({ name, args, type }: BuiltinCall, arg: Expr, index: number): Expr {
  if (name === "panic") return coerce(arg, anyType);
  if (name === "new") return coerce(arg, elemOf(type));
  if (name === "print" || name === "println") return coerce(arg, anyType);
  if (index === 0) return arg;
  if (name === "delete" || name === "has") return coerce(arg, keyOf(args[0].type));
  if (name === "send" || name === "sending") return coerce(arg, elemOf(args[0].type));
  if (name !== "append") return arg;
  if (arg.kind !== "spread") return coerce(arg, elemOf(type));
  return isUntypedNil(arg.operand) && !isString(arg.type) ? { ...arg, operand: zero(type), type } : arg;
}

/** `nil` ends up on the right. */
function convertComparands(expr: Binary): void {
  if (isUntypedNil(expr.left)) [expr.left, expr.right] = [expr.right, expr.left];
  const { left, right } = expr;
  const towardsRight = isInterface(right.type) && !isInterface(left.type);
  if (towardsRight) expr.left = coerce(left, right.type);
  else if (
    isUntypedNil(right) ||
    !keepsRepresentation(right.type, left.type) ||
    isInterface(left.type) !== isInterface(right.type)
  ) {
    expr.right = coerce(right, left.type);
  }
}
