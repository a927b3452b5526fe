// Variables, functions and declarations of the typed tree.
import type { Const, Func, TypeName, Var } from "../check/objects.ts";
import type { Signature, Type, TypeParam } from "../check/types.ts";
import type { LoadedPackage } from "../load/program.ts";
import type { Pos } from "../syntax/source.ts";
import type { Expr, Notes } from "./expressions.ts";
import type { FunctionUse } from "./go/expressions.ts";
import type { Awaitables } from "./go/waits.ts";
import type { Stmt } from "./statements.ts";

/** Compared by identity, so passes never think about shadowing: names are settled last. */
export interface Variable {
  name: string;
  type: Type;
  pos: Pos;
  role: "package" | "local" | "param" | "result" | "receiver" | "temporary";
  object?: Var | Const;
  /** What it holds, where that is not a plain value of `type`. */
  holds?: "descriptor" | "fields" | "arguments" | "listed" | "bytes" | "inferred";
  nonNil?: boolean;
  /** It may be nil, but is typed as if it could not be. */
  expected?: boolean;
  /** For a function variable whose values are all known: whether one may block. */
  blocks?: boolean;
  /** It only keeps a `value` for later statements, or computes an `operand` of the next ones in its turn. */
  fixes?: "value" | "operand";
  /** The finished JavaScript assigns to it. */
  reassigned?: boolean;
  /** A parameter's default value. */
  fallback?: Expr;
}

/** A function, a method, a function literal, or the code that initialises package variables. */
export interface Routine {
  /** As a Go trace names it. */
  name: string;
  pos: Pos;
  object?: Func;
  signature: Signature;
  /** Its receiver's, then its own. */
  typeParams: TypeParam[];
  receiver?: Variable;
  params: Variable[];
  /** The named results that the body declares. */
  results: (Variable | undefined)[];
  body: Stmt[];
  notes?: Notes;
  /** It only passes its arguments on, as promoted methods and method values do. */
  forwards?: boolean;
  /** It only makes the call of a `go` or `defer` statement, whose operands no longer change. */
  postpones?: boolean;
  /** For a promoted method: the method of the embedded field. */
  promoted?: Func;
  /** For the instance method that calls a static form: that method. */
  delegatesTo?: Func;
  async?: boolean;
  nonNilResults?: boolean[];
  /** No call needs to run it with a nil receiver. */
  neverNilReceiver?: boolean;
  /** A method that takes its receiver as a parameter. */
  static?: boolean;
  /** Its class has no instance method for it. */
  onlyStatic?: boolean;
  /** That parameter is typed as if it could not be nil. */
  expectsReceiver?: boolean;
  /** Its result type is left to inference. */
  inferred?: boolean;
  /** It may mention its own variable, so TypeScript cannot infer its result. */
  recursive?: boolean;
  /** Its parameters' types are left to inference too. */
  contextual?: boolean;
  /** Whatever it returns is ignored. */
  discardsResult?: boolean;
  /** It returns the descriptor of this type. */
  describes?: Type;
  /** The name of its member in a class. */
  member?: string;
}

interface Declared<Kind extends string> {
  kind: Kind;
  pos: Pos;
  notes: Notes;
}
export interface FunctionDeclaration extends Declared<"function"> {
  object: Func;
  /** Absent when the package's companion file implements it. */
  routine?: Routine;
}
export interface TypeDeclaration extends Declared<"type"> {
  object: TypeName;
  methods: Routine[];
  /** By the position of each field or interface method. */
  memberNotes: Map<Pos, Notes>;
  /** A struct's constructor, and its members that copy and compare. */
  construct?: Routine;
  support: Routine[];
  /** The descriptors of type arguments that instances keep. */
  kept: Variable[];
  /** Returns the descriptor. */
  descriptor?: Routine;
}
export interface ConstDeclaration extends Declared<"const"> {
  object: Const;
  /** Returns the value. */
  routine: Routine;
}
export interface VarDeclaration extends Declared<"var"> {
  variables: Variable[];
  /** Its body declares them. */
  routine: Routine;
  /** Its turn among the package's initialisers; absent for zero values. */
  turn?: number;
  /** Its initialiser may do more than compute a value. */
  acts?: boolean;
}
/** Statements at the top level of a module. */
export interface CodeDeclaration extends Declared<"code"> {
  routine: Routine;
}
export type Declaration =
  FunctionDeclaration | TypeDeclaration | ConstDeclaration | VarDeclaration | CodeDeclaration;

export interface Module {
  source: LoadedPackage;
  /** The comments above the package clause of each file. */
  header: string[][];
  /** The defaults of GODEBUG that it sets for the library before it runs, if any. */
  godebug: string;
  declarations: Declaration[];
}

/** What optimisations have settled for the whole program. Empty is always right. */
export interface Shortcuts {
  /** Structs whose instances are never changed, and so are shared rather than copied. */
  sharedStructs: Set<Type>;
  /** Classes to which no interface holds a nil pointer. */
  withoutTypedNil: Set<Type>;
  /** Descriptors may leave out what is evident. */
  shortDescriptors: boolean;
}

export interface Tree {
  shortcuts: Shortcuts;
  /** Some bundled package walks values through their descriptors, and may store into them. */
  inspects: boolean;
  /** In order of initialisation, without bundled packages. */
  modules: Module[];

  /** Every type that the code mentions, at any depth. */
  types: Set<Type>;
  /** By the declared function or method. */
  routines: Map<Func, Routine>;
  /** The functions and methods that the code names, as they are declared. */
  usedFunctions: Set<Func>;
  /** With `go` for that statement. */
  usedBuiltins: Set<string>;
  /** Each use of a generic function or method. */
  instantiations: Pick<FunctionUse, "object" | "typeArgs">[];
  /** Names of the methods that may be called through an interface, or that reflection may find. */
  dynamicMethods: Set<string>;
  /** Those among them that the library may ask for. */
  libraryMethods: Set<string>;
  /** Reflection may find any exported method. */
  reflects: boolean;
  /** `recover` can give nil for a panic, as under GODEBUG=panicnil=1. */
  nilPanics: boolean;
  /** The program has goroutines or timers. */
  concurrent: boolean;
  awaitable: Awaitables;
}
