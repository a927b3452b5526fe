// Finds the user's replacements for code in other packages. docs/replacing.md describes them.
import path from "node:path";
import type { LoadContext } from "../context.ts";
import { LoadError } from "../load-error.ts";
import { displayPath, joinPath } from "../paths.ts";

/** The go command skips a folder whose name starts with an underscore. */
export const REPLACEMENTS_FOLDER = "_go2ts";
export const REPLACE_DIRECTIVE = "go2ts:replace";

export interface ReplacementFolder {
  dir: string;
  goVersion: number;
}

/** By import path. `homes` are the folders of go.work and the main modules, each with its language version. */
export function findReplacements(
  { disk, cwd }: LoadContext,
  homes: ReplacementFolder[],
): Map<string, ReplacementFolder> {
  const found = new Map<string, ReplacementFolder>();
  const search = (dir: string, importPath: string, goVersion: number): void => {
    const entries = disk.list(dir) ?? [];
    for (const { name, kind } of entries) {
      if (kind === "directory" && !/^[._]|^(testdata|node_modules)$/.test(name))
        search(path.join(dir, name), importPath ? joinPath(importPath, name) : name, goVersion);
    }
    const hasGo = entries.some(({ name, kind }) => kind === "file" && /^[^._].*(?<!_test)\.go$/.test(name));
    const shown = displayPath(cwd, dir);
    if (!hasGo && entries.some(({ name }) => name === "native.ts")) {
      throw new LoadError(`${shown} has native.ts, but no Go file that says what it replaces`, {
        hint: `declare each function there without a body, under //${REPLACE_DIRECTIVE}`,
      });
    }
    if (!hasGo) return;
    if (!importPath)
      throw new LoadError(`${shown} has Go files, which belong in ${path.join(shown, "<import path>")}`);
    const other = found.get(importPath)?.dir;
    if (other && other !== dir)
      throw new LoadError(`both ${displayPath(cwd, other)} and ${shown} replace ${importPath}`);
    found.set(importPath, { dir, goVersion });
  };
  for (const { dir, goVersion } of homes) search(path.join(dir, REPLACEMENTS_FOLDER), "", goVersion);
  return found;
}
