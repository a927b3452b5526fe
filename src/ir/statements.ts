// Statements of the typed tree.
import type { Type } from "../check/types.ts";
import type { ArithmeticOperator } from "../syntax/ast.ts";
import type { Pos } from "../syntax/source.ts";
import type { Closure, Expr } from "./expressions.ts";
import type { Variable } from "./program.ts";

interface Located<Kind extends string> {
  kind: Kind;
  pos: Pos;
}

/** What a jump names. It only becomes a label where a bare `break` or `continue` would miss it. */
export interface Target {
  name: string;
}

// Go only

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
export interface Clause extends Located<"clause"> {
  /** Absent for `default`. */
  tests?: Expr[];
  body: Stmt[];
  fallsThrough?: boolean;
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

// Shared with JavaScript

/** Several variables with one value take a tuple apart. With no value, an assignment follows. */
export interface Declare extends Located<"declare"> {
  variables: (Variable | undefined)[];
  values: Expr[];
  /** TypeScript would infer another type, or none. */
  annotated?: boolean;
}
export interface Evaluate extends Located<"evaluate"> {
  value: Expr;
}
export interface Return extends Located<"return"> {
  values: Expr[];
  /** The values are the result variables, which deferred calls may still change. */
  pending?: boolean;
}
export interface If extends Located<"if"> {
  condition: Expr;
  then: Stmt[];
  else: Stmt[];
}
export interface For extends Located<"for"> {
  target: Target;
  init: Stmt[];
  condition?: Expr;
  post: Stmt[];
  body: Stmt[];
  sharesVariables?: boolean;
  /** It may spin while it waits for another goroutine, so it must let them run. */
  spins?: boolean;
}
export interface ForOf extends Located<"forOf"> {
  target: Target;
  /** Two take a pair apart. */
  variables: (Variable | undefined)[];
  /** What to draw from the operand; absent once the operand is itself the iterable. */
  draws?: "elements" | "runes" | "runeEntries" | "mapEntries" | "received" | "yielded";
  awaits?: boolean;
  /** Of a map: the loop adds no entry to it, or leaves in its first round. */
  visits?: "existing" | "one";
  operand: Expr;
  body: Stmt[];
}
/** JavaScript's: it compares with `===`, and falls through without a `break`. */
export interface Switch extends Located<"switch"> {
  target: Target;
  tag: Expr;
  clauses: Clause[];
}
export interface Block extends Located<"block"> {
  target?: Target;
  body: Stmt[];
}
export interface Jump extends Located<"break" | "continue"> {
  target: Target;
}
export interface Throw extends Located<"throw"> {
  value: Expr;
}
export interface Try extends Located<"try"> {
  body: Stmt[];
  caught?: Variable;
  handler: Stmt[];
  finalizer: Stmt[];
}
export interface Comment extends Located<"comment"> {
  /** With its markers. */
  text: string;
  /** It ends the line of the statement before. */
  trailing?: boolean;
}
export type BlankLine = Located<"blankLine">;

export type Stmt =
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
  | Renew
  | Declare
  | Evaluate
  | Return
  | If
  | For
  | ForOf
  | Switch
  | Block
  | Jump
  | Throw
  | Try
  | Comment
  | BlankLine;
