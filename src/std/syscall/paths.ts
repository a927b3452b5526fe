// Calls that name a file.
import * as $ from "../../runtime/index.ts";
import { fail, type NodeFs, nodeFs } from "../internal/node-fs.ts";
import { cause } from "../os/errors.ts";
import * as os from "../os/operations.ts";
import * as stat from "../os/stat.ts";
import { enter, Getwd, hostPath } from "../os/working-directory.ts";
import { Unix } from "../time/index.ts";
import { errno, systemCall } from "./errno.ts";
import { unixProcess } from "./process.ts";
import type { Stat_t } from "./stat.ts";
import type { Timespec } from "./time.ts";

type Count = [n: number, err: $.error];

function onFiles(call: (fs: NodeFs) => void): $.error {
  return systemCall(() => call(nodeFs()))[1];
}

export function fill(st: Stat_t | null, [info, err]: stat.Found): $.error {
  if (info) st!.assign(info.Sys() as Stat_t);
  return cause(err);
}

export function Stat(path: string, st: Stat_t | null): $.error {
  return fill(st, stat.Stat(path));
}

export function Lstat(path: string, st: Stat_t | null): $.error {
  return fill(st, stat.Lstat(path));
}

export function Chdir(path: string): $.error {
  return onFiles(() => enter(path));
}

export function Getcwd(buf: $.Slice<number>): Count {
  const [dir, err] = Getwd();
  if (err !== null) return [0, cause(err)];
  return $.len(dir) > buf.length ? [0, errno("ERANGE")] : [$.copyString(buf, dir), null];
}

export function Chmod(path: string, mode: number): $.error {
  return onFiles((fs) => fs.chmodSync(hostPath(path), mode));
}

export function Chown(path: string, uid: number, gid: number): $.error {
  return cause(os.Chown(path, uid, gid));
}

export function Lchown(path: string, uid: number, gid: number): $.error {
  return cause(os.Lchown(path, uid, gid));
}

export function Link(path: string, link: string): $.error {
  return cause(os.Link(path, link));
}

export function Symlink(path: string, link: string): $.error {
  return cause(os.Symlink(path, link));
}

export function Readlink(path: string, buf: $.Slice<number>): Count {
  const [target, err] = os.Readlink(path);
  return [$.copyString(buf, target), cause(err)];
}

export function Mkdir(path: string, perm: number): $.error {
  return onFiles((fs) => fs.mkdirSync(hostPath(path), perm));
}

export function Rename(from: string, to: string): $.error {
  return onFiles((fs) => fs.renameSync(hostPath(from), hostPath(to)));
}

export function Rmdir(path: string): $.error {
  return onFiles((fs) => fs.rmdirSync(hostPath(path)));
}

export function Unlink(path: string): $.error {
  return onFiles((fs) => fs.unlinkSync(hostPath(path)));
}

export function Truncate(path: string, length: bigint): $.error {
  return cause(os.Truncate(path, length));
}

export function UtimesNano(path: string, ts: $.Slice<Timespec>): $.error {
  if (ts.length !== 2) return errno("EINVAL");
  return cause(os.Chtimes(path, Unix(...ts.at(0).Unix()), Unix(...ts.at(1).Unix())));
}

/** The call cannot fail, so a host that keeps the mask to itself stops the program. */
export function Umask(mask: number): number {
  const [old, err] = systemCall(() => (unixProcess() ?? fail("ENOSYS")).umask($.low32(mask) & 0o777));
  return err === null ? old : $.fatal("syscall.Umask: this host does not let the program set the mask");
}
