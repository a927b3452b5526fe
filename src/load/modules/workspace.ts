// The modules that a build can import from, chosen as the go command chooses them.
import path from "node:path";
import { NO_POS } from "../../syntax/source.ts";
import type { LoadContext } from "../context.ts";
import { goSetting } from "../go-environment.ts";
import { goFlags, refuseUnsupportedGoFlags } from "../go-flags.ts";
import { BuildListError, LoadError } from "../load-error.ts";
import { ancestors, belowPath, displayPath } from "../paths.ts";
import { Downloads } from "./downloads.ts";
import { ModuleGraph, type Requirements } from "./graph.ts";
import { type ModFile, type ModuleVersion, readModFile, type Requirement } from "./mod-file.ts";
import { describeSource, type ModuleSource, Replacements } from "./replacements.ts";
import { CHECKED_VENDORING, readVendor, refuseStaleVendor, type Vendor, type VendorEntry } from "./vendor.ts";
import { compareVersions } from "./versions.ts";

/** What Go assumes of a module that has no `go` line. */
const UNSTATED_GO_VERSION = 16;
/** From this version on, a tidy go.mod lists every module that its packages need. */
const COMPLETE_REQUIREMENTS = 17;
/** From this version on, a vendored package must be listed in modules.txt. */
const LISTED_VENDORING = 23;

export interface Module {
  path: string;
  /** Absent for a main module. */
  version?: string;
  dir: string;
  /** Whether the user edits it: a main module, or one replaced by a folder. */
  isLocal: boolean;
  /** Absent until `goVersionOf` has read it. */
  goVersion?: number;
}

export function findUpwards(context: LoadContext, dir: string, name: string): string | undefined {
  return ancestors(dir)
    .map((ancestor) => path.join(ancestor, name))
    .find((file) => context.disk.kindOf(file) === "file");
}

function findWorkFile(context: LoadContext, dir: string): ModFile | undefined {
  const stated = goSetting("GOWORK") ?? "auto";
  if (stated === "off") return undefined;
  if (stated !== "auto" && !path.isAbsolute(stated))
    throw new LoadError("invalid GOWORK: not an absolute path");
  const name = stated === "auto" ? findUpwards(context, dir, "go.work") : stated;
  if (name === undefined) return undefined;
  const file = readModFile(context, name);
  if (!file) throw new LoadError(`cannot read ${name}, which GOWORK names: no such file or directory`);
  return file;
}

function updatesNeeded(reason: string, requirement?: Requirement): BuildListError {
  return new BuildListError(`updates to go.mod needed: ${reason}; to update it:\n\tgo mod tidy`, {
    pos: requirement?.locate() ?? NO_POS,
  });
}

export class Workspace {
  readonly mainModules: Module[];
  readonly workFile: ModFile | undefined;
  /** The go.mod of each main module. */
  readonly mainFiles: ModFile[];
  readonly #context: LoadContext;
  readonly #replacements: Replacements;
  readonly #vendor: Vendor | undefined;
  readonly #downloads: Downloads;
  readonly #excluded: Set<string>;
  readonly #requirements = new Map<string, Requirements>();
  readonly #verified = new Set<string>();
  #graph: ModuleGraph | undefined;
  #listed: Module[] | undefined;
  #all: Module[] | undefined;

