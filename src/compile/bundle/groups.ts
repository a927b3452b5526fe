import path from "node:path";
import { findUpwards, Workspace } from "../../load/modules/workspace.ts";
import type { Compilation, Request } from "../compilation.ts";

/**
 * Sorts package folders into programs: those whose modules can reach one another are compiled together.
 * The first folder of each is in the module that reaches the rest.
 */
export function groupFolders({ context }: Compilation, { inputs }: Request): string[][] {
  const folders = inputs.map((dir) => {
    const modFile = findUpwards(context, dir, "go.mod");
    const reached = modFile
      ? new Workspace(context, dir).listedModules().filter(({ isLocal }) => isLocal)
      : [];
    return { dir, moduleDir: modFile && path.dirname(modFile), reached: reached.map((module) => module.dir) };
  });
  const groups: { reached: string[]; dirs: string[] }[] = [];
  for (const { dir, moduleDir, reached } of folders.sort((a, b) => b.reached.length - a.reached.length)) {
    const group = groups.find(
      (candidate) => moduleDir === undefined || candidate.reached.includes(moduleDir),
    );
    if (group) group.dirs.push(dir);
    else groups.push({ reached, dirs: [dir] });
  }
  return groups.map(({ dirs }) => dirs);
}
