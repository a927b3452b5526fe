// Shorthands for building JavaScript nodes of the typed tree.
import type { Type } from "../../check/types.ts";
import { NO_POS } from "../../syntax/source.ts";
import type { Expr } from "../expressions.ts";
import type { Stmt } from "../statements.ts";
import { componentsOf, UNTYPED } from "../types.ts";
import type { Global, Invoke, Literal, ObjectLiteral, Prefix, RuntimeName } from "./expressions.ts";

/** Nodes whose own type says how they are lowered or printed, so that it must not change. */
const TYPE_BOUND = new Set([
  "constant",
  "zero",
  "field",
  "index",
  "mapIndex",
  "slicing",
  "deref",
  "address",
  "assert",
  "receive",
  "copy",
  "unbox",
  "convert",
  "unary",
  "binary",
  "builtin",
  "structLiteral",
  "listLiteral",
  "mapLiteral",
  "cast",
]);

/** Lets JavaScript, or an operand that needs no change, take the place of a Go node. */
export function standingFor(original: Expr, replacement: Expr): Expr {
  const { type, pos } = original;
  const nonNil = original.nonNil || replacement.nonNil;
  if (TYPE_BOUND.has(replacement.kind)) return { kind: "same", operand: replacement, type, pos, nonNil };
  // JavaScript that stands for nothing yet is new, so nothing else has it.
  const standing = replacement.type === UNTYPED ? replacement : { ...replacement };
  standing.type = type;
  standing.pos = pos;
  standing.nonNil = nonNil;
  return standing;
}

export function typed(expr: Expr, type: Type): Expr {
  return { ...expr, type };
}

export function literal(value: Literal["value"], text?: string): Literal {
  return { kind: "literal", value, text, type: UNTYPED, pos: NO_POS };
}

export function global(object: Global["object"], aspect?: Global["aspect"]): Expr {
  return { kind: "global", object, aspect, type: UNTYPED, pos: NO_POS };
}

export function runtime(name: RuntimeName): Expr {
  return { kind: "provided", from: "runtime", name, type: UNTYPED, pos: NO_POS };
}

/** A JavaScript global, or a member of one, such as `Math.imul`. */
export function host(path: string): Expr {
  const [name, property] = path.split(".");
  const provided: Expr = { kind: "provided", from: "host", name, type: UNTYPED, pos: NO_POS };
  return property ? member(provided, property) : provided;
}

export function descriptor(of: Type): Expr {
  return { kind: "descriptor", of, type: UNTYPED, pos: NO_POS };
}

export function nonNull(operand: Expr, enforced = false): Expr {
  return { kind: "nonNull", operand, enforced, type: operand.type, pos: operand.pos, nonNil: true };
}

export function member(operand: Expr, name: string): Expr {
  return { kind: "member", operand, name, type: UNTYPED, pos: operand.pos };
}

export function invoke(callee: Expr, args: Expr[], details?: Partial<Invoke>): Invoke {
  const call: Invoke = { kind: "invoke", callee, args, type: UNTYPED, pos: callee.pos };
  return details ? Object.assign(call, details) : call;
}

export function construct(callee: Expr, args: Expr[], details: Partial<Invoke> = {}): Invoke {
  return invoke(callee, args, { construct: true, nonNil: true, ...details });
}

/** Calls an export of the runtime. Absent arguments at the end are left out. */
export function helper(name: RuntimeName, ...args: (Expr | undefined)[]): Invoke {
  return invoke(runtime(name), present(args));
}

export function method(receiver: Expr, name: string, ...args: (Expr | undefined)[]): Invoke {
  return invoke(member(receiver, name), present(args));
}

/** Whether the descriptor of the type leaves its values untyped. */
export function isOpaque(type: Type): boolean {
  const parts = type.kind === "named" ? [] : componentsOf(type);
  if (type.kind === "struct" || type.kind === "interface") return parts.length > 0;
  return type.kind === "pointer" || type.kind === "signature" || parts.some(isOpaque);
}

/** Names the type that a call works with, if its descriptor cannot: those of pointers, functions and type literals are untyped. */
export function yielding(type: Type, call: Invoke): Invoke {
  return isOpaque(type) ? { ...call, typeArgs: [type] } : call;
}

function present(args: (Expr | undefined)[]): Expr[] {
  const count = args.findLastIndex((arg) => arg !== undefined) + 1;
  return args.slice(0, count).map((arg) => arg ?? literal(undefined));
}

export function infix(left: Expr, operator: string, right: Expr): Expr {
  return { kind: "infix", operator, left, right, type: UNTYPED, pos: left.pos };
}

/** An assignment as a statement. */
export function store(place: Expr, value: Expr): Stmt {
  return { kind: "evaluate", value: infix(place, "=", value), pos: place.pos || value.pos };
}

export function self(type: Type): Expr {
  return { kind: "this", type, pos: NO_POS, nonNil: true };
}

export function prefix(operator: Prefix["operator"], operand: Expr): Expr {
  return { kind: "prefix", operator, operand, type: UNTYPED, pos: operand.pos };
}

export function array(values: Expr[]): Expr {
  return { kind: "array", values, type: UNTYPED, pos: NO_POS };
}

export function object(entries: [name: string | number, value: Expr][]): ObjectLiteral {
  const names = entries.map(([name]) => name);
  return { kind: "object", names, values: entries.map(([, value]) => value), type: UNTYPED, pos: NO_POS };
}

export function cast(operand: Expr, type: Type, viaUnknown = false): Expr {
  return { kind: "cast", operand, viaUnknown, type, pos: operand.pos, nonNil: operand.nonNil };
}

/** The name of the runtime's export that an expression calls, if it does. */
export function helperOf(expr: Expr): RuntimeName | undefined {
  const callee = expr.kind === "invoke" ? expr.callee : undefined;
  return callee?.kind === "provided" && callee.from === "runtime" ? callee.name : undefined;
}
