// Finds the package that an import path or a folder names.
import path from "node:path";
import type { LoadContext } from "./context.ts";
import { manifest, sourceDir } from "./installation.ts";
import { JSON_PACKAGE } from "./json-choice.ts";
import { BuildListError, LoadError } from "./load-error.ts";
import { findUpwards, type Module, Workspace } from "./modules/workspace.ts";
import { belowPath, displayPath, joinPath, within } from "./paths.ts";
import { NEWEST_RELEASE, SUPPORTED_RELEASES } from "./releases.ts";
import { defaultLanguage } from "./toolchain.ts";
import { findReplacements, type ReplacementFolder } from "./replacing/folders.ts";

/** Go's name for a package that has no import path. */
export const UNNAMED_PATH = "command-line-arguments";

export interface PackageSource {
  importPath: string;
  dir: string;
  /** `standard` is read from the Go installation or a shim, `module` from the module cache or `vendor`. */
  origin: "local" | "module" | "standard" | "bundled";
  goVersion: number;
  moduleDir?: string;
  /** Absent outside any module. A main module has no version. */
  module?: { path: string; version?: string };
  /** The files that the user named, where that is not the whole folder. */
  files?: string[];
  /** A shim that changes a standard package without replacing it. */
  overlayDir?: string;
  /** The user's own code for some or all of it. */
  replacement?: ReplacementFolder;
}

/** Marks a shim as an overlay, and lists the files of the original to leave out. */
export const OVERLAY_FILE = "overlay.txt";

function isWellFormed(importPath: string): boolean {
  return importPath
    .split("/")
    .every((element) => /^[\p{L}\p{N}_.~+-]+$/u.test(element) && !/^\.+$/.test(element));
}

export class Resolver {
  readonly workspace: Workspace;
  readonly #context: LoadContext;
  readonly #replacements: Map<string, ReplacementFolder>;
  /** The folders of the packages that the main modules have been seen to import, at any depth. */
  readonly #needed = new Set<string>();

  /** `dir` settles which module or workspace is the main one. */
  constructor(context: LoadContext, dir: string) {
    this.#context = context;
    this.workspace = new Workspace(context, dir);
    const { workFile, mainFiles } = this.workspace;
    const homes = [workFile ?? [], mainFiles]
      .flat()
      .map(({ dir, goVersion = NEWEST_RELEASE }) => ({ dir, goVersion }));
    this.#replacements = findReplacements(
      context,
      homes.length > 0 ? homes : [{ dir, goVersion: NEWEST_RELEASE }],
    );
    for (const [importPath, folder] of this.#replacements) this.#requireReplaceable(importPath, folder);
  }

