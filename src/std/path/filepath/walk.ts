import * as $ from "../../../runtime/index.ts";
import { type FileInfo, FileInfo$type } from "../../io/fs/interfaces.ts";
import { endWalk, SkipDir, type WalkDirFunc, walkFrom } from "../../io/fs/walk.ts";
import { ReadDir } from "../../os/folder-entries.ts";
import { Lstat } from "../../os/stat.ts";
import { Join } from "../index.ts";

export type WalkFunc = (path: string, info: FileInfo | null, err: $.error) => $.Awaitable<$.error>;

export const WalkFunc$type: $.Type<WalkFunc | null> = /* @__PURE__ */ $.named(
  "path/filepath.WalkFunc",
  () => ({
    underlying: $.funcOf([$.string, FileInfo$type, $.error], [$.error]),
  }),
);

export function WalkDir(root: string, fn: WalkDirFunc | null): $.error {
  return walkFrom(root, Lstat(root), ReadDir, fn!);
}

export function Walk(root: string, fn: WalkFunc | null): $.error {
  /** Gives SkipDir only to skip the rest of the parent. A folder is listed before it is reported. */
  function* visit(path: string): $.Task<$.error> {
    const [info, statError] = Lstat(path);
    if (info?.IsDir() === false) return yield* $.wait(fn!(path, info, null));
    const [children, err] = info ? ReadDir(path) : [[], statError];
    let verdict = yield* $.wait(fn!(path, info, err));
    for (const child of children) {
      if (verdict !== null) break;
      verdict = yield* visit(Join(path, child!.Name()));
    }
    return verdict === SkipDir ? null : verdict;
  }
  return endWalk($.drive(visit(root)));
}
