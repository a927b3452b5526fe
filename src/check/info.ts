// What the checker learns about a package, in side tables keyed by syntax node.
import type * as ast from "../syntax/ast.ts";
import type { Constant } from "./constant/value.ts";
import type { Func, GoObject, Var } from "./objects.ts";
import type { Type } from "./types.ts";

export interface TypeAndValue {
  mode: "novalue" | "builtin" | "type" | "constant" | "variable" | "mapindex" | "value" | "commaok" | "nil";
  /**
   * The final type. An untyped operand has the type that its context gave it (its default type when
   * it goes into an interface), except `nil` and the operands inside a constant expression. A
   * comma-ok expression used for two values has a tuple. A generic function has its instantiated
   * signature. The callee of a built-in call has no useful type.
   */
  type: Type;
  /** Rounded to `type` when that is a typed basic type. */
  value?: Constant;
}

export interface Selection {
  kind: "field" | "method" | "methodExpr";
  /** The type of the operand. */
  receiver: Type;
  /** With the receiver's type arguments substituted, and a generic method's own. */
  object: Var | Func;
  /** The embedded fields passed on the way to `object`, outermost first. */
  path: Var[];
}

export interface Initializer {
  /** Blank ones included. */
  variables: Var[];
  value: ast.Expr;
}

export interface Info {
  /** Every expression and type expression, identifiers in use included. */
  types: Map<ast.Expr, TypeAndValue>;
  /** Identifiers that declare something, blank ones and `init` included; not those that `:=` reuses. */
  defs: Map<ast.Ident, GoObject>;
  /** Identifiers that refer to something, selected names, labels and struct literal keys included. */
  uses: Map<ast.Ident, GoObject>;
  /** Every selector but a qualified identifier. */
  selections: Map<ast.Selector, Selection>;
  /** All type arguments, written or inferred, by the identifier that names the generic function. */
  instances: Map<ast.Ident, Type[]>;
  /** The variable that a type switch declares in each clause. */
  clauseVariables: Map<ast.CaseClause, Var>;
  /** Package-level variables that have initialisers, in the order that they run. */
  initOrder: Initializer[];
}
