import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { fail, fileType, folderType, type HostPath, nodeFs } from "../internal/node-fs.ts";
import { systemCall } from "../syscall/errno.ts";
import { attempt, NewSyscallError } from "./errors.ts";

/** Set by Chdir, since a worker thread cannot move the process. */
let changedTo: string | undefined;

/** X_OK, which for a folder is leave to enter it. */
export const mayExecute = 1;

/** A name that stays right after a later Chdir. */
export function anchored(name: string): string {
  const isAbsolute = name.startsWith("/") || (host().process?.platform === "win32" && /^(\w:|\\)/.test(name));
  if (isAbsolute || name === "") return name;
  return `${changedTo ?? (host().process ?? fail("ENOSYS")).cwd()}/${name}`;
}

/** A name as Node must be given it. */
export function hostPath(name: string): HostPath {
  return hostText(changedTo === undefined ? name : anchored(name));
}

export function hostText(text: string): HostPath {
  return /[\udc80-\udcff]/u.test(text) ? $.encode(text) : text;
}

export function Chdir(dir: string): $.error {
  return attempt("chdir", dir, () => enter(dir))[1];
}

export function enter(dir: string): void {
  const path = hostPath(dir);
  if (fileType(nodeFs().statSync(path, { bigint: true })) !== folderType) fail("ENOTDIR");
  nodeFs().accessSync(path, mayExecute);
  changedTo = $.decode(nodeFs().realpathSync.native(path, "buffer"));
}

export function Getwd(): [dir: string, err: $.error] {
  const real = (name: string): string => $.decode(nodeFs().realpathSync.native(hostPath(name), "buffer"));
  const [actual, err] = systemCall(() => real("."));
  if (err !== null) return ["", NewSyscallError("getwd", err)];
  // The shell's name for the folder keeps the links that led to it.
  const named = host().env.PWD ?? "";
  return [named.startsWith("/") && systemCall(() => real(named))[0] === actual ? named : actual, null];
}
