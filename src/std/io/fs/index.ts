export { FileInfoToDirEntry, FormatDirEntry, FormatFileInfo } from "./entries.ts";
export { ErrClosed, ErrExist, ErrInvalid, ErrNotExist, ErrPermission, PathError } from "./errors.ts";
export { Glob } from "./glob.ts";
export * from "./interfaces.ts";
export * from "./mode.ts";
export { Lstat, ReadDir, ReadFile, ReadLink, Stat } from "./read.ts";
export { Sub } from "./sub.ts";
export { ValidPath } from "./valid-path.ts";
export { SkipAll, SkipDir, WalkDir, type WalkDirFunc, WalkDirFunc$type } from "./walk.ts";
