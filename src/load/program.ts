// What loading hands to the rest of the compiler: every package of a program, parsed and checked.
import type { Info } from "../check/info.ts";
import type { Package, Var } from "../check/objects.ts";
import type * as ast from "../syntax/ast.ts";
import type { SourceSet } from "../syntax/source.ts";

export interface LoadedFile {
  syntax: ast.File;
  /** The minor number of the language version in force, such as 21 for `go 1.21`. */
  goVersion: number;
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
}

/** Its imports, at any depth. */
export function dependenciesOf(pkg: LoadedPackage): Set<LoadedPackage> {
  const found = new Set(pkg.imports);
  for (const dependency of found) for (const next of dependency.imports) found.add(next);
  return found;
}
