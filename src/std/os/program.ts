import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { testBinary } from "../internal/test-binary.ts";
import { errno } from "../syscall/errno.ts";
import { unixProcess } from "../syscall/process.ts";
import { NewSyscallError } from "./errors.ts";

export let Args: $.Slice<string> = /* @__PURE__ */ (() => $.slice([...host().args]))();

export function set$Args(args: $.Slice<string>): void {
  Args = args;
}

export function Executable(): [path: string, err: $.error] {
  const { process, args } = host();
  return process
    ? [testBinary()?.path ?? args[0] ?? process.execPath, null]
    : ["", NewSyscallError("executable", errno("ENOSYS"))];
}

export function Hostname(): [name: string, err: $.error] {
  return [host().module<{ hostname(): string }>("os")?.hostname() ?? "js", null];
}

export function Getgroups(): [groups: $.Slice<number>, err: $.error] {
  const groups = unixProcess()?.getgroups?.();
  return groups ? [$.slice(groups), null] : [$.nilSlice, NewSyscallError("getgroups", errno("ENOSYS"))];
}
