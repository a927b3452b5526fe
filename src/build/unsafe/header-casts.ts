// Before Go 1.20, a string became a []byte without a copy by way of their headers. Every library spells that
// differently, so this runs such a function on symbols, and sees whether the result is just its argument.
import type { Type } from "../../check/types.ts";
import type { Expr } from "../../ir/expressions.ts";
import { convert, isTrivia, returning, use } from "../../ir/make.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import type { Stmt } from "../../ir/statements.ts";
import { basicKind, core, fieldsOf, isBytes, isString, resultTypes } from "../../ir/types.ts";
import { contains } from "../../ir/walk.ts";

/** A part of the argument's header. */
type Word = "data" | "length" | "capacity";
/** The words of a string, a slice or a struct that is laid out like one. */
type Header = (Word | undefined)[];
/** It is `undefined` when it is anything else. */
type Value = Word | Header | { pointsTo: Header } | undefined;

/** Whether one is a string and the other a slice of bytes. */
export function castsText(from: Type, to: Type): boolean {
  return (isBytes(from) && isString(to)) || (isString(from) && isBytes(to));
}

function isWord(type: Type): boolean {
  return (
    ["int", "uintptr", "unsafe.Pointer"].includes(basicKind(type) ?? "") || core(type).kind === "pointer"
  );
}

function isHeader(type: Type): boolean {
  if (core(type).kind !== "struct") return isString(type) || isBytes(type);
  return fieldsOf(type).every((field) => isWord(field.type));
}

function asWord(value: Value): Word | undefined {
  return typeof value === "string" ? value : undefined;
}

function asHeader(value: Value): Header | undefined {
  return Array.isArray(value) ? value : undefined;
}

function isZero(expr: Expr): boolean {
  return expr.kind === "constant" && expr.value.kind === "int" && expr.value.value === 0n;
}

class Simulation {
  readonly #variables = new Map<Variable, Value>();

  constructor({ params: [param], results: [result] }: Routine) {
    this.#variables.set(param, isString(param.type) ? ["data", "length"] : ["data", "length", "capacity"]);
    if (result) this.#variables.set(result, []);
  }

  valueOf(expr: Expr): Value {
    switch (expr.kind) {
      case "variable":
        return this.#variables.get(expr.variable);
      case "zero":
        return isHeader(expr.type) ? [] : undefined;
      case "convert":
        return isWord(expr.type) ? this.valueOf(expr.operand) : undefined;
      case "address": {
        const pointsTo = asHeader(this.valueOf(expr.operand));
        return pointsTo && { pointsTo };
      }
      case "deref": {
        const pointer = this.valueOf(expr.operand);
        const isPointer = typeof pointer === "object" && "pointsTo" in pointer;
        return isPointer && isHeader(expr.type) ? pointer.pointsTo : undefined;
      }
      case "field":
        return asHeader(this.valueOf(expr.operand))?.[fieldsOf(expr.operand.type).indexOf(expr.field)];
      case "structLiteral": {
        const words = expr.values.map((value) => asWord(this.valueOf(value)));
        if (!isHeader(expr.type) || words.includes(undefined)) return undefined;
        return fieldsOf(expr.type).map((field) => words[expr.fields.indexOf(field)]);
      }
      case "slicing": {
        // `(*[huge]byte)(data)[:length:length]`
        const bounds = [expr.high, expr.max].map((bound) => bound && asWord(this.valueOf(bound)));
        const fromData = this.valueOf(expr.operand) === "data" && isBytes(expr.type) && !expr.low;
        return fromData ? ["data", ...bounds] : undefined;
      }
      case "builtin":
        if (expr.name === "make") return isBytes(expr.type) && expr.args.every(isZero) ? [] : undefined;
        if (expr.name !== "len" && expr.name !== "cap") return undefined;
        return asHeader(this.valueOf(expr.args[0]))?.[expr.name === "len" ? 1 : 2];
      default:
        return undefined;
    }
  }

  /** Gives false for a statement that does anything but move words about. */
  run(stmt: Stmt): boolean {
    switch (stmt.kind) {
      case "declare":
        return stmt.variables.every((variable, i) => {
          const value = stmt.values[i] && this.valueOf(stmt.values[i]);
          return variable && this.#bind(variable, value);
        });
      case "define":
      case "assign": {
        if (stmt.kind === "assign" && stmt.operator) return false;
        const values = stmt.values.map((value) => this.valueOf(value));
        return stmt.targets.every((target, i) => this.#store(target, values[i]));
      }
      case "evaluate":
        return isKeepAlive(stmt.value);
      default:
        return isTrivia(stmt);
    }
  }

  #bind(variable: Variable, value: Value): boolean {
    const [held, header] = [asHeader(this.#variables.get(variable)), asHeader(value)];
    if (held && header) held.splice(0, held.length, ...header);
    else this.#variables.set(variable, header ? [...header] : value);
    return value !== undefined && variable.role !== "package";
  }

  #store(target: Expr, value: Value): boolean {
    if (target.kind === "variable") return this.#bind(target.variable, value);
    if (target.kind !== "field") return false;
    const [header, word] = [asHeader(this.valueOf(target.operand)), asWord(value)];
    if (header && word) header[fieldsOf(target.operand.type).indexOf(target.field)] = word;
    return header !== undefined && word !== undefined;
  }
}

function isKeepAlive(expr: Expr): boolean {
  if (expr.kind !== "call" || expr.callee.kind !== "function") return false;
  const { name, pkg } = expr.callee.object;
  return (
    name === "KeepAlive" && pkg?.path === "runtime" && !contains(expr.args, ({ kind }) => kind === "call")
  );
}

/** An early return, as for an empty argument. */
function isGuard(stmt: Stmt): boolean {
  if (stmt.kind !== "if") return isTrivia(stmt);
  return stmt.else.length === 0 && stmt.then.every((inner) => inner.kind === "return" || isTrivia(inner));
}

/** Makes a function that only moves its argument's header into its result a plain conversion. */
export function simplifyHeaderCast(routine: Routine): void {
  const { params, results, body } = routine;
  const [type, ...others] = resultTypes(routine.signature);
  if (params.length !== 1 || !type || others.length > 0 || !castsText(params[0].type, type)) return;
  const end = body.findLastIndex((stmt) => !isTrivia(stmt));
  const last = body[end];
  if (last?.kind !== "return") return;
  const start = body.findIndex((stmt) => !isGuard(stmt));
  const simulation = new Simulation(routine);
  if (!body.slice(start, end).every((stmt) => simulation.run(stmt))) return;
  const [data, length, capacity] = asHeader(simulation.valueOf(last.values[0] ?? use(results[0]!))) ?? [];
  if (data !== "data" || length !== "length" || (isBytes(type) && capacity !== "length")) return;
  routine.body = [...body.slice(0, start), returning([convert(use(params[0], last.pos), type)], last.pos)];
}
