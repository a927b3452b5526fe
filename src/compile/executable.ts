// A program as JavaScript that is ready to run.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { distDir, sourceDir } from "../load/installation.ts";
import { LoadError } from "../load/load-error.ts";
import type { LoadedProgram } from "../load/load-program.ts";
import { within } from "../load/paths.ts";
import type { Compilation, Lowering } from "./compilation.ts";
import { generate, type Mark } from "./generate.ts";
import { flatName, type Layout } from "./layout.ts";

export interface Executable {
  /** Files of one folder, the entry first. */
  modules: { name: string; code: string; marks: Mark[]; goFiles: string[] }[];
  /** A companion's original place, from which its imports of npm packages are resolved. */
  companion?: string;
}

function executableLayout({ program }: LoadedProgram): Layout {
  const stems = new Map(
    program.packages.map((pkg, index) => [
      pkg,
      `${index}-${pkg.types.path.replace(/.*\//, "").replace(/\W/g, "_")}`,
    ]),
  );
  return {
    language: "js",
    moduleFile: (pkg) => `${stems.get(pkg)}.mjs`,
    companionFile: (pkg, name) => `${stems.get(pkg)}.${flatName(name)}.mjs`,
    specifier: (_from, to) => `./${encodeURIComponent(to)}`,
    outsideSpecifier: (_from, to) => pathToFileURL(to).href,
    librarySpecifier: (_from, name) => pathToFileURL(path.join(distDir, "library", `${name}.js`)).href,
  };
}

export async function executableOf(
  compilation: Compilation,
  loaded: LoadedProgram,
  lowered?: Lowering["lowered"],
): Promise<Executable> {
  const { modules, companions } = await generate(compilation, loaded, executableLayout(loaded), lowered);
  return {
    modules: [
      ...modules.map(({ path, code, marks, goFiles }) => ({
        name: path,
        code,
        marks,
        goFiles: goFiles.map((file) => file.path),
      })),
      ...companions.map(({ path, code }) => ({ name: path, code, marks: [], goFiles: [] })),
    ],
    companion: companions.findLast(({ original }) => within(sourceDir, original) === undefined)?.original,
  };
}

export function mainExecutable(compilation: Compilation): Promise<Executable> {
  return compilation.cached("run", () => {
    const loaded = compilation.load({ onlyMain: true });
    const mains = loaded.roots.filter((pkg) => pkg.types.name === "main");
    if (mains.length === 0) {
      const [first] = loaded.roots;
      const { importPath } = loaded.sourceOf(first);
      throw new LoadError(`package ${importPath} is not a main package`, {
        pos: first.files[0].syntax.name.pos,
      });
    }
    if (mains.length > 1) {
      const listed = mains.map((pkg) => `\n\t${loaded.sourceOf(pkg).importPath}`).join("");
      throw new LoadError(`the pattern matches multiple main packages:${listed}`);
    }
    return executableOf(compilation, loaded);
  });
}
