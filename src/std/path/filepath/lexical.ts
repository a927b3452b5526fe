import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/index.ts";
import { ValidPath } from "../../io/fs/valid-path.ts";
import { Clean, IsAbs } from "../index.ts";

export const Separator = 47;
export const ListSeparator = 58;

const errInvalidPath = /* @__PURE__ */ New("invalid path");

export function FromSlash(path: string): string {
  return path;
}

export function ToSlash(path: string): string {
  return path;
}

export function VolumeName(_path: string): string {
  return "";
}

export function HasPrefix(p: string, prefix: string): boolean {
  return p.startsWith(prefix);
}

export function IsLocal(path: string): boolean {
  return path !== "" && !IsAbs(path) && !/^\.\.(\/|$)/.test(Clean(path));
}

export function Localize(path: string): [local: string, err: $.error] {
  return ValidPath(path) && !path.includes("\0") ? [path, null] : ["", errInvalidPath];
}

export function SplitList(path: string): $.Slice<string> {
  return $.slice(path === "" ? [] : path.split(":"));
}

export function Rel(basePath: string, targPath: string): [relative: string, err: $.error] {
  const elements = (path: string): string[] =>
    Clean(path)
      .split("/")
      .filter((name) => name !== "" && name !== ".");
  const [from, to] = [elements(basePath), elements(targPath)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  if (IsAbs(basePath) !== IsAbs(targPath) || from[shared] === "..") {
    return ["", New(`Rel: can't make ${targPath} relative to ${basePath}`)];
  }
  return [[...from.slice(shared).fill(".."), ...to.slice(shared)].join("/") || ".", null];
}
