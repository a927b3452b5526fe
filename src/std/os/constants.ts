export {
  O_APPEND,
  O_CREAT as O_CREATE,
  O_EXCL,
  O_RDONLY,
  O_RDWR,
  O_SYNC,
  O_TRUNC,
  O_WRONLY,
} from "../syscall/constants.ts";

export const SEEK_SET = 0;
export const SEEK_CUR = 1;
export const SEEK_END = 2;
export const DevNull = "/dev/null";
export const PathSeparator = 47;
export const PathListSeparator = 58;

export function IsPathSeparator(c: number): boolean {
  return c === PathSeparator;
}
