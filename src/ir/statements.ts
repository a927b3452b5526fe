// The statements that core Go shares with JavaScript.
import type { Pos } from "../syntax/source.ts";
import type { Expr } from "./expressions.ts";
import type { GoStmt } from "./go/statements.ts";
import type { Variable } from "./program.ts";

export interface Located<Kind extends string> {
  kind: Kind;
  pos: Pos;
}

/** What a jump names. It only becomes a label where a bare `break` or `continue` would miss it. */
export interface Target {
  name: string;
}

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
export interface Clause extends Located<"clause"> {
  /** Absent for `default`. */
  tests?: Expr[];
  body: Stmt[];
  fallsThrough?: boolean;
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
  | GoStmt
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
