// What loading hands to the rest of the compiler: every package of a program, parsed and checked.
import type { Info } from "../check/info.ts";
import type { Func, Package, Var } from "../check/objects.ts";
import type * as ast from "../syntax/ast.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Pos, SourceSet } from "../syntax/source.ts";
import type { DebugSettings } from "./godebug.ts";
import type { Link } from "./links.ts";
import type { ThirdParty } from "./third-party.ts";

export interface LoadedFile {
  syntax: ast.File;
  /** The minor number of the language version in force, such as 21 for `go 1.21`. */
  goVersion: number;
  /** Present where it takes the place of some of the package's own code: as one of go2ts's shims, or for the user. */
  standsIn?: "overlay" | "replacement";
  /** Its declarations that the user has replaced, which now have the blank name. */
  replaced?: { original: ast.Ident; successor: ast.Ident }[];
}

export interface EmbeddedFile {
  /** Relative to the package's folder, with forward slashes. */
  name: string;
  data: Uint8Array;
}

export interface LoadedPackage {
  types: Package;
  info: Info;
  files: LoadedFile[];
  imports: LoadedPackage[];
  /**
   * - `root`: asked for by the user, and emitted whole.
   * - `dependency`: compiled from Go source; only what is reachable is emitted.
   * - `bundled`: declarations of a package that is written in TypeScript.
   */
  role: "root" | "dependency" | "bundled";
  /** The TypeScript file that implements the package's body-less functions. */
  companion?: string;
  /** Whether that file is the user's replacement, and so implements only the functions declared beside it. */
  companionReplaces?: boolean;
  hasAssembly: boolean;
  /** The fault in each function whose body did not compile, by the function's position. */
  putOff: ReadonlyMap<Pos, Problem>;
  /** Absent for the user's own. */
  thirdParty?: ThirdParty;
  /** What each `//go:embed` variable holds. */
  embeds: Map<Var, EmbeddedFile[]>;
}

export interface Program {
  sources: SourceSet;
  /** The minor number of the Go release whose behaviour the bundled packages are to have. */
  release: number;
  /** In Go's order of initialisation, so each comes after its imports. `unsafe` is not listed. */
  packages: LoadedPackage[];
  /** For debug.ReadBuildInfo. */
  describeBuild(): string;
  /** What `//go:linkname` makes of functions without a body, and of variables. */
  links: Map<Func | Var, Link>;
  godebug: DebugSettings;
}

/** Its imports, at any depth. */
export function dependenciesOf(pkg: LoadedPackage): Set<LoadedPackage> {
  const found = new Set(pkg.imports);
  for (const dependency of found) for (const next of dependency.imports) found.add(next);
  return found;
}
