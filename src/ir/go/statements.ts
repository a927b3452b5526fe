// The statements that only Go has, and those that desugaring adds.
import type { Type } from "../../check/types.ts";
import type { ArithmeticOperator } from "../../syntax/ast.ts";
import type { Closure, Expr } from "../expressions.ts";
import type { Variable } from "../program.ts";
import type { Clause, Located, Stmt, Target } from "../statements.ts";

/** `:=`, whose targets are variables or blanks. */
export interface Define extends Located<"define"> {
  targets: Expr[];
  fresh: Variable[];
  values: Expr[];
}
export interface Assign extends Located<"assign"> {
  targets: Expr[];
  values: Expr[];
  operator?: ArithmeticOperator;
  /** The targets that get their first value here. */
  fresh?: Variable[];
  /** The struct or array in its one target is overwritten, since something may point into it. */
  overwrites?: boolean;
  /** It is the first of this many stores that were one statement. */
  together?: number;
}
/** An `if`, `for` or `switch` with the statement in its header. */
export interface Headed extends Located<"headed"> {
  init: Stmt[];
  body: Stmt[];
}
export interface Range extends Located<"range"> {
  target: Target;
  /** Up to two. */
  targets: Expr[];
  define: boolean;
  /** Before Go 1.22, all iterations share the variables. */
  sharesVariables: boolean;
  operand: Expr;
  body: Stmt[];
}
export interface GoSwitch extends Located<"goSwitch"> {
  target: Target;
  tag?: Expr;
  clauses: Clause[];
}
export interface TypeClause extends Located<"typeClause"> {
  /** Absent for `default`; `null` stands for `nil`. */
  types?: (Type | null)[];
  variable?: Variable;
  body: Stmt[];
}
export interface TypeSwitch extends Located<"typeSwitch"> {
  target: Target;
  operand: Expr;
  clauses: TypeClause[];
}
export interface SelectClause extends Located<"selectClause"> {
  /** Absent for `default`. */
  operation?: Expr;
  targets: Expr[];
  define: boolean;
  body: Stmt[];
}
export interface Select extends Located<"select"> {
  target: Target;
  clauses: SelectClause[];
}
export interface Label extends Located<"label"> {
  target: Target;
}
export interface Goto extends Located<"goto"> {
  target: Target;
}
export interface Postponed extends Located<"defer" | "go"> {
  call: Expr;
}
/** Runs the closure as a goroutine or, given a stack of deferred calls, pushes it there. */
export interface Schedule extends Located<"schedule"> {
  closure: Closure;
  stack?: Variable;
}
/** Runs the body, and then the stack of deferred calls, which it declares. */
export interface Guard extends Located<"guard"> {
  stack: Variable;
  /** The calls must know of a panic. */
  catches: boolean;
  /** One of the calls may be suspended. */
  waits?: boolean;
  target: Target;
  body: Stmt[];
}
/** Gives a variable new storage with the same value, as a loop's gets for the next iteration. */
export interface Renew extends Located<"renew"> {
  variable: Variable;
  /** The variable has just been handed a struct or array that belongs to another. */
  arrives?: boolean;
}

export type GoStmt =
  | Define
  | Assign
  | Headed
  | Range
  | GoSwitch
  | TypeSwitch
  | Select
  | Label
  | Goto
  | Postponed
  | Schedule
  | Guard
  | Renew;
