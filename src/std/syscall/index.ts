import { RWMutex } from "../sync/mutex.ts";

export { Getwd } from "../os/working-directory.ts";
export * from "./constants.ts";
export { Errno, Errno$type } from "./errno.ts";
export {
  Exit,
  Getegid,
  Getenv,
  Geteuid,
  Getgid,
  Getpagesize,
  Getpid,
  Getppid,
  Getuid,
  Kill,
} from "./process.ts";
export { Signal, Signal$type, WaitStatus, WaitStatus$type } from "./signal.ts";
export * from "./absent.ts";
export * from "./attributes.ts";
export * from "./descriptors.ts";
export * from "./environment.ts";
export {
  Chdir,
  Chmod,
  Chown,
  Getcwd,
  Lchown,
  Link,
  Lstat,
  Mkdir,
  Readlink,
  Rename,
  Rmdir,
  Stat,
  Symlink,
  Truncate,
  Umask,
  Unlink,
  UtimesNano,
} from "./paths.ts";
export { type Conn, Conn$type, type RawConn, RawConn$type } from "./raw-conn.ts";
export * from "./records.ts";
export { Stat_t } from "./stat.ts";
export * from "./strings.ts";
export * from "./time.ts";

export const ForkLock: RWMutex = /* @__PURE__ */ new RWMutex();
