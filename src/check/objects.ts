// The things that names denote.
import type { Pos } from "../syntax/source.ts";
import type { Constant } from "./constant/value.ts";
import type { Signature, Type, TypeParam } from "./types.ts";

export interface Package {
  path: string;
  name: string;
  /** Package-level objects, without methods, `init` and `_`. */
  members: Map<string, GoObject>;
  /** Written in TypeScript, so it may lack a name that Go's package has. */
  bundled?: boolean;
  /** The directive lines above its package clauses. */
  directives?: string[];
}

interface Declared {
  name: string;
  pos: Pos;
  /** Absent for predeclared objects. */
  pkg?: Package;
  /** The directive lines of a package-level declaration or a method. */
  directives?: string[];
  /** Works out the declaration on first use. It is gone once the package has been checked. */
  resolve?: () => void;
}

export interface Var extends Declared {
  kind: "var";
  role: "package" | "local" | "param" | "result" | "receiver" | "field";
  type: Type;
  embedded?: boolean;
  tag?: string;
  /** For a field or parameter of an instantiated type: the one that was declared. */
  origin?: Var;
}
export interface Const extends Declared {
  kind: "const";
  type: Type;
  value: Constant;
  local: boolean;
}
export interface TypeName extends Declared {
  kind: "typeName";
  type: Type;
  alias: boolean;
  /** The parameters of a generic alias. */
  aliasTypeParams?: TypeParam[];
  local: boolean;
  /** For a type declared in a generic function or method: the type parameters in scope there. */
  outerTypeParams?: TypeParam[];
}
/** A function, a concrete method or an interface's method. */
export interface Func extends Declared {
  kind: "func";
  type: Signature;
  /** For a method of an instantiated type, or an instance of a generic method: the one that was declared. */
  origin?: Func;
  /** For an instance of a generic method: its own, without its receiver's. */
  typeArgs?: Type[];
}
export interface PackageName extends Declared {
  kind: "packageName";
  imported: Package;
}
/** Those of `unsafe` have that package as `pkg`. */
export interface Builtin extends Declared {
  kind: "builtin";
}
export interface Nil extends Declared {
  kind: "nil";
}
export interface Label extends Declared {
  kind: "label";
}

export type GoObject = Var | Const | TypeName | Func | PackageName | Builtin | Nil | Label;
