// Serves `.go` imports for one bundler or one Node process.
import fs from "node:fs";
import path from "node:path";
import { type Diagnostic, plainError } from "../compile/diagnostic.ts";
import { absoluteSpecifier, type SpecifierStyle } from "../compile/layout.ts";
import { validateOptions } from "../compile/transpile.ts";
import { commonOptionsOf } from "../compile/options.ts";
import { ancestors, displayPath, within } from "../load/paths.ts";
import type { PluginOptions } from "./options.ts";
import { type Compiled, compileFolders } from "./program.ts";
import { importsGo, projectDirOf, scanForGoImports } from "./scan.ts";

export interface Served {
  /** Absent when there are errors. */
  module?: { code: string; map?: string };
  errors: Diagnostic[];
  compiled: Compiled;
}

/** Bundlers follow links, so ids are compared without them. The file need not exist. */
function realPath(file: string): string {
  const existing = ancestors(file).find((ancestor) => fs.existsSync(ancestor));
  return existing ? path.join(fs.realpathSync(existing), path.relative(existing, file)) : file;
}

export class GoModules {
  /** What the bundler's relative paths start from. */
  root = process.cwd();
  /** Called when a newly imported package changes modules that were served already. Without it, that is an error. */
  onOutdated: (() => void) | undefined;
  /** The Go files that JavaScript imports. */
  readonly imported = new Set<string>();
  readonly #options: PluginOptions;
  readonly #style: SpecifierStyle;
  readonly #scannedDirs = new Set<string>();
  /** The code that each module had when it was last served, since the last reset. */
  readonly #served = new Map<string, string>();
  readonly #everEmitted = new Set<string>();
  #compiled: Compiled | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: PluginOptions, style: SpecifierStyle) {
    validateOptions({ ...options, inputs: options.packages });
    this.#options = options;
    this.#style = style;
  }

  get placeholderDir(): string {
    return realPath(path.join(projectDirOf(this.root) ?? this.root, "node_modules/.go2ts"));
  }

  /** Whether a file is Go, or a companion that a package imports. */
  handles(file: string): boolean {
    return file.endsWith(".go") || this.#everEmitted.has(path.normalize(file));
  }

  /** Forgets the compiled program, after a change to a file. */
  reset(): void {
    void this.#enqueue(async () => {
      this.#compiled = undefined;
      this.#served.clear();
      this.#scannedDirs.clear();
      for (const file of this.imported) if (!fs.existsSync(file)) this.imported.delete(file);
    });
  }

  /**
   * Says whether an edited script imports Go that none did before. That Go may have been served already as a
   * dependency, with only what was reachable.
   */
  noticeScript(file: string): boolean {
    if (!importsGo(file)) return false;
    const known = this.imported.size;
    this.#scannedDirs.clear();
    this.#scan(projectDirOf(this.root) ?? this.root);
    return this.imported.size > known;
  }

  load(id: string): Promise<Served> {
    return this.#enqueue(() => this.#load(realPath(path.resolve(id))));
  }

  #enqueue<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => {});
    return result;
  }

  async #load(file: string): Promise<Served> {
    const dir = path.dirname(file);
    const isPlaceholder = within(this.placeholderDir, file) !== undefined;
    if (!isPlaceholder && !this.#everEmitted.has(file)) this.#discover(file);
    let compiled = (this.#compiled ??= await this.#compile());
    const isKnown = compiled.modules.has(file) || compiled.entries.has(dir) || compiled.failures.has(dir);
    // A dependency is missing only because what imports it has failed.
    const isOrphan = isPlaceholder || (this.#everEmitted.has(file) && compiled.failures.size > 0);
    if (!isKnown && !isOrphan) {
      this.imported.add(file);
      compiled = this.#compiled = await this.#compile();
      if ([...this.#served].some(([id, code]) => (compiled.modules.get(id)?.code ?? code) !== code)) {
        if (!this.onOutdated) return { errors: [this.#foundTooLate(dir)], compiled };
        this.#served.clear();
        this.onOutdated();
      }
    }
    const entry = compiled.entries.get(dir);
    const module =
      compiled.modules.get(file) ??
      (entry && { code: `export * from ${JSON.stringify(absoluteSpecifier(entry, this.#style))};\n` });
    if (module) {
      this.#served.set(file, module.code);
      return { module, errors: [], compiled };
    }
    const errors = compiled.failures.get(dir) ?? [...compiled.failures.values()][0];
    return { errors: errors ?? [plainError(`${file} is no longer part of the program`)], compiled };
  }

  /** Notes an imported file, and looks round it for others if the project's source did not mention it. */
  #discover(file: string): void {
    if (this.#compiled) return;
    this.#scan(projectDirOf(this.root) ?? this.root);
    const around = !this.imported.has(file) && projectDirOf(path.dirname(file));
    if (around) this.#scan(around);
    this.imported.add(file);
  }

  #scan(dir: string): void {
    if (this.#scannedDirs.has(dir)) return;
    this.#scannedDirs.add(dir);
    for (const file of scanForGoImports(dir)) this.imported.add(file);
  }

  async #compile(): Promise<Compiled> {
    const { packages = [] } = this.#options;
    // A watching server learns of new imports as they come, and should not search on every edit.
    if (!this.onOutdated) this.#scan(projectDirOf(this.root) ?? this.root);
    const stated = packages.map((dir) => realPath(path.resolve(this.root, dir)));
    const inputs = [...new Set([...stated, ...[...this.imported].map((file) => path.dirname(file))])].sort();
    const compiled = await compileFolders(
      { cwd: this.root, inputs, ...commonOptionsOf(this.#options), placeholderDir: this.placeholderDir },
      this.#style,
    );
    for (const id of compiled.modules.keys()) this.#everEmitted.add(id);
    return compiled;
  }

  #foundTooLate(dir: string): Diagnostic {
    const shown = displayPath(this.root, dir);
    return {
      ...plainError(
        `the import of Go package ${shown} was found after packages that it affects had been compiled`,
      ),
      hint: `import it by a relative path in the project's source, or give the plugin packages: [${JSON.stringify(shown)}]`,
    };
  }
}
