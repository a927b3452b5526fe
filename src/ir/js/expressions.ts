// JavaScript's expressions. Each keeps the Go type of the value that it stands for.
import type { Const, Func, TypeName, Var } from "../../check/objects.ts";
import type { Type } from "../../check/types.ts";
import type { Pos } from "../../syntax/source.ts";
import type { Expr, Listed, Typed, Wrapping } from "../expressions.ts";

export interface Literal extends Typed<"literal"> {
  value: null | undefined | boolean | number | bigint | string;
  /** The spelling of a number, or the raw text of a string that suits a template. */
  text?: string;
  remark?: string;
}
/** A declaration of some package: its value, or a companion such as its descriptor. */
export interface Global extends Typed<"global"> {
  object: Func | Const | TypeName | Var;
  aspect?: "descriptor" | "setter";
}
export type RuntimeName = keyof typeof import("../../runtime/program.ts");
/** An export of the runtime, or a JavaScript global. */
export type Provided = Typed<"provided"> &
  ({ from: "runtime"; name: RuntimeName } | { from: "host"; name: string });

/** The operand, as a value of another Go type. It prints as nothing. */
export type Same = Wrapping<"same">;
export type This = Typed<"this">;
export interface Member extends Wrapping<"member"> {
  name: string;
}
export interface Invoke extends Typed<"invoke">, Listed {
  callee: Expr;
  args: Expr[];
  construct?: boolean;
  /** What later passes may know of it: it puts a value in an interface or a `Ref`, or tells TypeScript that one is not null. */
  intrinsic?: "box" | "ref" | "assumeNotNil";
  /** It came from a call in the source. */
  written?: boolean;
  openPos?: Pos;
  /** The frames that Go would have between this call and the code that it calls back, innermost first. */
  frames?: string[];
  /** Bundlers may drop it if its result is unused. */
  pure?: boolean;
  typeArgs?: Type[];
  /** The generic declaration that is called: it gets descriptors for the type arguments that it needs. */
  generic?: { object: Func | TypeName; typeArgs: Type[] };
}
export interface Infix extends Typed<"infix"> {
  operator: string;
  left: Expr;
  right: Expr;
}
export interface Prefix extends Wrapping<"prefix"> {
  operator: "-" | "!" | "~" | "typeof" | "void" | "await" | "...";
}
export interface Postfix extends Wrapping<"postfix"> {
  operator: "++" | "--";
}
/** Also a tuple, and a pattern to assign to, in which `blank` is a hole. */
export interface ArrayLiteral extends Typed<"array">, Listed {
  values: Expr[];
}
export interface ObjectLiteral extends Typed<"object">, Listed {
  names: (string | number)[];
  values: Expr[];
}
/** `as` the node's own type. */
export interface Cast extends Wrapping<"cast"> {
  viaUnknown?: boolean;
}
export interface NonNull extends Wrapping<"nonNull"> {
  /** Nothing is about to fail on null by itself, so the check must really be made. */
  enforced?: boolean;
}

/** The run-time descriptor of a type. */
export interface Descriptor extends Typed<"descriptor"> {
  of: Type;
}

export type JsExpr =
  | Literal
  | Global
  | Provided
  | Same
  | This
  | Member
  | Invoke
  | Infix
  | Prefix
  | Postfix
  | ArrayLiteral
  | ObjectLiteral
  | Cast
  | NonNull
  | Descriptor;
