// The syntax tree: plain JSON data, so that it can be cached. Every position property is named
// `pos` or `end`, or ends in `Pos`.
import type { Pos } from "./source.ts";

interface Span {
  pos: Pos;
  /** Just past the last character. */
  end: Pos;
}

export interface Comment extends Span {
  /** With its markers. */
  text: string;
}

export interface File extends Span {
  kind: "File";
  packagePos: Pos;
  name: Ident;
  imports: ImportSpec[];
  /** Imports are not repeated here. */
  decls: Decl[];
  comments: Comment[];
  directives?: string[];
}

export interface ImportSpec extends Span {
  kind: "ImportSpec";
  /** An alias, `.` or `_`. */
  name?: Ident;
  path: string;
  pathPos: Pos;
}

// Expressions and types

export interface Ident extends Span {
  kind: "Ident";
  name: string;
}
export interface BasicLit extends Span {
  kind: "BasicLit";
  literal: "int" | "float" | "imaginary" | "rune" | "string";
  /** As spelled in the source. */
  text: string;
}
export interface CompositeLit extends Span {
  kind: "CompositeLit";
  type?: Expr;
  openPos: Pos;
  elements: Expr[];
}
export interface KeyValue extends Span {
  kind: "KeyValue";
  key: Expr;
  value: Expr;
}
export interface FuncLit extends Span {
  kind: "FuncLit";
  type: FuncType;
  body: Block;
}
export interface Paren extends Span {
  kind: "Paren";
  operand: Expr;
}
export interface Selector extends Span {
  kind: "Selector";
  operand: Expr;
  name: Ident;
}
/** Indexing or instantiation. */
export interface Index extends Span {
  kind: "Index";
  operand: Expr;
  indices: Expr[];
}
export interface SliceExpr extends Span {
  kind: "SliceExpr";
  operand: Expr;
  low?: Expr;
  high?: Expr;
  max?: Expr;
}
export interface TypeAssert extends Span {
  kind: "TypeAssert";
  operand: Expr;
  /** Absent in a misplaced `x.(type)`; a type switch holds its operand directly. */
  type?: Expr;
}
/** A call or a conversion. */
export interface Call extends Span {
  kind: "Call";
  callee: Expr;
  openPos: Pos;
  args: Expr[];
  /** Where the `...` after the last argument is. */
  spreadPos?: Pos;
}
/** An indirection or a pointer type. */
export interface Star extends Span {
  kind: "Star";
  operand: Expr;
}
export type UnaryOperator = "+" | "-" | "!" | "^" | "&" | "<-" | "~";
export interface Unary extends Span {
  kind: "Unary";
  operator: UnaryOperator;
  operand: Expr;
}
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "&^" | "<<" | ">>";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||";
/** Also a union of type terms, with `|`. */
export interface Binary extends Span {
  kind: "Binary";
  operator: BinaryOperator;
  operatorPos: Pos;
  left: Expr;
  right: Expr;
}
/** `...T` as a parameter's type, or the `...` of `[...]T`. */
export interface Ellipsis extends Span {
  kind: "Ellipsis";
  elem?: Expr;
}
export interface ArrayType extends Span {
  kind: "ArrayType";
  length: Expr;
  elem: Expr;
}
export interface SliceType extends Span {
  kind: "SliceType";
  elem: Expr;
}
/** A group of parameters or struct fields, an interface's method, or, with no names, something embedded or unnamed. */
export interface Field extends Span {
  kind: "Field";
  names: Ident[];
  type: Expr;
  tag?: BasicLit;
}
export interface StructType extends Span {
  kind: "StructType";
  fields: Field[];
}
export interface FuncType extends Span {
  kind: "FuncType";
  params: Field[];
  results: Field[];
}
export interface InterfaceType extends Span {
  kind: "InterfaceType";
  elements: Field[];
}
export interface MapType extends Span {
  kind: "MapType";
  key: Expr;
  elem: Expr;
}
export type ChanDirection = "both" | "send" | "receive";
export interface ChanType extends Span {
  kind: "ChanType";
  direction: ChanDirection;
  elem: Expr;
}

export type Expr =
  | Ident
  | BasicLit
  | CompositeLit
  | KeyValue
  | FuncLit
  | Paren
  | Selector
  | Index
  | SliceExpr
  | TypeAssert
  | Call
  | Star
  | Unary
  | Binary
  | Ellipsis
  | ArrayType
  | SliceType
  | StructType
  | FuncType
  | InterfaceType
  | MapType
  | ChanType;