  /** The workspace or module that holds `dir`. Outside any, it has no modules. */
  constructor(context: LoadContext, dir: string) {
    refuseUnsupportedGoFlags();
    this.#context = context;
    const flags = goFlags();
    const work = (this.workFile = findWorkFile(context, dir));
    const nearest = findUpwards(context, dir, "go.mod");
    const alternative = nearest && flags.get("modfile") && path.resolve(context.cwd, flags.get("modfile")!);
    if (work && alternative) throw new LoadError("-modfile cannot be used in workspace mode");
    if (work && flags.get("mod") === "mod")
      throw new LoadError("-mod may only be set to readonly or vendor when in workspace mode");
    if (alternative && !context.disk.kindOf(alternative))
      throw new LoadError(`cannot read ${alternative}, which -modfile names: no such file or directory`);
    const names =
      work?.uses.map((use) => path.join(use, "go.mod")) ?? (nearest ? [alternative || nearest] : []);
    const mains = names.map((name) => this.#readMain(name));
    this.mainFiles = alternative ? [{ ...mains[0], dir: path.dirname(nearest) }] : mains;
    this.mainModules = this.mainFiles.map((file) => ({
      path: file.module!,
      dir: file.dir,
      isLocal: true,
      goVersion: file.goVersion ?? UNSTATED_GO_VERSION,
    }));
    const repeated = mains.find(
      (file, index) => mains.findIndex(({ module }) => module === file.module) < index,
    );
    if (repeated) throw new LoadError(`module ${repeated.module} appears multiple times in workspace`);
    this.#replacements = new Replacements(work, mains);
    this.#excluded = new Set(mains.flatMap(({ excludes }) => excludes.map(describeSource)));
    const sumFiles = names.map((name) => name.replace(/\.mod$/, ".sum"));
    if (work) sumFiles.push(path.join(work.dir, "go.work.sum"));
    this.#downloads = new Downloads(context, sumFiles, !work && flags.get("mod") !== "mod");
    this.#vendor = this.#chooseVendor(flags.get("mod"));
    const dropped = work ? undefined : mains[0]?.requires.find((r) => this.#excluded.has(describeSource(r)));
    if (dropped) throw updatesNeeded(`${describeSource(dropped)} is both required and excluded`, dropped);
  }

  get usesVendor(): boolean {
    return this.#vendor !== undefined;
  }

  /** The main modules and those that their go.mod files settle, which is usually all that a build needs. */
  listedModules(): Module[] {
    if (!this.#isPruned || this.#vendor) return this.allModules();
    return (this.#listed ??= this.#modulesAt(this.#listedVersions()));
  }

  allModules(): Module[] {
    if (!this.#vendor) return (this.#all ??= this.#modulesAt(this.#selectVersions()));
    const vendored = this.#vendor.entries.filter(({ version }) => version);
    return (this.#all ??= [...this.mainModules, ...vendored.map((entry) => this.#vendored(entry))]);
  }

  /** Those of `modules` in which a package could lie, the innermost first. */
  candidatesFor(importPath: string, modules: Module[]): Module[] {
    const above = modules
      .filter((module) => belowPath(module.path, importPath) !== undefined)
      .sort((a, b) => b.path.length - a.path.length);
    if (!this.#vendor) return above;
    const entry = this.#vendor.entries.find(({ packages }) => packages.includes(importPath));
    const mains = above.filter((module) => this.mainModules.includes(module));
    if (entry) return [...mains, this.#vendored(entry)];
    if (((this.workFile ?? this.mainFiles[0]).goVersion ?? 0) >= LISTED_VENDORING) return mains;
    const unlisted = { path: importPath, version: "", isExplicit: false, packages: [] };
    return [...mains, above.find((module) => !mains.includes(module)) ?? this.#vendored(unlisted)];
  }

  /** Makes the checks that Go makes of a module before it builds one of its packages. */
  verify({ path: name, version }: Module): void {
    if (!version || this.#vendor || this.#verified.has(name)) return;
    const source = this.#replacements.sourceOf({ path: name, version });
    if (!("dir" in source)) this.#downloads.verifyCode(source);
    const { requires } = this.#requirementsOf({ path: name, version });
    const listed = this.#listedVersions();
    const outgrows = (r: ModuleVersion): boolean =>
      compareVersions(r.version, listed.get(r.path) ?? r.version) > 0;
    // Only the whole graph shows whether go.mod is at fault, and it is seldom needed.
    if (requires.some(outgrows)) this.allModules();
    this.#verified.add(name);
  }

  /** A go.mod must list what its packages import, and from Go 1.17 what those import in turn. */
  requireListed(module: Module, importPath: string, isDirect: boolean): void {
    const { path: name, version } = module;
    if (!version || this.#vendor || !(isDirect || this.#isPruned)) return;
    if (!(this.workFile ? this.#graph!.covers({ path: name, version }) : this.#listedVersions().has(name)))
      throw updatesNeeded(`it does not require ${name}, which provides package ${importPath}`);
  }

  /** Where the code of a required module comes from, and its hash if it was downloaded. */
  provenanceOf(module: ModuleVersion): { replacement?: ModuleSource; sum: string } {
    const replacement = this.#replacements.find(module)?.target;
    const source = replacement ?? module;
    return { replacement, sum: "dir" in source || this.#vendor ? "" : this.#downloads.sumOf(source) };
  }

  /** The folders that patterns skip, as its go.mod spells them. */
  ignoresOf(module: Module): string[] {
    const main = this.mainFiles[this.mainModules.indexOf(module)];
    return (
      (main ?? readModFile(this.#context, path.join(module.dir, "go.mod"), { lax: true }))?.ignores ?? []
    );
  }

  goVersionOf(module: Module): number {
    return (module.goVersion ??=
      readModFile(this.#context, path.join(module.dir, "go.mod"), { lax: true })?.goVersion ??
      UNSTATED_GO_VERSION);
  }

  #readMain(name: string): ModFile {
    const shown = displayPath(this.#context.cwd, name);
    const file = readModFile(this.#context, name);
    if (!file) throw new LoadError(`cannot load a module listed in go.work: ${shown} does not exist`);
    return file;
  }

  get #isPruned(): boolean {
    return !this.workFile && (this.mainFiles[0]?.goVersion ?? 0) >= COMPLETE_REQUIREMENTS;
  }

  #chooseVendor(mode: string | undefined): Vendor | undefined {
    const work = this.workFile;
    const top = work ?? this.mainFiles[0];
    if (!top || (mode && mode !== "vendor")) return undefined;
    const isOffered = this.#context.disk.kindOf(path.join(top.dir, "vendor")) === "directory";
    if (!mode && (!isOffered || (top.goVersion ?? 0) < CHECKED_VENDORING)) return undefined;
    const vendor = readVendor(this.#context, top.dir);
    if (!mode && vendor.isForWorkspace !== (work !== undefined)) return undefined;
    refuseStaleVendor(this.#context, vendor, {
      work,
      mains: this.mainFiles,
      replacements: this.#replacements,
    });
    return vendor;
  }

  #vendored({ path: name, version, goVersion = UNSTATED_GO_VERSION }: VendorEntry): Module {
    return { path: name, version, dir: path.join(this.#vendor!.dir, name), isLocal: false, goVersion };
  }

  #listedVersions(): Map<string, string> {
    const requires = this.mainFiles.flatMap((file) => file.requires);
    return new Map(
      requires.sort((a, b) => compareVersions(a.version, b.version)).map((r) => [r.path, r.version]),
    );
  }

  #selectVersions(): Map<string, string> {
    const graph = (this.#graph = new ModuleGraph((module) => this.#requirementsOf(module)));
    const mains = new Map(this.mainFiles.map((file) => [file.module!, this.#requirementsIn(file)]));
    for (const requirements of mains.values()) graph.add(requirements);
    if (this.workFile) graph.addUpgrades(mains);
    else {
      for (const listed of this.mainFiles[0]?.requires ?? []) {
        const version = graph.selected.get(listed.path);
        if (version !== listed.version && !mains.has(listed.path))
          throw updatesNeeded(`${listed.path} is needed at ${version}`, listed);
      }
    }
    return graph.selected;
  }

  #modulesAt(versions: Map<string, string>): Module[] {
    const dependencies = [...versions]
      .filter(([name]) => !this.mainModules.some((main) => main.path === name))
      .map(([name, version]): Module => {
        const source = this.#replacements.sourceOf({ path: name, version });
        const isLocal = "dir" in source;
        return { path: name, version, dir: isLocal ? source.dir : this.#downloads.folderOf(source), isLocal };
      });
    return [...this.mainModules, ...dependencies];
  }

  #requirementsIn(file: ModFile | undefined): Requirements {
    return {
      requires: file?.requires.filter((module) => !this.#excluded.has(describeSource(module))) ?? [],
      areComplete: (file?.goVersion ?? 0) >= COMPLETE_REQUIREMENTS,
    };
  }

  #requirementsOf(module: ModuleVersion): Requirements {
    const name = describeSource(module);
    if (!this.#requirements.has(name))
      this.#requirements.set(name, this.#requirementsIn(this.#modFileOf(module)));
    return this.#requirements.get(name)!;
  }

  #modFileOf(module: ModuleVersion): ModFile | undefined {
    const replacement = this.#replacements.find(module);
    const source = replacement?.target ?? module;
    const name = "dir" in source ? path.join(source.dir, "go.mod") : this.#downloads.verifiedModFile(source);
    const file = readModFile(this.#context, name, { lax: true });
    const fault = (text: string): BuildListError =>
      new BuildListError(`${describeSource(module)}: ${text}`, { pos: replacement?.locate() ?? NO_POS });
    if ("dir" in source) {
      const lack = this.#context.disk.kindOf(source.dir) ? "has no go.mod" : "does not exist";
      if (!file) throw fault(`replacement directory ${displayPath(this.#context.cwd, source.dir)} ${lack}`);
    } else if (file && file.module !== module.path && file.module !== source.path)
      throw fault(`module declares its path as ${file.module}, but was required as ${module.path}`);
    return file;
  }
}
