// A program as JavaScript modules for a bundler or for Node's loader.
import path from "node:path";
import { digest } from "../../load/cache.ts";
import { distDir } from "../../load/installation.ts";
import type { Program } from "../../load/program.ts";
import type { Compilation } from "../compilation.ts";
import { generate, type GeneratedModule } from "../generate.ts";
import { absoluteSpecifier, type SpecifierStyle } from "../layout.ts";
import { type BundleRequest, placesOf } from "./places.ts";

export interface BundleModule {
  /** An absolute path. */
  id: string;
  code: string;
  map?: string;
}

export interface Bundle {
  modules: BundleModule[];
  /** The module of each package that was asked for, by its folder. */
  entries: Record<string, string>;
  /** Stays the same through most edits that cannot change the declarations. */
  outline: string;
}

/** A digest of the user's Go without its function bodies, and of which functions may block. */
function outlineOf({ sources, packages }: Program, modules: GeneratedModule[]): string {
  const declared = packages
    .flatMap(({ files }) => files)
    .flatMap(({ syntax }) => {
      const source = sources.fileOf(syntax.packagePos)!;
      const bodies = syntax.decls.flatMap((decl) => (decl.kind === "FuncDecl" && decl.body) || []);
      const starts = [source.base, ...bodies.map(({ end }) => end)];
      return starts.map((start, index) => source.slice(start, bodies[index]?.pos ?? Infinity));
    });
  const blocking = modules.flatMap(({ code }) => code.match(/\basync .*/g) ?? []);
  return digest(declared.join(""), blocking.join(""));
}

export function bundleModules(
  compilation: Compilation,
  request: BundleRequest & { style: SpecifierStyle },
): Promise<Bundle> {
  return compilation.cached(["bundle", request.placeholderDir, request.style], async () => {
    const loaded = compilation.load();
    const places = placesOf(compilation, loaded, request);
    const specifier = (_from: string, to: string): string => absoluteSpecifier(to, request.style);
    const { modules, companions } = await generate(compilation, loaded, {
      language: "js",
      moduleFile: places.moduleOf,
      companionFile: places.companionOf,
      specifier,
      outsideSpecifier: specifier,
      librarySpecifier: (from, name) => specifier(from, path.join(distDir, "library", `${name}.js`)),
    });
    const { sourceMapOf } = await import("../source-map.ts");
    return {
      modules: [
        ...modules.map((module) => {
          const nameOf = (goFile: string): string => absoluteSpecifier(goFile, request.style);
          return {
            id: module.path,
            code: module.code,
            map: sourceMapOf(module, path.basename(module.path), nameOf),
          };
        }),
        ...companions.map(({ path: id, code }) => ({ id, code })),
      ],
      outline: outlineOf(loaded.program, modules),
      entries: Object.fromEntries(
        loaded.roots.map((pkg) => [loaded.sourceOf(pkg).dir, places.moduleOf(pkg)]),
      ),
    };
  });
}
