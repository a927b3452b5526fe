import type * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { pathError } from "../io/fs/errors.ts";
import { O_CREATE, O_EXCL, O_RDWR } from "./constants.ts";
import { TempDir } from "./environment.ts";
import { IsExist, IsNotExist } from "./errors.ts";
import type { File } from "./file.ts";
import { OpenFile } from "./open.ts";
import { Mkdir } from "./operations.ts";
import { Stat } from "./stat.ts";

/** Makes something under a random name, trying again while the name is taken. */
function makeUnique<T>(
  op: string,
  dir: string,
  pattern: string,
  make: (name: string) => [T | null, $.error],
): [T | null, $.error] {
  if (pattern.includes("/")) return [null, pathError(op, pattern, New("pattern contains path separator"))];
  const folder = (dir || TempDir()).replace(/\/?$/, "/");
  const star = pattern.includes("*") ? pattern.lastIndexOf("*") : pattern.length;
  for (let attempts = 1; ; attempts++) {
    const random = Math.floor(Math.random() * 2 ** 32);
    const result = make(folder + pattern.slice(0, star) + random + pattern.slice(star + 1));
    if (!IsExist(result[1]) || attempts === 10000) return result;
  }
}

export function CreateTemp(dir: string, pattern: string): [file: File | null, err: $.error] {
  return makeUnique("createtemp", dir, pattern, (name) => OpenFile(name, O_RDWR | O_CREATE | O_EXCL, 0o600));
}

export function MkdirTemp(dir: string, pattern: string): [name: string, err: $.error] {
  const [name, err] = makeUnique("mkdirtemp", dir, pattern, (name) => [name, Mkdir(name, 0o700)]);
  if (err === null) return [name!, null];
  return ["", (IsNotExist(err) && Stat(dir || TempDir())[1]) || err];
}
