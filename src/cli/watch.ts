import fs from "node:fs";
import path from "node:path";
import { REPLACEMENTS_FOLDER } from "../load/replacing/folders.ts";
import type { Reply } from "../compile/compilation.ts";
import { TEMPORARY_SUFFIX } from "./write-output.ts";

/** Editors save in several steps. */
const SETTLE_MILLISECONDS = 20;

export interface Build extends Pick<Reply<unknown>, "files" | "folders"> {
  status: number;
  outputs: string[];
}

/** Builds, and builds again after each change. Folders are watched, because editors replace files. */
export function watch(
  build: () => Promise<Build>,
  onBuilt: (build: Build, milliseconds: number) => void,
): Promise<never> {
  const watchers = new Map<string, fs.FSWatcher>();
  const outputs = new Set<string>();
  let inputs = new Set<string>();
  let listed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  const matters = (event: string, file: string): boolean => {
    if (inputs.has(file) || /(\.go|[\\/]go\.(mod|work)|[\\/]native\.ts)$/.test(file))
      return !outputs.has(file);
    if (path.basename(file) === REPLACEMENTS_FOLDER) return true;
    // A new file may be embedded, and a new folder may match a pattern.
    const isOurs = outputs.has(file) || file.endsWith(TEMPORARY_SUFFIX);
    return event === "rename" && listed.has(path.dirname(file)) && !isOurs;
  };

  return new Promise((_resolve, reject) => {
    const schedule = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => (queue = queue.then(rebuild).catch(reject)), SETTLE_MILLISECONDS);
    };
    const follow = (dir: string): void => {
      try {
        const watcher = fs.watch(
          dir,
          (event, name) => (!name || matters(event, path.join(dir, name))) && schedule(),
        );
        watchers.set(dir, watcher.on("error", schedule));
      } catch {
        // It has gone, which its parent's watcher has seen.
      }
    };
    const rebuild = async (): Promise<void> => {
      const start = Date.now();
      const result = await build();
      // A failed build may have stopped before it read everything.
      inputs = new Set([...(result.status === 0 ? [] : inputs), ...result.files]);
      listed = new Set([...(result.status === 0 ? [] : listed), ...result.folders]);
      for (const file of result.outputs) {
        for (let name = file; name !== path.dirname(name); name = path.dirname(name)) outputs.add(name);
      }
      const isNew = (file: string): boolean => !watchers.has(path.dirname(file));
      const missedChange = result.files
        .filter(isNew)
        .some((file) => (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > start);
      // Watchers are made anew, since one whose folder was replaced hears nothing.
      const old = [...watchers.values()];
      watchers.clear();
      for (const dir of new Set([process.cwd(), ...listed, ...[...inputs].map((file) => path.dirname(file))]))
        follow(dir);
      setTimeout(() => old.forEach((watcher) => watcher.close()), SETTLE_MILLISECONDS);
      if (missedChange) schedule();
      onBuilt(result, Date.now() - start);
    };
    queue = rebuild().catch(reject);
  });
}
