import type * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/index.ts";
import { ModeSymlink } from "../../io/fs/mode.ts";
import { Readlink } from "../../os/operations.ts";
import { Lstat } from "../../os/stat.ts";
import { Getwd } from "../../os/working-directory.ts";
import { errno } from "../../syscall/errno.ts";
import { Clean, IsAbs, Join } from "../index.ts";

const maxLinks = 255;

export function Abs(path: string): [absolute: string, err: $.error] {
  if (IsAbs(path)) return [Clean(path), null];
  const [here, err] = Getwd();
  return err ? ["", err] : [Join(here, path), null];
}

export function EvalSymlinks(path: string): [resolved: string, err: $.error] {
  // What is resolved holds no link, so ".." can be taken off it by spelling alone.
  let resolved = IsAbs(path) ? "/" : ".";
  const ahead = path.split("/").reverse();
  for (let links = 0; ahead.length > 0;) {
    const element = ahead.pop()!;
    const next = Join(resolved, element);
    if (!/^\.{0,2}$/.test(element)) {
      const [info, err] = Lstat(next);
      if (info === null) return ["", err];
      if (info.Mode() & ModeSymlink) {
        if (++links > maxLinks) return ["", New("EvalSymlinks: too many links")];
        const [target, linkError] = Readlink(next);
        if (linkError !== null) return ["", linkError];
        if (IsAbs(target)) resolved = "/";
        ahead.push(...target.split("/").reverse());
        continue;
      }
      if (!info.IsDir() && ahead.length > 0) return ["", errno("ENOTDIR")];
    }
    resolved = next;
  }
  return [resolved, null];
}