  isStandard(importPath: string): boolean {
    const mayBe = !importPath.split("/")[0].includes(".");
    return mayBe && (importPath.startsWith("internal/") || this.#standard(importPath) !== undefined);
  }

  /** With an importer, Go's rules for what it may import apply. */
  resolve(importPath: string, importer?: PackageSource): PackageSource {
    if (/^\.\.?(\/|$)/.test(importPath)) {
      throw new LoadError(
        `"${importPath}" is relative, but relative import paths are not supported in module mode`,
      );
    }
    if (importPath.startsWith("/")) throw new LoadError("import path cannot be absolute path");
    if (importPath === "") throw new LoadError("invalid import path (empty string)");
    if (!isWellFormed(importPath)) throw new LoadError(`invalid import path: ${JSON.stringify(importPath)}`);
    const fromStandard = importer?.origin === "standard" || importer?.origin === "bundled";
    const looksStandard = !importPath.split("/")[0].includes(".");
    const source =
      (looksStandard ? this.#standard(importPath) : undefined) ??
      (fromStandard ? this.#standard(`vendor/${importPath}`) : this.#inModules(importPath, importer));
    if (!source) throw looksStandard ? this.#notStandard(importPath) : this.#notProvided(importPath);
    if (importer && !fromStandard && !this.#mayImport(importer, source)) {
      throw new LoadError(`use of internal package ${importPath} not allowed`);
    }
    return source;
  }

  /** The package in a folder, which need not belong to a module. Nor need named files belong to the workspace. */
  inFolder(dir: string, { forFiles = false } = {}): PackageSource {
    const { goRoot } = this.#context;
    const standardPath = goRoot && within(path.join(goRoot, "src"), dir);
    const standard = standardPath && !standardPath.includes("testdata") && this.#standard(standardPath);
    if (standard) return standard;
    const modFile = findUpwards(this.#context, dir, "go.mod");
    const goVersion = defaultLanguage(this.#context.toolchain);
    const unnamed: PackageSource = { importPath: UNNAMED_PATH, dir, origin: "local", goVersion };
    if (!modFile) return unnamed;
    const moduleDir = path.dirname(modFile);
    const holds = (module: Module): boolean => module.dir === moduleDir;
    const module = this.workspace.mainModules.find(holds) ?? this.workspace.listedModules().find(holds);
    if (module) return this.#inModule(module, within(moduleDir, dir)!);
    if (forFiles) return unnamed;
    if (this.workspace.workFile) {
      throw new LoadError(
        `directory ${displayPath(this.#context.cwd, dir)} is contained in a module that is not one of the workspace modules listed in go.work`,
        { hint: `add it with go work use ${displayPath(this.#context.cwd, moduleDir)}, or set GOWORK=off` },
      );
    }
    throw new LoadError(
      `directory ${displayPath(this.#context.cwd, dir)} is outside the main module or its selected dependencies`,
      { hint: "list its module in go.work, or compile it on its own" },
    );
  }

  hasGoFiles(dir: string): boolean {
    return (
      this.#context.disk.list(dir)?.some(({ name, kind }) => kind === "file" && name.endsWith(".go")) ?? false
    );
  }

  /** A misspelt folder must not be passed over. */
  #requireReplaceable(importPath: string, { dir }: ReplacementFolder): void {
    const shown = displayPath(this.#context.cwd, dir);
    let source: PackageSource;
    try {
      source = this.resolve(importPath);
    } catch (error) {
      if (!(error instanceof LoadError) || error instanceof BuildListError) throw error;
      throw new LoadError(`${shown} names no package to replace: ${error.message}`);
    }
    if (source.origin === "bundled")
      throw new LoadError(
        `${shown}: go2ts cannot replace code in ${importPath}, which it bundles as TypeScript`,
      );
  }

  #standard(importPath: string): PackageSource | undefined {
    const { goRoot, disk, installedJson, edition } = this.#context;
    const common = { importPath, goVersion: NEWEST_RELEASE, replacement: this.#replacements.get(importPath) };
    const shimDir = path.join(sourceDir, "shims", importPath);
    const isOverlay = disk.kindOf(path.join(shimDir, OVERLAY_FILE)) === "file";
    const isInstalled = importPath === JSON_PACKAGE ? installedJson : isOverlay && edition?.isWhole;
    if (manifest().bundledPackages.includes(importPath) && !isInstalled) {
      if (isOverlay && edition && importPath !== JSON_PACKAGE) edition.metPart = true;
      return { ...common, origin: "bundled", dir: path.join(sourceDir, "std", importPath) };
    }
    if (!isOverlay && this.hasGoFiles(shimDir)) return { ...common, origin: "standard", dir: shimDir };
    const dir = goRoot && path.join(goRoot, "src", importPath);
    if (!dir || !this.hasGoFiles(dir)) return undefined;
    return { ...common, origin: "standard", dir, overlayDir: isOverlay ? shimDir : undefined };
  }

  #inModule(module: Module, rest: string): PackageSource {
    return {
      importPath: joinPath(module.path, rest),
      dir: path.join(module.dir, rest),
      replacement: this.#replacements.get(joinPath(module.path, rest)),
      moduleDir: module.dir,
      module: { path: module.path, version: module.version },
      origin: module.isLocal ? "local" : "module",
      goVersion: this.workspace.goVersionOf(module),
    };
  }

  #liesInListedModule(importPath: string): boolean {
    return this.workspace.listedModules().some((module) => belowPath(module.path, importPath) !== undefined);
  }

  #inModules(importPath: string, importer: PackageSource | undefined): PackageSource | undefined {
    const { workspace } = this;
    const mayBeUnlisted = importPath.split("/")[0].includes(".");
    const module =
      this.#providerAmong(workspace.listedModules(), importPath) ??
      (mayBeUnlisted ? this.#providerAmong(workspace.allModules(), importPath) : undefined);
    if (!module) return undefined;
    workspace.verify(module);
    const source = this.#inModule(module, belowPath(module.path, importPath)!);
    const isDirect = workspace.mainModules.some(({ dir }) => dir === importer?.moduleDir);
    if (!importer) workspace.requireListed(module, importPath, false);
    else if (isDirect || this.#needed.has(importer.dir)) {
      workspace.requireListed(module, importPath, isDirect);
      this.#needed.add(source.dir);
    }
    return source;
  }

  #providerAmong(modules: Module[], importPath: string): Module | undefined {
    const candidates = this.workspace.candidatesFor(importPath, modules);
    const providers = candidates.filter((module) =>
      this.#provides(module, belowPath(module.path, importPath)!),
    );
    if (providers.length > 1) {
      const listed = providers.map(
        ({ path, version = "", dir }) => `\n\t${`${path} ${version}`.trim()} (${dir})`,
      );
      throw new LoadError(
        `ambiguous import: found package ${importPath} in multiple modules:${listed.join("")}`,
      );
    }
    if (providers.length > 0 || this.workspace.usesVendor) return providers[0];
    const absent = candidates.find(({ dir }) => !this.#context.disk.kindOf(dir));
    if (!absent) return undefined;
    throw new LoadError(
      absent.isLocal
        ? `${absent.path}: replacement directory ${absent.dir} does not exist`
        : `module ${absent.path}@${absent.version}, which provides package ${importPath}, has not been downloaded; to download it:\n\tgo mod download ${absent.path}`,
    );
  }

  #provides(module: Module, rest: string): boolean {
    const dir = path.join(module.dir, rest);
    if (!this.hasGoFiles(dir)) return false;
    // A folder with a go.mod of its own is another module.
    const modFile = module.isLocal ? findUpwards(this.#context, dir, "go.mod") : undefined;
    return modFile === undefined || !within(module.dir, path.dirname(modFile));
  }

  #mayImport(importer: PackageSource, imported: PackageSource): boolean {
    const parent = /^(?:(.*)\/)?internal(?:\/|$)/.exec(imported.importPath);
    if (!parent) return true;
    if (imported.origin === "standard" || imported.origin === "bundled") return false;
    return belowPath(parent[1] ?? "", importer.importPath) !== undefined;
  }

  #notStandard(importPath: string): LoadError {
    if (this.#liesInListedModule(importPath)) return this.#notProvided(importPath);
    const { goRoot } = this.#context;
    if (goRoot)
      return new LoadError(`package ${importPath} is not in std (${path.join(goRoot, "src", importPath)})`);
    return new LoadError(
      `package ${importPath} is not bundled with go2ts, and no Go installation was found`,
      {
        hint: `install ${SUPPORTED_RELEASES} and put go on PATH, or set GOROOT: the rest of the standard library is compiled from there`,
      },
    );
  }

  #notProvided(importPath: string): LoadError {
    const { workspace } = this;
    if (workspace.mainModules.length === 0) {
      return new LoadError(
        `no required module provides package ${importPath}: go.mod file not found in current directory or any parent directory`,
      );
    }
    const [module] = workspace.candidatesFor(importPath, workspace.allModules());
    if (module && workspace.mainModules.includes(module)) {
      const dir = displayPath(this.#context.cwd, path.join(module.dir, belowPath(module.path, importPath)!));
      return new LoadError(`package ${importPath} is not in module ${module.path}: no Go files in ${dir}`);
    }
    if (workspace.usesVendor) {
      return new LoadError(
        `cannot find module providing package ${importPath} in the vendor folder; to update it:\n\tgo mod vendor`,
      );
    }
    return new LoadError(
      `no required module provides package ${importPath}; to add it:\n\tgo get ${importPath}`,
    );
  }
}
