// Go's types. An alias is resolved to its target and leaves no type of its own.
import type { ChanDirection } from "../syntax/ast.ts";
import type { Func, TypeName, Var } from "./objects.ts";

export type IntegerKind =
  | "int"
  | "int8"
  | "int16"
  | "int32"
  | "int64"
  | "uint"
  | "uint8"
  | "uint16"
  | "uint32"
  | "uint64"
  | "uintptr";
export type UntypedKind =
  | "untyped bool"
  | "untyped int"
  | "untyped rune"
  | "untyped float"
  | "untyped complex"
  | "untyped string"
  | "untyped nil";
export type BasicKind =
  | IntegerKind
  | UntypedKind
  | "bool"
  | "float32"
  | "float64"
  | "complex64"
  | "complex128"
  | "string"
  | "unsafe.Pointer"
  | "invalid";

export interface Basic {
  kind: "basic";
  basic: BasicKind;
  /** Differs from `basic` for `byte` and `rune`. */
  name: string;
}
export interface Pointer {
  kind: "pointer";
  elem: Type;
}
export interface Slice {
  kind: "slice";
  elem: Type;
}
export interface ArrayType {
  kind: "array";
  elem: Type;
  length: number;
}
export interface MapType {
  kind: "map";
  key: Type;
  elem: Type;
}
export interface Chan {
  kind: "chan";
  direction: ChanDirection;
  elem: Type;
}
export interface Struct {
  kind: "struct";
  fields: Var[];
}
export interface Signature {
  kind: "signature";
  receiver?: Var;
  /** A method's own copies of its receiver type's parameters. */
  receiverTypeParams: TypeParam[];
  typeParams: TypeParam[];
  /** A variadic parameter has a slice type. */
  params: Var[];
  results: Var[];
  variadic: boolean;
}
export interface Term {
  tilde: boolean;
  type: Type;
}
export interface Union {
  kind: "union";
  terms: Term[];
}
/** As written; `typeSetOf` gives all its methods and terms. */
export interface Interface {
  kind: "interface";
  methods: Func[];
  embedded: Type[];
  resolvedTypeSet?: TypeSet;
}
/** What an interface or a constraint demands of a type. */
export interface TypeSet {
  /** Sorted by name. */
  methods: Func[];
  /** Absent when any type will do. */
  terms: Term[] | undefined;
  /** Whether `comparable` is demanded beyond what the terms say. */
  comparable: boolean;
}
/** Read its underlying type and methods through `underlying` and `declaredMethods`: instances fill them lazily. */
export interface Named {
  kind: "named";
  object: TypeName;
  /** The generic type that this one instantiates, or itself. */
  origin: Named;
  typeParams: TypeParam[];
  typeArgs: Type[];
  resolvedUnderlying?: Type;
  resolvedMethods?: Func[];
  /** An instance's copies of the declared methods, made on first use. */
  methodCopies?: Map<Func, Func>;
  /** A generic type's instances, by the hash of their type arguments. */
  instances?: Map<number, Named[]>;
}
export interface TypeParam {
  kind: "typeParam";
  object: TypeName;
  index: number;
  /** As written, so it need not be an interface; `typeSetOf` gives its meaning. */
  constraint: Type;
  resolvedTypeSet?: TypeSet;
}
/** The type of a call with no result or several, and of a comma-ok expression. */
export interface Tuple {
  kind: "tuple";
  types: Type[];
  /** The results that it stands for, whose names diagnostics show. */
  results?: Var[];
}

export type Type =
  | Basic
  | Pointer
  | Slice
  | ArrayType
  | MapType
  | Chan
  | Struct
  | Signature
  | Union
  | Interface
  | Named
  | TypeParam
  | Tuple;
