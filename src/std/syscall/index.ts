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
export { Stat_t, Timespec } from "./stat.ts";
