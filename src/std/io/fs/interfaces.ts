import * as $ from "../../../runtime/index.ts";
import type { Time } from "../../time/index.ts";
import { dirEntryMethods, fileInfoMethods, fileMethods, fsMethods, readDirFileMethods } from "./methods.ts";
import type { FileMode } from "./mode.ts";

export interface FS {
  Open(name: string): [File | null, $.error];
}

export interface File {
  Stat(): [FileInfo | null, $.error];
  Read(p: $.Slice<number>): [n: number, err: $.error];
  Close(): $.error;
}

export interface DirEntry {
  Name(): string;
  IsDir(): boolean;
  Type(): FileMode;
  Info(): [FileInfo | null, $.error];
}

export interface FileInfo {
  Name(): string;
  Size(): bigint;
  Mode(): FileMode;
  ModTime(): Time;
  IsDir(): boolean;
  Sys(): unknown;
}

export interface ReadDirFile extends File {
  ReadDir(n: number): [$.Slice<DirEntry | null>, $.error];
}

export interface GlobFS extends FS {
  Glob(pattern: string): [$.Slice<string>, $.error];
}

export interface ReadDirFS extends FS {
  ReadDir(name: string): [$.Slice<DirEntry | null>, $.error];
}

export interface ReadFileFS extends FS {
  ReadFile(name: string): [$.Slice<number>, $.error];
}

export interface ReadLinkFS extends FS {
  ReadLink(name: string): [string, $.error];
  Lstat(name: string): [FileInfo | null, $.error];
}

export interface StatFS extends FS {
  Stat(name: string): [FileInfo | null, $.error];
}

export interface SubFS extends FS {
  Sub(dir: string): [FS | null, $.error];
}

function describe<T>(name: string, methods: () => Record<string, $.Type>): $.Type<T | null> {
  return $.named(`io/fs.${name}`, () => ({ underlying: $.interfaceOf(methods()) }));
}

export const FS$type = /* @__PURE__ */ describe<FS>("FS", () => fsMethods());
export const File$type = /* @__PURE__ */ describe<File>("File", () => fileMethods());
export const DirEntry$type = /* @__PURE__ */ describe<DirEntry>("DirEntry", () => dirEntryMethods());
export const FileInfo$type = /* @__PURE__ */ describe<FileInfo>("FileInfo", () => fileInfoMethods());
export const ReadDirFile$type = /* @__PURE__ */ describe<ReadDirFile>("ReadDirFile", () =>
  readDirFileMethods());
export const GlobFS$type = /* @__PURE__ */ describe<GlobFS>("GlobFS", () => fsMethods("Glob"));
export const ReadDirFS$type = /* @__PURE__ */ describe<ReadDirFS>("ReadDirFS", () => fsMethods("ReadDir"));
export const ReadFileFS$type = /* @__PURE__ */ describe<ReadFileFS>("ReadFileFS", () =>
  fsMethods("ReadFile"));
export const ReadLinkFS$type = /* @__PURE__ */ describe<ReadLinkFS>("ReadLinkFS", () =>
  fsMethods("ReadLink", "Lstat"));
export const StatFS$type = /* @__PURE__ */ describe<StatFS>("StatFS", () => fsMethods("Stat"));
export const SubFS$type = /* @__PURE__ */ describe<SubFS>("SubFS", () => fsMethods("Sub"));
