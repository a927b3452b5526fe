// Which file stands for each package in a bundle. Every module is a file that exists, so no bundler needs
// help to resolve it, and a package that many imports reach is one module.
import fs from "node:fs";
import path from "node:path";
import type { LoadedProgram } from "../../load/load-program.ts";
import type { LoadedPackage } from "../../load/program.ts";
import type { Compilation, Request } from "../compilation.ts";
import { flatName } from "../layout.ts";

export interface BundleRequest extends Request {
  /** Where empty files stand for packages that are not the user's. webpack cannot take the module cache's `!`. */
  placeholderDir: string;
}

export interface Places {
  moduleOf(pkg: LoadedPackage): string;
  companionOf(pkg: LoadedPackage, name: string): string;
}

export function placesOf(
  { context }: Compilation,
  loaded: LoadedProgram,
  { placeholderDir }: BundleRequest,
): Places {
  const isUsers = (pkg: LoadedPackage): boolean => loaded.sourceOf(pkg).origin === "local";
  const besideReal = (file: string, name: string): string =>
    path.join(fs.realpathSync(path.dirname(file)), name);
  const placeholder = (pkg: LoadedPackage, name: string): string =>
    path.join(placeholderDir, loaded.sourceOf(pkg).importPath, `${name}.go`);
  const firstFile = (pkg: LoadedPackage): string => {
    const file = path.resolve(context.cwd, context.sources.fileOf(pkg.files[0].syntax.packagePos)!.name);
    return besideReal(file, path.basename(file));
  };
  return {
    moduleOf: (pkg) => (isUsers(pkg) ? firstFile(pkg) : placeholder(pkg, "index")),
    companionOf: (pkg, name) =>
      isUsers(pkg) ? besideReal(pkg.companion!, name) : placeholder(pkg, flatName(name)),
  };
}
