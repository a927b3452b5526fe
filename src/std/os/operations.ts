import * as $ from "../../runtime/index.ts";
import { fail, failureCode, nodeFs } from "../internal/node-fs.ts";
import { pathError } from "../io/fs/errors.ts";
import type { FileMode } from "../io/fs/mode.ts";
import { O_WRONLY } from "../syscall/constants.ts";
import { errno, systemCall } from "../syscall/errno.ts";
import type { Time } from "../time/index.ts";
import { attempt, cause, IsNotExist, LinkError } from "./errors.ts";
import { ReadDir } from "./folder-entries.ts";
import { Lstat, SameFile, Stat, unixMode } from "./stat.ts";
import { hostPath, hostText } from "./working-directory.ts";

export function Mkdir(name: string, perm: FileMode): $.error {
  return attempt("mkdir", name, () => nodeFs().mkdirSync(hostPath(name), unixMode(perm)))[1];
}

export function MkdirAll(path: string, perm: FileMode): $.error {
  const [existing] = Stat(path);
  if (existing) return existing.IsDir() ? null : pathError("mkdir", path, errno("ENOTDIR"));
  const parent = path.replace(/\/?[^/]*\/*$/, "");
  const parentError = parent === "" ? null : MkdirAll(parent, perm);
  if (parentError !== null) return parentError;
  const err = Mkdir(path, perm);
  // A path such as "a/." exists as soon as its parent does.
  return err !== null && Lstat(path)[0]?.IsDir() ? null : err;
}

export function Remove(name: string): $.error {
  return attempt("remove", name, () => {
    try {
      nodeFs().unlinkSync(hostPath(name));
    } catch (asFile) {
      try {
        nodeFs().rmdirSync(hostPath(name));
      } catch (asFolder) {
        throw failureCode(asFolder) === "ENOTDIR" ? asFile : asFolder;
      }
    }
  })[1];
}

export function RemoveAll(path: string): $.error {
  if (/(^|\/)\.$/.test(path)) return pathError("RemoveAll", path, errno("EINVAL"));
  // With a final slash, a link would stand for the folder that it points to.
  const name = path.replace(/(?<=[^/])\/+$/, "");
  let err = Remove(name);
  if (err !== null && Lstat(name)[0]?.IsDir()) {
    const failures = [...ReadDir(name)[0]].map((entry) => RemoveAll(`${name}/${entry!.Name()}`));
    const inner = failures.find((failure) => failure !== null);
    if (inner) return inner;
    err = Remove(name);
  }
  return err === null || IsNotExist(err) ? null : pathError("unlinkat", name, cause(err));
}

function linking(Op: string, Old: string, New: string, call: () => void): $.error {
  const [, Err] = systemCall(call);
  return Err && new LinkError({ Op, Old, New, Err });
}

export function Rename(oldpath: string, newpath: string): $.error {
  return linking("rename", oldpath, newpath, () => {
    const [replaced] = Lstat(newpath);
    const moved = replaced?.IsDir() ? Lstat(oldpath)[0] : null;
    if (moved && (oldpath === newpath || !SameFile(moved, replaced))) fail("EEXIST");
    nodeFs().renameSync(hostPath(oldpath), hostPath(newpath));
  });
}

export function Link(oldname: string, newname: string): $.error {
  return linking("link", oldname, newname, () => nodeFs().linkSync(hostPath(oldname), hostPath(newname)));
}

export function Symlink(oldname: string, newname: string): $.error {
  return linking("symlink", oldname, newname, () =>
    nodeFs().symlinkSync(hostText(oldname), hostPath(newname)),
  );
}

export function Readlink(name: string): [target: string, err: $.error] {
  const [target, err] = attempt("readlink", name, () =>
    $.decode(nodeFs().readlinkSync(hostPath(name), "buffer")),
  );
  return [target ?? "", err];
}

export function Chmod(name: string, mode: FileMode): $.error {
  return attempt("chmod", name, () => nodeFs().chmodSync(hostPath(name), unixMode(mode)))[1];
}

export function Chown(name: string, uid: number, gid: number): $.error {
  return attempt("chown", name, () => nodeFs().chownSync(hostPath(name), uid, gid))[1];
}

export function Lchown(name: string, uid: number, gid: number): $.error {
  return attempt("lchown", name, () => nodeFs().lchownSync(hostPath(name), uid, gid))[1];
}

export function Chtimes(name: string, atime: Time, mtime: Time): $.error {
  // Node rounds down to a microsecond, and reads a negative number, though not a negative numeral, as "now".
  const seconds = (t: Time, current: bigint): string => {
    const microseconds = t.IsZero() ? current / 1000n : t.UnixMicro();
    return String((Number(microseconds) + (microseconds < 0n ? 0 : 0.5)) / 1e6);
  };
  return attempt("chtimes", name, () => {
    const { atimeNs, mtimeNs } = nodeFs().statSync(hostPath(name), { bigint: true });
    nodeFs().utimesSync(hostPath(name), seconds(atime, atimeNs), seconds(mtime, mtimeNs));
  })[1];
}

export function Truncate(name: string, size: bigint): $.error {
  return attempt("truncate", name, () => {
    const fd = size < 0n ? fail("EINVAL") : nodeFs().openSync(hostPath(name), O_WRONLY);
    try {
      nodeFs().ftruncateSync(fd, Number(size));
    } finally {
      nodeFs().closeSync(fd);
    }
  })[1];
}
