// The modules that a build can import from, chosen as the go command chooses them.
import path from "node:path";
import { GO_VERSION } from "../constraints.ts";
import type { LoadContext } from "../context.ts";
import { goSetting, moduleCacheDir } from "../go-environment.ts";
import { LoadError } from "../load-error.ts";
import { ancestors, displayPath } from "../paths.ts";
import { type ModFile, readModFile, type Replacement } from "./mod-file.ts";
import { compareVersions, escapeForCache } from "./versions.ts";

/** What Go assumes of a module that has no `go` line. */
const UNSTATED_GO_VERSION = 16;
/** From this version on, a tidy go.mod lists every module that its packages need. */
const COMPLETE_REQUIREMENTS = 17;

export interface Module {
  path: string;
  /** Absent for a main module. */
  version?: string;
  dir: string;
  /** Whether the user edits it: a main module, or one replaced by a folder. */
  isLocal: boolean;
  /** Absent until `goVersionOf` has read it. */
  goVersion?: number;
  ignores?: string[];
}

export function findUpwards(context: LoadContext, dir: string, name: string): string | undefined {
  return ancestors(dir)
    .map((ancestor) => path.join(ancestor, name))
    .find((file) => context.disk.kindOf(file) === "file");
}

export class Workspace {
  readonly mainModules: Module[];
  readonly #context: LoadContext;
  readonly #mainFiles: ModFile[];
  readonly #replacements: Replacement[];
  readonly #vendored: Module[] | undefined;
  #listed: Module[] | undefined;
  #all: Module[] | undefined;

  /** The workspace or module that holds `dir`. Outside any, it has no modules. */
  constructor(context: LoadContext, dir: string) {
    this.#context = context;
    const stated = goSetting("GOWORK");
    const workName = stated === "off" ? undefined : (stated ?? findUpwards(context, dir, "go.work"));
    const found = workName === undefined ? undefined : readModFile(context, workName);
    const nearest = findUpwards(context, dir, "go.mod");
    // A module that the workspace does not list stands alone.
    const work = !nearest || found?.uses.includes(path.dirname(nearest)) ? found : undefined;
    const names = work?.uses.map((use) => path.join(use, "go.mod")) ?? (nearest ? [nearest] : []);
    this.#mainFiles = names.map((name) => this.#readMain(name));
    this.mainModules = this.#mainFiles.map((file) => ({
      path: file.module!,
      dir: file.dir,
      isLocal: true,
      goVersion: file.goVersion ?? UNSTATED_GO_VERSION,
      ignores: file.ignores,
    }));
    this.#replacements = [work, ...this.#mainFiles].flatMap((file) =>
      // Within a file, the replacement of one version wins over that of all.
      (file?.replaces ?? []).toSorted((a, b) => Number(!a.version) - Number(!b.version)),
    );
    const top = work ?? this.#mainFiles[0];
    this.#vendored = top && this.#readVendored(path.join(top.dir, "vendor"));
  }

  get usesVendor(): boolean {
    return this.#vendored !== undefined;
  }

  /** The main modules and those that their go.mod files settle, which is usually all that a build needs. */
  listedModules(): Module[] {
    const isComplete =
      this.mainModules.length === 1 && this.mainModules[0].goVersion! >= COMPLETE_REQUIREMENTS;
    return isComplete ? (this.#listed ??= this.#select(false)) : this.allModules();
  }

  allModules(): Module[] {
    return (this.#all ??= this.#select(true));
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
    if (file.goVersion && file.goVersion > GO_VERSION) {
      throw new LoadError(
        `${shown} requires go >= 1.${file.goVersion} (go2ts implements go 1.${GO_VERSION})`,
      );
    }
    return file;
  }

  #readVendored(vendorDir: string): Module[] | undefined {
    if (/(^|\s)--?mod=(mod|readonly)/.test(goSetting("GOFLAGS") ?? "")) return undefined;
    const text = this.#context.disk.readText(path.join(vendorDir, "modules.txt"));
    if (text === undefined) return undefined;
    return [...text.matchAll(/^# (\S+) (v\S+).*\r?\n(?:##.*\bgo 1\.(\d+))?/gm)].map(
      ([, name, version, minor]) => ({
        path: name,
        version,
        dir: path.join(vendorDir, name),
        isLocal: false,
        goVersion: minor ? Number(minor) : UNSTATED_GO_VERSION,
      }),
    );
  }

  /** Minimal version selection: the highest version of each module that anything requires. */
  #select(transitively: boolean): Module[] {
    if (this.#vendored) return [...this.mainModules, ...this.#vendored];
    const selected = new Map<string, string>();
    const seen = new Set<string>();
    const queue = this.#mainFiles.flatMap((file) => [...file.requires]);
    for (const [name, version] of queue) {
      if (seen.has(`${name}@${version}`)) continue;
      seen.add(`${name}@${version}`);
      if (!selected.has(name) || compareVersions(version, selected.get(name)!) > 0)
        selected.set(name, version);
      if (transitively) queue.push(...this.#requirementsOf(name, version));
    }
    for (const main of this.mainModules) selected.delete(main.path);
    const dependencies = [...selected].map(([name, version]): Module => {
      const source = this.#sourceOf(name, version);
      if ("dir" in source) return { path: name, version, dir: source.dir, isLocal: true };
      const dir = path.join(moduleCacheDir(), escapeForCache(`${source.path}@${source.version}`));
      return { path: name, version, dir, isLocal: false };
    });
    return [...this.mainModules, ...dependencies];
  }

  #sourceOf(name: string, version: string): Replacement["target"] {
    const replacement = this.#replacements.find((r) => r.path === name && (r.version ?? version) === version);
    return replacement?.target ?? { path: name, version };
  }

  #requirementsOf(name: string, version: string): Map<string, string> {
    const source = this.#sourceOf(name, version);
    const file =
      "dir" in source
        ? path.join(source.dir, "go.mod")
        : path.join(
            moduleCacheDir(),
            "cache/download",
            escapeForCache(`${source.path}/@v/${source.version}.mod`),
          );
    return readModFile(this.#context, file, { lax: true })?.requires ?? new Map();
  }
}
