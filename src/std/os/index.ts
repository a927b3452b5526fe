export { type DirEntry, DirEntry$type, type FileInfo, FileInfo$type } from "../io/fs/interfaces.ts";
export { ErrClosed, ErrExist, ErrInvalid, ErrNotExist, ErrPermission, PathError } from "../io/fs/errors.ts";
export * from "../io/fs/mode.ts";
export { Exit, Getegid, Geteuid, Getgid, Getpagesize, Getpid, Getppid, Getuid } from "../syscall/process.ts";
export * from "./constants.ts";
export { CopyFS, DirFS } from "./dir-fs.ts";
export * from "./environment.ts";
export {
  ErrDeadlineExceeded,
  ErrNoDeadline,
  ErrNoHandle,
  ErrProcessDone,
  IsExist,
  IsNotExist,
  IsPermission,
  IsTimeout,
  LinkError,
  NewSyscallError,
  SyscallError,
} from "./errors.ts";
export { File } from "./file.ts";
export { ReadDir } from "./folder-entries.ts";
export { Create, NewFile, Open, OpenFile, ReadFile, WriteFile } from "./open.ts";
export * from "./operations.ts";
export { Pipe } from "./pipe.ts";
export {
  FindProcess,
  Interrupt,
  Kill,
  ProcAttr,
  Process,
  type Signal,
  Signal$type,
  StartProcess,
} from "./process.ts";
export { ProcessState } from "./process-state.ts";
export * from "./program.ts";
export { OpenInRoot, OpenRoot, Root } from "./root.ts";
export * from "./standard-files.ts";
export { Lstat, SameFile, Stat } from "./stat.ts";
export * from "./temporary.ts";
export { Chdir, Getwd } from "./working-directory.ts";
