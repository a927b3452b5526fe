// The declarations that let TypeScript type an import of a `.go` file.
import path from "node:path";
import { sourceDir } from "../../load/installation.ts";
import type { Compilation } from "../compilation.ts";
import { generate } from "../generate.ts";
import { rewriteImports } from "../imports.ts";
import { packageSpecifier, relativeSpecifier } from "../layout.ts";
import { type BundleRequest, placesOf } from "./places.ts";

/** By the module that they declare: those asked for, and those that their types mention. */
export function declarationFiles(
  compilation: Compilation,
  request: BundleRequest,
): Promise<Record<string, string>> {
  return compilation.cached(["declarations", request.placeholderDir], async () => {
    const loaded = compilation.load();
    const places = placesOf(compilation, loaded, request);
    const { modules, companions } = await generate(compilation, loaded, {
      language: "ts",
      moduleFile: places.moduleOf,
      companionFile: places.companionOf,
      specifier: relativeSpecifier,
      outsideSpecifier: relativeSpecifier,
      librarySpecifier: (_from, name) => packageSpecifier(name),
    });
    const sources = new Map([...modules, ...companions].map((module) => [module.path, module.code]));
    const resolve = (specifier: string, from: string): string | undefined => {
      if (specifier.startsWith(".")) return path.resolve(path.dirname(from), specifier);
      return specifier.startsWith("go2ts/")
        ? path.join(sourceDir, specifier.slice("go2ts/".length), "index.ts")
        : undefined;
    };
    const { declarationEmitter } = await import("../../emit/declaration-files.ts");
    const declare = declarationEmitter(sources, resolve);
    const declarations: Record<string, string> = {};
    const needed = new Set(loaded.roots.map(places.moduleOf));
    for (const file of needed) {
      declarations[file] = rewriteImports(declare(file), (specifier) => {
        const imported = resolve(specifier, file);
        if (imported?.endsWith(".go") && sources.has(imported)) needed.add(imported);
        return undefined;
      });
    }
    return declarations;
  });
}
