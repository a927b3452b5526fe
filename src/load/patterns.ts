// Turns what the user named (files, folders, import paths and `...` patterns) into packages.
import path from "node:path";
import type { LoadContext } from "./context.ts";
import { withImports } from "./import-closure.ts";
import { manifest } from "./installation.ts";
import { LoadError } from "./load-error.ts";
import { findUpwards, type Module } from "./modules/workspace.ts";
import { selectFiles } from "./package-files.ts";
import { belowPath, displayPath, joinPath, toSlashes, within } from "./paths.ts";
import { type PackageSource, Resolver } from "./resolver.ts";

export interface Roots {
  resolver: Resolver;
  packages: PackageSource[];
}

const RESERVED_PATTERNS = ["all", "tool", "work"];

function matcher(pattern: string): RegExp {
  const quoted = pattern.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("\\.\\.\\.", ".*");
  return new RegExp(`^${quoted.replace(/\/\.\*$/, "(/.*)?")}$`);
}

/** The part of a pattern before the element that holds its first `...`. */
function fixedPart(pattern: string): string {
  return toSlashes(pattern).replace(/(^|\/)[^/]*\.\.\..*/, "");
}

function isIgnored(ignores: string[], relative: string): boolean {
  const slashed = (text: string): string => `/${text}/`.replace(/\/+/g, "/");
  return ignores.some((ignored) =>
    ignored.startsWith("./")
      ? slashed(relative).startsWith(slashed(ignored.slice(2)))
      : slashed(relative).includes(slashed(ignored)),
  );
}

/** The folders at and under `top` that a pattern may match. */
function packageFolders(context: LoadContext, resolver: Resolver, top: string, module?: Module): string[] {
  const { workspace } = resolver;
  const moduleAt = (dir: string): Module | undefined =>
    workspace.mainModules.find((main) => main.dir === dir);
  const walk = (dir: string, owner: Module | undefined, ignores: string[]): string[] => {
    const relative = owner && within(owner.dir, dir);
    if (relative && isIgnored(ignores, relative)) return [];
    const below = (context.disk.list(dir) ?? []).flatMap(({ name, kind, isLink }) => {
      if (kind !== "directory" || isLink || /^[._]|^(testdata|vendor|node_modules)$/.test(name)) return [];
      const child = path.join(dir, name);
      if (!context.disk.kindOf(path.join(child, "go.mod"))) return walk(child, owner, ignores);
      const inner = module ? undefined : moduleAt(child);
      return inner ? walk(child, inner, workspace.ignoresOf(inner)) : [];
    });
    return resolver.hasGoFiles(dir) ? [dir, ...below] : below;
  };
  const owner = module ?? moduleAt(path.dirname(findUpwards(context, top, "go.mod") ?? ""));
  return walk(top, owner, owner ? workspace.ignoresOf(owner) : []);
}

/** What Go's patterns `work`, `tool` and `all` match, apart from the standard library. */
function matchReserved(context: LoadContext, resolver: Resolver, pattern: string): PackageSource[] {
  const { mainModules, mainFiles } = resolver.workspace;
  const tools = (): PackageSource[] =>
    mainFiles.flatMap((file) => file.tools).map((tool) => resolver.resolve(tool));
  if (pattern === "tool") return tools();
  const own = mainModules
    .flatMap((module) => packageFolders(context, resolver, module.dir, module))
    .map((dir) => resolver.inFolder(dir));
  return pattern === "work" ? own : withImports(context, resolver, own, tools());
}

function matchImportPaths(context: LoadContext, resolver: Resolver, pattern: string): string[] {
  const prefix = fixedPart(pattern);
  const under = (importPath: string, dir: string, module?: Module): string[] =>
    packageFolders(context, resolver, dir, module).map((folder) =>
      joinPath(importPath, within(dir, folder)!),
    );
  const { workspace } = resolver;
  // The whole module graph need not have been downloaded for the user's own packages, or for Go's.
  const isNear =
    !prefix.includes(".") || workspace.mainModules.some((main) => belowPath(main.path, prefix) !== undefined);
  const inModules = (isNear ? workspace.listedModules() : workspace.allModules()).flatMap((module) => {
    const related = belowPath(prefix, module.path) ?? belowPath(module.path, prefix);
    if (related === undefined) return [];
    // Its packages must not be left out just because it has not been downloaded.
    workspace.verify(module);
    return under(module.path, module.dir, module);
  });
  const standard = context.goRoot && prefix ? under(prefix, path.join(context.goRoot, "src", prefix)) : [];
  const matches = matcher(pattern);
  return [...new Set([...inModules, ...standard, ...manifest().bundledPackages])]
    .filter((p) => matches.test(p))
    .sort();
}

