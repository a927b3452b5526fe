import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/index.ts";
import { glob } from "../../internal/glob.ts";
import { ReadDir } from "../../os/folder-entries.ts";
import { Lstat } from "../../os/stat.ts";
import * as path from "../index.ts";

export const ErrBadPattern: $.error = /* @__PURE__ */ New("syntax error in pattern");

export function Match(pattern: string, name: string): [matched: boolean, err: $.error] {
  const [matched, err] = path.Match(pattern, name);
  if (err === null) return [matched, null];
  // Unlike path.Match, it reports a fault only if the name matches up to the star before it.
  const pieces = pattern.match(/\*+|(?:\\.?|\[(?:\\.?|[^\]\\])*\]?|[^*[\\])+/gs)!;
  const sound = pieces
    .slice(
      0,
      pieces.findIndex((piece) => path.Match(piece, "")[1] !== null),
    )
    .join("");
  const reached = [...name.matchAll(/(?:)/gu)].some(
    ({ index }) => path.Match(sound, name.slice(0, index))[0],
  );
  return [false, reached ? ErrBadPattern : null];
}

export function Glob(pattern: string): [matches: $.Slice<string>, err: $.error] {
  const source = {
    match: Match,
    badPattern: ErrBadPattern,
    exists: (name: string) => Lstat(name)[1] === null,
    names: (folder: string) => [...ReadDir(folder)[0]].map((entry) => entry!.Name()),
  };
  return $.drive(glob(source, pattern));
}
