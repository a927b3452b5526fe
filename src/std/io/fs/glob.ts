import * as $ from "../../../runtime/index.ts";
import { glob } from "../../internal/glob.ts";
import { ErrBadPattern, Match } from "../../path/index.ts";
import { type FS, type GlobFS, GlobFS$type } from "./interfaces.ts";
import { ReadDir, Stat } from "./read.ts";

export function Glob(fsys: FS | null, pattern: string): [matches: $.Slice<string>, err: $.error] {
  if (GlobFS$type.is(fsys)) return (fsys as GlobFS).Glob(pattern);
  const source = {
    match: Match,
    badPattern: ErrBadPattern,
    exists: (path: string) => $.after(Stat(fsys, path), ([, err]) => err === null),
    names: (folder: string) => $.drive(namesIn(fsys, folder)),
  };
  return $.drive(glob(source, pattern));
}

function* namesIn(fsys: FS | null, folder: string): $.Task<string[]> {
  const [entries, err] = yield* $.wait(ReadDir(fsys, folder));
  const names: string[] = [];
  if (err === null) for (const entry of entries) names.push(yield* $.wait(entry!.Name()));
  return names;
}