// Statements

export interface Block extends Span {
  kind: "Block";
  statements: Stmt[];
}
export interface DeclStmt extends Span {
  kind: "DeclStmt";
  decl: GenDecl;
}
/** Only ever the statement of a label. */
export interface Empty extends Span {
  kind: "Empty";
}
export interface Labeled extends Span {
  kind: "Labeled";
  label: Ident;
  statement: Stmt;
}
export interface ExprStmt extends Span {
  kind: "ExprStmt";
  expr: Expr;
}
export interface Send extends Span {
  kind: "Send";
  channel: Expr;
  arrowPos: Pos;
  value: Expr;
}
export interface IncDec extends Span {
  kind: "IncDec";
  operator: "++" | "--";
  operand: Expr;
}
/** `=`, `:=`, or the operator of `op=`. */
export interface Assign extends Span {
  kind: "Assign";
  operator: "=" | ":=" | ArithmeticOperator;
  operatorPos: Pos;
  left: Expr[];
  right: Expr[];
}
export interface Go extends Span {
  kind: "Go";
  call: Expr;
}
export interface Defer extends Span {
  kind: "Defer";
  call: Expr;
}
export interface Return extends Span {
  kind: "Return";
  results: Expr[];
}
export interface Branch extends Span {
  kind: "Branch";
  keyword: "break" | "continue" | "goto" | "fallthrough";
  label?: Ident;
}
export interface If extends Span {
  kind: "If";
  init?: Stmt;
  condition: Expr;
  then: Block;
  else?: If | Block;
}
export interface CaseClause extends Span {
  kind: "CaseClause";
  /** Absent for `default`. */
  values?: Expr[];
  colonPos: Pos;
  body: Stmt[];
}
export interface Switch extends Span {
  kind: "Switch";
  init?: Stmt;
  tag?: Expr;
  clauses: CaseClause[];
}
export interface TypeSwitch extends Span {
  kind: "TypeSwitch";
  init?: Stmt;
  binding?: Ident;
  operand: Expr;
  clauses: CaseClause[];
}
export interface CommClause extends Span {
  kind: "CommClause";
  /** Absent for `default`. */
  comm?: Stmt;
  colonPos: Pos;
  body: Stmt[];
}
export interface Select extends Span {
  kind: "Select";
  clauses: CommClause[];
}
export interface For extends Span {
  kind: "For";
  init?: Stmt;
  condition?: Expr;
  post?: Stmt;
  body: Block;
}
export interface Range extends Span {
  kind: "Range";
  /** More than two is for the checker to report. */
  targets: Expr[];
  define: boolean;
  operand: Expr;
  body: Block;
}

export type Stmt =
  | Block
  | DeclStmt
  | Empty
  | Labeled
  | ExprStmt
  | Send
  | IncDec
  | Assign
  | Go
  | Defer
  | Return
  | Branch
  | If
  | Switch
  | TypeSwitch
  | Select
  | For
  | Range;

// Declarations. `directives` holds the `//go:` and `//go2ts:` lines just above, without the slashes.

export interface ValueSpec extends Span {
  kind: "ValueSpec";
  names: Ident[];
  type?: Expr;
  values: Expr[];
  directives?: string[];
}
export interface TypeSpec extends Span {
  kind: "TypeSpec";
  name: Ident;
  typeParams: Field[];
  alias: boolean;
  type: Expr;
  directives?: string[];
}
export interface ValueDecl extends Span {
  kind: "ValueDecl";
  keyword: "const" | "var";
  specs: ValueSpec[];
}
export interface TypeDecl extends Span {
  kind: "TypeDecl";
  specs: TypeSpec[];
}
export interface FuncDecl extends Span {
  kind: "FuncDecl";
  receiver?: Field;
  name: Ident;
  typeParams: Field[];
  type: FuncType;
  body?: Block;
  directives?: string[];
}

export type GenDecl = ValueDecl | TypeDecl;
export type Decl = GenDecl | FuncDecl;
export type Node =
  File | ImportSpec | Expr | Stmt | Decl | Field | ValueSpec | TypeSpec | CaseClause | CommClause;
