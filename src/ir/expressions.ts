// Expressions of the typed tree. Lowering replaces the Go ones by the JavaScript ones, pass by pass.
import type { Constant } from "../check/constant/value.ts";
import type { Const, Func, TypeName, Var } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import type { BinaryOperator } from "../syntax/ast.ts";
import type { Pos } from "../syntax/source.ts";
import type { BuiltinName } from "./builtins.ts";
import type { Routine, Variable } from "./program.ts";
import type { Stmt } from "./statements.ts";

interface Typed<Kind extends string> {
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

interface Listed {
  notes?: (Notes | undefined)[];
  multiline?: boolean;
}

// Go

export interface ConstantExpr extends Typed<"constant"> {
  value: Constant;
  /** How the source put it, which is kept where JavaScript computes the same value. */
  spelling?:
    | { kind: "literal"; text: string }
    | { kind: "name"; object: Const; local?: Variable }
    | { kind: "operation"; operator: string; operands: ConstantExpr[] };
}
export type Zero = Typed<"zero">;
/** `_` as the target of an assignment. */
export type Blank = Typed<"blank">;
export interface VariableUse extends Typed<"variable"> {
  variable: Variable;
  /** Control flow shows that it is not nil here. */
  checked?: boolean;
}
export interface FunctionUse extends Typed<"function"> {
  object: Func;
  typeArgs: Type[];
}
/** The receiver has exactly the method's receiver type, or is an interface. */
export interface MethodUse extends Typed<"method"> {
  receiver: Expr;
  object: Func;
}
/** The operand is a struct, never a pointer. */
export interface FieldUse extends Typed<"field"> {
  operand: Expr;
  field: Var;
}
export interface Index extends Typed<"index"> {
  operand: Expr;
  index: Expr;
}
/** This, `Assert` and `Receive` have a tuple type in their comma-ok forms. */
export interface MapIndex extends Typed<"mapIndex"> {
  operand: Expr;
  key: Expr;
}
export interface Slicing extends Typed<"slicing"> {
  /** A slice, a string or a pointer to an array. */
  operand: Expr;
  low?: Expr;
  high?: Expr;
  max?: Expr;
}
interface Wrapping<Kind extends string> extends Typed<Kind> {
  operand: Expr;
}
export type Deref = Wrapping<"deref">;
export type Address = Wrapping<"address">;
export type Assert = Wrapping<"assert">;
export type Receive = Wrapping<"receive">;
/** A struct or array of its own with the operand's value. */
export type Copy = Wrapping<"copy">;
/** The several results of a call as that many arguments. */
export type Expand = Wrapping<"expand">;
/** A slice handed over as a variadic parameter. */
export type Spread = Wrapping<"spread">;
/** The value in an interface that is known to hold this type. */
export type Unbox = Wrapping<"unbox">;
export interface Convert extends Wrapping<"convert"> {
  /** The interface only serves one method call, so it need not own its value. */
  transient?: boolean;
  /** It is only printed, so it need not own its value. */
  printed?: boolean;
  /** It prints the same without a box that tells its type. */
  unboxed?: boolean;
}
export interface TypeTest extends Wrapping<"typeTest"> {
  tested: Type;
}
export interface Unary extends Wrapping<"unary"> {
  operator: "+" | "-" | "!" | "^";
}
export interface Binary extends Typed<"binary"> {
  operator: BinaryOperator;
  left: Expr;
  right: Expr;
  /** Of `+` on strings: no character has bytes on both sides. */
  whole?: boolean;
  /** Of `==` on interfaces: one side is a pointer that is held as it is. */
  identity?: boolean;
}
export interface Call extends Typed<"call"> {
  callee: Expr;
  args: Expr[];
  /** It may be suspended, so it is awaited. */
  waits?: boolean;
  /** Where its `(` is, whose line Go gives as the call's. */
  openPos?: Pos;
  /** It is a `range` over the callee, and its argument is the loop's body. */
  iterates?: boolean;
}
export interface BuiltinCall extends Typed<"builtin"> {
  name: BuiltinName;
  args: Expr[];
}
export interface Closure extends Typed<"closure"> {
  routine: Routine;
}
export interface StructLiteral extends Typed<"structLiteral">, Listed {
  fields: Var[];
  values: Expr[];
  keyed: boolean;
}
/** A slice or an array. */
export interface ListLiteral extends Typed<"listLiteral">, Listed {
  values: Expr[];
  /** Where each value goes, when the source has keys. */
  indices?: number[];
}
export interface MapLiteral extends Typed<"mapLiteral">, Listed {
  /** Keys and values in turn. */
  entries: Expr[];
}
/** Waits for one of the operations, each a `receive` or a `send` built-in, and says which. */
export interface Choose extends Typed<"choose"> {
  operations: Expr[];
  waits: boolean;
}
/** Several values, to be assigned at once. */
export interface Tuple extends Typed<"tuple"> {
  values: Expr[];
}
/** Statements that run before the value is computed. */
export interface Sequence extends Typed<"sequence"> {
  steps: Stmt[];
  value: Expr;
}
/** The run-time descriptor of a type. */
export interface Descriptor extends Typed<"descriptor"> {
  of: Type;
}

// JavaScript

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
export interface Provided extends Typed<"provided"> {
  /** An export of the runtime, or a JavaScript global. */
  from: "runtime" | "host";
  name: string;
}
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

export type Expr =
  | ConstantExpr
  | Zero
  | Blank
  | VariableUse
  | FunctionUse
  | MethodUse
  | FieldUse
  | Index
  | MapIndex
  | Slicing
  | Deref
  | Address
  | Assert
  | Receive
  | Copy
  | Expand
  | Spread
  | Unbox
  | Convert
  | TypeTest
  | Unary
  | Binary
  | Call
  | BuiltinCall
  | Closure
  | StructLiteral
  | ListLiteral
  | MapLiteral
  | Choose
  | Tuple
  | Sequence
  | Descriptor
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
  | NonNull;
