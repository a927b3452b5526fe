// A program as JavaScript modules for a bundler or for Node's loader.
import path from "node:path";
import { distDir } from "../../load/installation.ts";
import type { Compilation } from "../compilation.ts";
import { generate } from "../generate.ts";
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
      entries: Object.fromEntries(
        loaded.roots.map((pkg) => [loaded.sourceOf(pkg).dir, places.moduleOf(pkg)]),
      ),
    };
  });
}
