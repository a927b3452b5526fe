import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/index.ts";
import { Join } from "../../path/index.ts";
import { FileInfoToDirEntry } from "./entries.ts";
import { type DirEntry, DirEntry$type, type FileInfo, type FS } from "./interfaces.ts";
import { type Entries, ReadDir, Stat } from "./read.ts";

export const SkipAll: $.error = /* @__PURE__ */ New("skip everything and stop the walk");
export const SkipDir: $.error = /* @__PURE__ */ New("skip this directory");

export type WalkDirFunc = (path: string, d: DirEntry | null, err: $.error) => $.Awaitable<$.error>;

export const WalkDirFunc$type: $.Type<WalkDirFunc | null> = /* @__PURE__ */ $.named(
  "io/fs.WalkDirFunc",
  () => ({
    underlying: $.funcOf([$.string, DirEntry$type, $.error], [$.error]),
  }),
);

export function WalkDir(fsys: FS | null, root: string, fn: WalkDirFunc | null): $.error {
  return $.after(Stat(fsys, root), (found) => walkFrom(root, found, (path) => ReadDir(fsys, path), fn!));
}

/** Walks any tree, given what was found at its root and a way to list folders. */
export function walkFrom(
  root: string,
  [info, rootError]: [FileInfo | null, $.error],
  list: (path: string) => Entries,
  fn: WalkDirFunc,
): $.error {
  /** Gives SkipDir only to skip the rest of the parent. */
  function* visit(path: string, entry: DirEntry): $.Task<$.error> {
    let verdict = yield* $.wait(fn(path, entry, null));
    if (!(yield* $.wait(entry.IsDir()))) return verdict;
    if (verdict === null) {
      const [children, err] = yield* $.wait(list(path));
      if (err !== null) verdict = yield* $.wait(fn(path, entry, err));
      for (const child of children) {
        if (verdict !== null) break;
        verdict = yield* visit(Join(path, yield* $.wait(child!.Name())), child!);
      }
    }
    return verdict === SkipDir ? null : verdict;
  }
  return endWalk(
    rootError === null ? $.drive(visit(root, FileInfoToDirEntry(info)!)) : fn(root, null, rootError),
  );
}

export function endWalk(verdict: $.Awaitable<$.error>): $.error {
  return $.after(verdict, (err) => (err === SkipDir || err === SkipAll ? null : err));
}
