import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/index.ts";
import { ReadAll } from "../copy.ts";
import { ErrInvalid, pathError } from "./errors.ts";
import {
  ReadDirFile$type,
  ReadDirFS$type,
  ReadFileFS$type,
  ReadLinkFS$type,
  StatFS$type,
} from "./interfaces.ts";
import type {
  DirEntry,
  File,
  FileInfo,
  FS,
  ReadDirFile,
  ReadDirFS,
  ReadFileFS,
  ReadLinkFS,
  StatFS,
} from "./interfaces.ts";

export type Entries = [entries: $.Slice<DirEntry | null>, err: $.error];

function withFile<T>(
  fsys: FS | null,
  name: string,
  zero: T,
  use: (file: File) => [T, $.error],
): [T, $.error] {
  return $.drive(function* (): $.Task<[T, $.error]> {
    const [file, err] = yield* $.wait(fsys!.Open(name));
    if (err !== null) return [zero, err];
    try {
      return yield* $.wait(use(file!));
    } finally {
      yield* $.wait(file!.Close());
    }
  });
}

export function ReadFile(fsys: FS | null, name: string): [data: $.Slice<number>, err: $.error] {
  if (ReadFileFS$type.is(fsys)) return (fsys as ReadFileFS).ReadFile(name);
  return withFile<$.Slice<number>>(fsys, name, $.nilSlice, ReadAll);
}

export function ReadDir(fsys: FS | null, name: string): Entries {
  if (ReadDirFS$type.is(fsys)) return (fsys as ReadDirFS).ReadDir(name);
  return withFile<Entries[0]>(fsys, name, $.nilSlice, (file) =>
    ReadDirFile$type.is(file)
      ? $.drive(sortedEntries(file as ReadDirFile))
      : [$.nilSlice, pathError("readdir", name, New("not implemented"))],
  );
}

function* sortedEntries(directory: ReadDirFile): $.Task<Entries> {
  const [entries, err] = yield* $.wait(directory.ReadDir(-1));
  const named: [string, DirEntry | null][] = [];
  for (const entry of entries) named.push([yield* $.wait(entry!.Name()), entry]);
  named.sort(([a], [b]) => $.compare(a, b)).forEach(([, entry], i) => entries.set(i, entry));
  return [entries, err];
}

export function Stat(fsys: FS | null, name: string): [info: FileInfo | null, err: $.error] {
  if (StatFS$type.is(fsys)) return (fsys as StatFS).Stat(name);
  return withFile(fsys, name, null, (file) => file.Stat());
}

export function Lstat(fsys: FS | null, name: string): [info: FileInfo | null, err: $.error] {
  return ReadLinkFS$type.is(fsys) ? (fsys as ReadLinkFS).Lstat(name) : Stat(fsys, name);
}

export function ReadLink(fsys: FS | null, name: string): [target: string, err: $.error] {
  return ReadLinkFS$type.is(fsys)
    ? (fsys as ReadLinkFS).ReadLink(name)
    : ["", pathError("readlink", name, ErrInvalid)];
}
