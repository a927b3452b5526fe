// Shorthands for building Go nodes of the typed tree.
import type { Signature, Type } from "../check/types.ts";
import type { BinaryOperator } from "../syntax/ast.ts";
import { NO_POS, type Pos } from "../syntax/source.ts";
import type { BuiltinName } from "./go/builtins.ts";
import type { Closure, Expr, VariableUse } from "./expressions.ts";
import type { Routine, Variable } from "./program.ts";
import type { Stmt } from "./statements.ts";
import { BOOL, elemOf, INT, pointerTo, resultTypes, STRING, tupleOf } from "./types.ts";

export function temporary(name: string, type: Type, pos: Pos = NO_POS): Variable {
  return { name, type, pos, role: "temporary" };
}

export function use(variable: Variable, pos: Pos = variable.pos): VariableUse {
  return { kind: "variable", variable, type: variable.type, pos, nonNil: variable.nonNil };
}

export function zero(type: Type, pos: Pos = NO_POS): Expr {
  return { kind: "zero", type, pos };
}

export function integer(value: number, type: Type = INT): Expr {
  return { kind: "constant", value: { kind: "int", value: BigInt(value) }, type, pos: NO_POS };
}

export function text(value: string, pos: Pos): Expr {
  const bytes = Array.from(new TextEncoder().encode(value), (byte) => String.fromCharCode(byte)).join("");
  return { kind: "constant", value: { kind: "string", bytes }, type: STRING, pos };
}

export function boolean(value: boolean): Expr {
  return { kind: "constant", value: { kind: "bool", value }, type: BOOL, pos: NO_POS };
}

export function binary(left: Expr, operator: BinaryOperator, right: Expr, type: Type = BOOL): Expr {
  return { kind: "binary", operator, left, right, type, pos: left.pos };
}

export function not(operand: Expr): Expr {
  return { kind: "unary", operator: "!", operand, type: BOOL, pos: operand.pos };
}

export function builtin(
  name: BuiltinName,
  args: Expr[],
  type: Type,
  pos: Pos = args[0]?.pos ?? NO_POS,
): Expr {
  return { kind: "builtin", name, args, type, pos };
}

export function convert(operand: Expr, type: Type): Expr {
  return { kind: "convert", operand, type, pos: operand.pos };
}

export function deref(operand: Expr): Expr {
  return { kind: "deref", operand, type: elemOf(operand.type), pos: operand.pos };
}

export function address(operand: Expr): Expr {
  return { kind: "address", operand, type: pointerTo(operand.type), pos: operand.pos };
}

export function sequence(steps: Stmt[], value: Expr): Expr {
  if (steps.length === 0) return value;
  return { kind: "sequence", steps, value, type: value.type, pos: value.pos, nonNil: value.nonNil };
}

export function declare(variable: Variable, value?: Expr): Stmt {
  return {
    kind: "declare",
    variables: [variable],
    values: value ? [value] : [],
    pos: value?.pos || variable.pos,
  };
}

export function assign(target: Expr, value: Expr): Stmt {
  return { kind: "assign", targets: [target], values: [value], pos: target.pos };
}

export function evaluate(value: Expr): Stmt {
  return { kind: "evaluate", value, pos: value.pos };
}

export function returning(values: Expr[], pos: Pos): Stmt {
  return { kind: "return", values, pos };
}

export function when(condition: Expr, then: Stmt[], otherwise: Stmt[] = []): Stmt {
  return { kind: "if", condition, then, else: otherwise, pos: condition.pos };
}

/** Computes a value now, by a statement added to `steps`, and gives the variable that holds it. */
export function spill(value: Expr, steps: Stmt[], name: string = suggestName(value)): VariableUse {
  const variable = { ...temporary(name, value.type, value.pos), nonNil: value.nonNil };
  steps.push(declare(variable, value));
  return use(variable);
}

/** As `spill`, for a temporary that an optimisation may do without. */
export function fixed(
  purpose: NonNullable<Variable["fixes"]>,
  value: Expr,
  steps: Stmt[],
  name?: string,
): VariableUse {
  const held = spill(value, steps, name);
  held.variable.fixes = purpose;
  return held;
}

export function copyOf(operand: Expr): Expr {
  return { kind: "copy", operand, type: operand.type, pos: operand.pos };
}

function suggestName(value: Expr): string {
  const lowered = (name: string): string => name.replace(/^\p{Lu}+/u, (head) => head.toLowerCase());
  switch (value.kind) {
    case "variable":
      return value.variable.name;
    case "field":
      return lowered(value.field.name);
    case "function":
    case "method":
      return lowered(value.object.name);
    case "call":
      return `${suggestName(value.callee)}Result`;
    case "convert":
    case "address":
    case "deref":
      return suggestName(value.operand);
    case "receive":
      return "received";
    case "index":
      return "element";
    default:
      return "value";
  }
}

export function routine(
  name: string,
  signature: Signature,
  params: Variable[],
  body: Stmt[],
  pos: Pos,
): Routine {
  return { name, pos, signature, typeParams: [], params, results: [], body };
}

export function closure(inner: Routine): Closure {
  return { kind: "closure", routine: inner, type: inner.signature, pos: inner.pos, nonNil: true };
}

/** A routine that hands its parameters to a callee, which may take the first few for itself. */
export function forwarder(
  name: string,
  signature: Signature,
  pos: Pos,
  calleeFrom: (args: Expr[]) => Expr,
): Routine {
  const params = signature.params.map(({ name, type }): Variable => {
    return { name: name === "" || name === "_" ? "arg" : name, type, pos, role: "param" };
  });
  const args: Expr[] = params.map((param) => use(param));
  const last = signature.variadic ? args.pop() : undefined;
  if (last) args.push({ kind: "spread", operand: last, type: last.type, pos });
  const call: Expr = {
    kind: "call",
    callee: calleeFrom(args),
    args,
    type: tupleOf(resultTypes(signature)),
    pos,
  };
  const body = signature.results.length > 0 ? returning([call], pos) : evaluate(call);
  return { ...routine(name, signature, params, [body], pos), forwards: true };
}

export function isTrivia(stmt: Stmt): boolean {
  return stmt.kind === "comment" || stmt.kind === "blankLine";
}

export function lastStatement(body: Stmt[]): Stmt | undefined {
  return body.findLast((stmt) => !isTrivia(stmt));
}
