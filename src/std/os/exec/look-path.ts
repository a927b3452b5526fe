import { debugSetting } from "../../../runtime/godebug.ts";
import { host } from "../../../runtime/host.ts";
import type * as $ from "../../../runtime/index.ts";
import { fail, nodeFs } from "../../internal/node-fs.ts";
import { IsAbs, Join } from "../../path/index.ts";
import { systemCall } from "../../syscall/errno.ts";
import { Getenv } from "../environment.ts";
import { Stat } from "../stat.ts";
import { hostPath, mayExecute } from "../working-directory.ts";
import { ErrDot, ErrNotFound, LookupError } from "./errors.ts";

function whyNotRunnable(path: string): $.error {
  const [info, err] = Stat(path);
  return (
    err ??
    systemCall(() => (info!.IsDir() ? fail("EISDIR") : nodeFs().accessSync(hostPath(path), mayExecute)))[1]
  );
}

export function LookPath(file: string): [path: string, err: $.error] {
  const failure = (Err: $.error): $.error => new LookupError({ Name: file, Err });
  if (file.includes("/")) {
    const err = whyNotRunnable(file);
    return err ? ["", failure(err)] : [file, null];
  }
  const onWindows = host().process?.platform === "win32";
  const folders =
    Getenv("PATH") === "" || /^\.{0,2}$/.test(file) ? [] : Getenv("PATH").split(onWindows ? ";" : ":");
  const names = onWindows ? [`${file}.exe`, file] : [file];
  const found = folders
    .flatMap((folder) => names.map((name) => Join(folder, name)))
    .find((path) => !whyNotRunnable(path));
  if (found === undefined) return ["", failure(ErrNotFound)];
  return [
    found,
    IsAbs(found) || debugSetting("execerrdot") === "0" || (onWindows && found[1] === ":")
      ? null
      : failure(ErrDot),
  ];
}
