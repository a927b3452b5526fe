import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { exitGuard } from "../internal/exit-guard.ts";
import { fail } from "../internal/node-fs.ts";
import { systemCall } from "./errno.ts";
import { type Signal, signalCode } from "./signal.ts";

/** The members of Node's `process` that not every platform has. */
type UnixProcess = Partial<Record<"getuid" | "geteuid" | "getgid" | "getegid", () => number>> & {
  getgroups?(): number[];
  umask(mask: number): number;
  kill(pid: number, signal: string | number): void;
};

export function unixProcess(): UnixProcess | undefined {
  return host().process as UnixProcess | undefined;
}

export function Getpid(): number {
  return host().process?.pid ?? -1;
}

export function Getppid(): number {
  return host().process?.ppid ?? -1;
}

export function Getuid(): number {
  return unixProcess()?.getuid?.() ?? -1;
}

export function Geteuid(): number {
  return unixProcess()?.geteuid?.() ?? -1;
}

export function Getgid(): number {
  return unixProcess()?.getgid?.() ?? -1;
}

export function Getegid(): number {
  return unixProcess()?.getegid?.() ?? -1;
}

export function Getpagesize(): number {
  return 4096;
}

export function Getenv(key: string): [value: string, found: boolean] {
  const value = key.includes("\0") ? undefined : host().env[key];
  return typeof value === "string" ? [value, true] : ["", false];
}

export function Exit(code: number): void {
  // A library must not end its host, so the call from TypeScript fails instead.
  if (!host().ownsProcess || exitGuard.catches?.()) $.fatal(`exit status ${code}`);
  host().exit($.low32(code) & 0xff);
}

export function Kill(pid: number, sig: Signal): $.error {
  return systemCall(() => (unixProcess() ?? fail("ENOSYS")).kill(pid, signalCode(sig) ?? sig))[1];
}
