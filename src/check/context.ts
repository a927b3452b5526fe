// Where in a package the checker stands. A context never changes: entering something makes a new one.
import type * as ast from "../syntax/ast.ts";
import type { Pos } from "../syntax/source.ts";
import type { Agenda } from "./decl/agenda.ts";
import type { Usage } from "./decl/usage.ts";
import type { TypeParamFlow } from "./generics/type-param-flow.ts";
import type { Info } from "./info.ts";
import type { GoObject, Package, PackageName } from "./objects.ts";
import { msg, type Text } from "./report/message.ts";
import type { Details, Place, Reporter } from "./report/reporter.ts";
import { Scope } from "./scope.ts";
import type { Signature, TypeParam } from "./types.ts";

export interface FileState {
  readonly goVersion: number;
  readonly dotImports: Map<Package, PackageName>;
  /** Which undefined names may come from an import that could not be loaded. */
  unknownNames: "none" | "qualifiers" | "all";
}

export interface EnclosingFunction {
  readonly signature: Signature;
  /** All that are in scope, those of outer functions included. */
  readonly typeParams: TypeParam[];
  readonly end: Pos;
}

export interface Context {
  readonly pkg: Package;
  readonly info: Info;
  readonly reporter: Reporter;
  readonly agenda: Agenda;
  readonly usage: Usage;
  readonly flow: TypeParamFlow;
  readonly file: FileState;
  readonly scope: Scope;
  readonly func: EnclosingFunction | undefined;
  readonly iota: bigint | undefined;
  /** Collects the variables and functions that the enclosing package-level declaration mentions. */
  readonly references: Set<GoObject> | undefined;
}

export function enterScope(ctx: Context): Context {
  return { ...ctx, scope: new Scope(ctx.scope) };
}

/** Reports an error. Throughout the checker, an undefined result means that one has been reported. */
export function fail(ctx: Context, at: Place, message: Text, details?: Details): undefined {
  ctx.reporter.error(at, message, details);
  return undefined;
}

/** Says whether the file may use the feature. */
export function requireVersion(ctx: Context, at: Place, minor: number, feature: Text): boolean {
  const { goVersion } = ctx.file;
  if (goVersion >= minor) return true;
  fail(
    ctx,
    at,
    msg`${feature} requires go1.${minor} or later (-lang was set to go1.${goVersion}; check go.mod)`,
  );
  return false;
}

export function otherDeclaration(object: { name: string; pos: Pos }): Details {
  return { related: [{ pos: object.pos, message: `other declaration of ${object.name}` }] };
}

/** Puts an object in a scope, unless it is blank. */
export function declare(ctx: Context, object: GoObject, scope: Scope = ctx.scope): void {
  const earlier = object.name === "_" ? undefined : scope.insert(object);
  if (earlier) fail(ctx, object.pos, `${object.name} redeclared in this block`, otherDeclaration(earlier));
}

/** Records that `name` declares `object`. */
export function define<T extends GoObject>(ctx: Context, name: ast.Ident, object: T): T {
  ctx.info.defs.set(name, object);
  return object;
}
