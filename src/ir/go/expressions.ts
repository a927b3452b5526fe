// Go's expressions, and those that desugaring adds.
import type { Constant } from "../../check/constant/value.ts";
import type { Const, Func, Var } from "../../check/objects.ts";
import type { Type } from "../../check/types.ts";
import type { BinaryOperator } from "../../syntax/ast.ts";
import type { Pos } from "../../syntax/source.ts";
import type { Expr, Listed, Typed, Wrapping } from "../expressions.ts";
import type { Variable } from "../program.ts";
import type { BuiltinName } from "./builtins.ts";

export interface ConstantExpr extends Typed<"constant"> {
  value: Constant;
  /** How the source put it, which is kept where JavaScript computes the same value. */
  spelling?:
    | { kind: "literal"; text: string }
    | { kind: "name"; object: Const; local?: Variable }
    | { kind: "operation"; operator: string; operands: ConstantExpr[] };
}
export type Zero = Typed<"zero">;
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
export type Deref = Wrapping<"deref">;
export interface Address extends Wrapping<"address"> {
  /** It may become an `unsafe.Pointer`, so the runtime is told what the field or element is part of. */
  located?: boolean;
}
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
export interface StructLiteral extends Typed<"structLiteral">, Listed {
  fields: Var[];
  values: Expr[];
  keyed: boolean;
  /** Where a key names a promoted field: the embedded fields that lead to each field. Desugaring removes it. */
  paths?: Var[][];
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

export type GoExpr =
  | ConstantExpr
  | Zero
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
  | StructLiteral
  | ListLiteral
  | MapLiteral
  | Choose
  | Tuple;
