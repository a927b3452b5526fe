// Where each emitted file goes, and how one names another.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { LoadError } from "../load/load-error.ts";
import type { LoadedProgram } from "../load/load-program.ts";
import { ancestors, toSlashes, within } from "../load/paths.ts";
import type { LoadedPackage } from "../load/program.ts";
import type { TranspileOptions } from "./options.ts";

export interface Layout {
  language: "ts" | "js";
  moduleFile(pkg: LoadedPackage): string;
  /** Where a package's companion goes, or a TypeScript file that it imports, named relative to it. */
  companionFile(pkg: LoadedPackage, name: string): string;
  /** How one emitted file imports another. */
  specifier(from: string, to: string): string;
  /** How an emitted file imports a file that stays where it is. */
  outsideSpecifier(from: string, to: string): string;
  /** How an emitted file imports a library module, such as `runtime/index` or `std/fmt/index`. */
  librarySpecifier(from: string, name: string): string;
}

export function relativeSpecifier(from: string, to: string): string {
  const relative = path.relative(path.dirname(from), to);
  return path.isAbsolute(relative) || relative.startsWith(`..${path.sep}`)
    ? toSlashes(relative)
    : `./${toSlashes(relative)}`;
}

export type SpecifierStyle = "path" | "url";

export function absoluteSpecifier(file: string, style: SpecifierStyle): string {
  return style === "url" ? pathToFileURL(file).href : toSlashes(file);
}

/** A library module as the package exports it. */
export function packageSpecifier(name: string): string {
  return `go2ts/${name.replace(/\/index$/, "")}`;
}

/** The user's choices about written output. `output` is absolute. */
export interface Destination extends Required<
  Pick<TranspileOptions, "output" | "runtime" | "importExtension">
> {
  isFolder: boolean;
}

/** Where the runtime and the bundled packages are copied. */
export function libraryDir({ output, isFolder }: Destination): string {
  return path.join(isFolder ? output : path.dirname(output), "go2ts");
}

const SHORT_NAMES: Record<string, string> = { "runtime/index": "go", "runtime/program": "main" };

/** Where a library module is copied. Those that emitted code imports get short paths, such as `go2ts/fmt.ts`. */
export function libraryFile(name: string, destination: Destination): string {
  const short = SHORT_NAMES[name] ?? name.replace(/^std\/(.*)\/index$/, "$1");
  return path.join(libraryDir(destination), `${short}.ts`);
}

export function withExtension(specifier: string, { importExtension }: Destination): string {
  return importExtension === "js" ? specifier.replace(/\.(m?)ts$/, ".$1js") : specifier;
}

/** The folder that an output folder mirrors: the root of the module, or what holds all the packages asked for. */
function mirroredDir({ roots, sourceOf }: LoadedProgram): string | undefined {
  const local = roots.map(sourceOf).filter(({ origin }) => origin === "local");
  const dirs = local.map((source) => source.moduleDir ?? source.dir);
  return (
    dirs[0] && ancestors(dirs[0]).find((ancestor) => dirs.every((dir) => within(ancestor, dir) !== undefined))
  );
}

export function outputLayout(loaded: LoadedProgram, destination: Destination): Layout {
  const { output, isFolder, runtime } = destination;
  if (!isFolder && loaded.roots.length > 1) {
    throw new LoadError(`${loaded.roots.length} packages cannot go in one file`, {
      hint: "name a folder, as in -o dist/",
    });
  }
  const bundled = loaded.roots.find(({ role }) => role === "bundled");
  if (bundled) {
    throw new LoadError(
      `package ${bundled.types.path} is bundled with go2ts, and has no Go source to transpile`,
    );
  }
  const mirrored = isFolder ? mirroredDir(loaded) : undefined;
  // What a dependency holds depends on what is reached, so each output has its own copy.
  const dependencyDir = isFolder
    ? path.join(libraryDir(destination), "deps")
    : output.replace(/\.m?ts$/, ".deps");
  const folderOf = (pkg: LoadedPackage): string => {
    const { origin, dir, importPath } = loaded.sourceOf(pkg);
    const relative = mirrored && origin === "local" ? within(mirrored, dir) : undefined;
    if (relative !== undefined) return path.join(output, relative);
    if (pkg.role !== "root") return path.join(dependencyDir, importPath);
    return isFolder ? path.join(output, importPath) : dependencyDir;
  };
  const specifier = (from: string, to: string): string =>
    withExtension(relativeSpecifier(from, to), destination);
  return {
    language: "ts",
    moduleFile: (pkg) => (pkg.role === "root" && !isFolder ? output : path.join(folderOf(pkg), "index.ts")),
    companionFile: (pkg, name) => path.join(folderOf(pkg), flatName(name)),
    specifier,
    outsideSpecifier: relativeSpecifier,
    librarySpecifier: (from, name) =>
      runtime === "package" ? packageSpecifier(name) : specifier(from, libraryFile(name, destination)),
  };
}

/** A name for a companion's file that stays in the package's folder and clear of its `index.ts`. */
export function flatName(name: string): string {
  return name === "native.ts" ? name : `native.${name.replaceAll("../", "up.").replaceAll("/", ".")}`;
}