function matchFolders(context: LoadContext, resolver: Resolver, pattern: string): string[] {
  const matches = matcher(toSlashes(path.resolve(context.cwd, pattern)));
  const top = path.resolve(context.cwd, fixedPart(pattern));
  return packageFolders(context, resolver, top).filter((dir) => matches.test(toSlashes(dir)));
}

function namedFiles(context: LoadContext, inputs: string[]): Roots {
  const files = [...new Set(inputs.map((input) => path.resolve(context.cwd, input)))];
  const dir = path.dirname(files[0]);
  for (const file of files) {
    const shown = displayPath(context.cwd, file);
    if (!context.disk.kindOf(file)) throw new LoadError(`cannot read ${shown}: no such file or directory`);
    if (!file.endsWith(".go")) throw new LoadError(`named files must be .go files: ${shown}`);
    if (path.dirname(file) !== dir) {
      const [first, other] = [dir, path.dirname(file)].map((folder) => displayPath(context.cwd, folder));
      throw new LoadError(`named files must all be in one directory; have ${first} and ${other}`);
    }
  }
  const resolver = new Resolver(context, dir);
  const source = resolver.inFolder(dir, { forFiles: true });
  return {
    resolver,
    packages: [{ ...source, origin: source.origin === "bundled" ? "standard" : source.origin, dir, files }],
  };
}

export function findRoots(context: LoadContext, inputs: string[]): Roots {
  const { cwd, disk } = context;
  const isFile = (input: string): boolean => {
    const kind = disk.kindOf(path.resolve(cwd, input));
    // An import path can end in `.go` too, but then it starts with a host name.
    return kind
      ? kind === "file" && /[./\\]/.test(input)
      : input.endsWith(".go") && !/^\w[\w-]*\.[\w.-]+\//.test(input);
  };
  if (inputs.some(isFile)) return namedFiles(context, inputs);

  // Unlike the go command, a bare name means the folder of that name if there is Go in it.
  const folderOf = (input: string): string | undefined => {
    const dir = path.resolve(cwd, fixedPart(input));
    if (/^\.\.?($|[\\/])/.test(input) || path.isAbsolute(input)) return dir;
    const entries = disk.list(dir);
    return entries && (input.includes("...") || entries.some(({ name }) => name.endsWith(".go")))
      ? dir
      : undefined;
  };
  const firstFolder = inputs.map(folderOf).find((dir) => dir !== undefined) ?? cwd;
  const resolver = new Resolver(context, homeOf(context, firstFolder));
  const packages = inputs.flatMap((input): PackageSource[] => {
    const dir = folderOf(input);
    if (dir && disk.kindOf(dir) !== "directory")
      throw new LoadError(`directory ${displayPath(cwd, dir)} not found`);
    const isReserved = !dir && RESERVED_PATTERNS.includes(input);
    if (!isReserved && !input.includes("..."))
      return [dir ? resolver.inFolder(dir) : resolver.resolve(input)];
    const matched = (
      isReserved
        ? matchReserved(context, resolver, input)
        : dir
          ? matchFolders(context, resolver, input).map((folder) => resolver.inFolder(folder))
          : matchImportPaths(context, resolver, input).map((importPath) => resolver.resolve(importPath))
    ).filter((source) => source.origin === "bundled" || selectFiles(context, source, "all").length > 0);
    if (matched.length === 0) throw new LoadError(`"${input}" matched no packages`);
    return matched;
  });
  return { resolver, packages: [...new Map(packages.map((source) => [source.dir, source])).values()] };
}

/** The folder whose module is the main one: the current folder, unless its module cannot reach `target`. */
function homeOf(context: LoadContext, target: string): string {
  const [here, there] = [context.cwd, target].map((dir) => findUpwards(context, dir, "go.mod"));
  if (!here || !there || here === there) return target;
  const modules = new Resolver(context, context.cwd).workspace.listedModules();
  return modules.some((module) => module.dir === path.dirname(there)) ? context.cwd : target;
}
