// What the expressions of Go and of JavaScript have in common.
import type { Type } from "../check/types.ts";
import type { Pos } from "../syntax/source.ts";
import type { GoExpr } from "./go/expressions.ts";
import type { JsExpr } from "./js/expressions.ts";
import type { Routine, Variable } from "./program.ts";
import type { Stmt } from "./statements.ts";

export interface Typed<Kind extends string> {
  kind: Kind;
  /** The Go type of the value, also once the node is JavaScript. */
  type: Type;
  pos: Pos;
  /** Its TypeScript type leaves `null` out. */
  nonNil?: boolean;
  /** An integer is proven to stay within these limits. */
  range?: Range;
  /** What uses this integer needs only its low bits, so it may be left unwrapped. */
  lowBitsOnly?: boolean;
}

/** The least and the greatest value of an integer. */
export type Range = readonly [low: bigint, high: bigint];

/** The comments round one element of a literal, or one member of a type. */
export interface Notes {
  leading: string[];
  trailing?: string;
  blankBefore?: boolean;
}

export interface Listed {
  notes?: (Notes | undefined)[];
  multiline?: boolean;
}

export interface Wrapping<Kind extends string> extends Typed<Kind> {
  operand: Expr;
}

/** `_` as the target of an assignment. */
export type Blank = Typed<"blank">;
export interface VariableUse extends Typed<"variable"> {
  variable: Variable;
  /** Control flow shows that it is not nil here. */
  checked?: boolean;
}
export interface Closure extends Typed<"closure"> {
  routine: Routine;
}
/** Statements that run before the value is computed. */
export interface Sequence extends Typed<"sequence"> {
  steps: Stmt[];
  value: Expr;
}

/** Translation replaces the Go nodes by JavaScript ones a kind at a time, so an operand may be either. */
export type Expr = GoExpr | JsExpr | Blank | VariableUse | Closure | Sequence;
