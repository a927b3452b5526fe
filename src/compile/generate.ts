// Emits a lowered program in a layout, together with its companions. The result is plain data.
import path from "node:path";
import type { EmittedModule, ImportTarget, MeantStatement } from "../emit/module.ts";
import { LoadError } from "../load/load-error.ts";
import type { LoadedProgram } from "../load/load-program.ts";
import { toSlashes } from "../load/paths.ts";
import type { LoadedPackage } from "../load/program.ts";
import type { SourceFile } from "../syntax/source.ts";
import { companionFaults } from "./companion-faults.ts";
import type { Compilation, Lowering } from "./compilation.ts";
import { rewriteImports } from "./imports.ts";
import type { Layout } from "./layout.ts";
import { libraryName } from "./library.ts";

/** A place in emitted code and the Go that it came from, all counted from 0, in UTF-16 units. */
export type Mark = [
  line: number,
  column: number,
  goFile: number,
  goLine: number,
  goColumn: number,
  functionName?: string,
  frames?: string[],
];

export interface GeneratedModule {
  path: string;
  code: string;
  /** In the order of the code. */
  marks: Mark[];
  statements: MeantStatement[];
  /** The files that the marks count. */
  goFiles: { path: string; text: string }[];
}

export interface Generated {
  /** The packages that were asked for come first. */
  modules: GeneratedModule[];
  companions: { path: string; code: string; original: string }[];
  /** The library modules that they import. */
  library: string[];
}

class Generator {
  readonly #compilation: Compilation;
  readonly #loaded: LoadedProgram;
  readonly #layout: Layout;
  readonly #library = new Set<string>();

  constructor(compilation: Compilation, loaded: LoadedProgram, layout: Layout) {
    this.#compilation = compilation;
    this.#loaded = loaded;
    this.#layout = layout;
  }

  async generate(lowered: NonNullable<Lowering["lowered"]>): Promise<Generated> {
    this.#compilation.progress("emitting");
    this.#compilation.report(await companionFaults(this.#compilation.context, lowered));
    // Loading TypeScript is slow, and a run that reports errors never needs it.
    const { emitProgram } = await import("../emit/emit-program.ts");
    const emitted = emitProgram(lowered, {
      language: this.#layout.language,
      specifier: (from, target) => this.#specifier(this.#layout.moduleFile(from), target),
    });
    const companions: Generated["companions"] = [];
    for (const target of emitted.flatMap((module) => module.imports)) {
      if (target.kind === "companion") companions.push(...(await this.#companionFiles(target.pkg)));
    }
    const rank = ({ pkg }: EmittedModule): number => (pkg.role === "root" ? 0 : 1);
    const modules = emitted.toSorted((a, b) => rank(a) - rank(b)).map((module) => this.#locate(module));
    return { modules, companions, library: [...this.#library].sort() };
  }

  #useLibrary(from: string, name: string): string {
    this.#library.add(name);
    return this.#layout.librarySpecifier(from, name);
  }

  #specifier(from: string, target: ImportTarget): string {
    const layout = this.#layout;
    if (target.kind === "runtime") return this.#useLibrary(from, "runtime/index");
    if (target.kind === "program") return this.#useLibrary(from, "runtime/program");
    const { pkg } = target;
    if (target.kind === "companion")
      return layout.specifier(from, layout.companionFile(pkg, path.basename(pkg.companion!)));
    if (pkg.role === "bundled") return this.#useLibrary(from, `std/${pkg.types.path}/index`);
    return layout.specifier(from, layout.moduleFile(pkg));
  }

  #locate({ pkg, code, mappings, statements }: EmittedModule): GeneratedModule {
    const { sources, cwd } = this.#compilation.context;
    const indices = new Map<SourceFile, number>();
    const marks: Mark[] = [];
    for (const { line, column, pos, functionName, frames } of mappings) {
      const file = sources.fileOf(pos);
      if (!file) continue;
      if (!indices.has(file)) indices.set(file, indices.size);
      const goLine = file.lineOf(pos) - 1;
      marks.push([
        line,
        column,
        indices.get(file)!,
        goLine,
        pos - file.base - file.lineStarts[goLine],
        functionName,
        frames,
      ]);
    }
    marks.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const goFiles = [...indices.keys()].map(({ name, text }) => ({ path: path.resolve(cwd, name), text }));
    return { path: this.#layout.moduleFile(pkg), code, marks, statements, goFiles };
  }

  /** A companion and the TypeScript files that it imports, with their imports pointed at the new places. */
  async #companionFiles(pkg: LoadedPackage): Promise<Generated["companions"]> {
    const layout = this.#layout;
    const { disk } = this.#compilation.context;
    const placeOf = (file: string): string =>
      layout.companionFile(pkg, toSlashes(path.relative(path.dirname(pkg.companion!), file)));
    const files: Generated["companions"] = [];
    const originals = new Set([pkg.companion!]);
    for (const original of originals) {
      const from = placeOf(original);
      const text = disk.readText(original)!;
      const plain =
        layout.language === "js"
          ? (await import("../emit/strip-types.ts")).stripTypes(text, original)
          : { code: text };
      if (plain.fault)
        throw new LoadError(plain.fault.message, {
          pos: this.#compilation.context.sources.add(original, text).base + plain.fault.offset,
        });
      const code = rewriteImports(plain.code, (specifier) => {
        const exported = /^go2ts\/(runtime|std\/.+)$/.exec(specifier)?.[1];
        if (exported) return this.#useLibrary(from, `${exported}/index`);
        if (!specifier.startsWith(".")) return undefined;
        const named = path.resolve(path.dirname(original), specifier);
        const file = [named, named.replace(/(\.js)?$/, ".ts")].find(
          (candidate) => disk.kindOf(candidate) === "file",
        );
        if (!file) return undefined;
        const name = libraryName(file);
        if (name) return this.#useLibrary(from, name);
        if (file.endsWith(".go"))
          return this.#specifier(from, { kind: "package", pkg: this.#packageOf(file, original) });
        if (!file.endsWith(".ts")) return layout.outsideSpecifier(from, file);
        originals.add(file);
        return layout.specifier(from, placeOf(file));
      });
      files.push({ path: from, code, original });
    }
    return files;
  }

  #packageOf(goFile: string, importer: string): LoadedPackage {
    const pkg = this.#loaded.program.packages.find((candidate) => {
      const { dir, overlayDir, replacement } = this.#loaded.sourceOf(candidate);
      return [dir, overlayDir, replacement?.dir].includes(path.dirname(goFile));
    });
    if (!pkg) throw new LoadError(`${importer} imports ${goFile}, whose package no Go code imports`);
    return pkg;
  }
}

export function generate(
  compilation: Compilation,
  loaded: LoadedProgram,
  layout: Layout,
  lowered = compilation.lower(loaded.program),
): Promise<Generated> {
  return new Generator(compilation, loaded, layout).generate(lowered);
}
