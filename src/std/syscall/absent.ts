// Calls that no JavaScript host offers. They fail with ENOSYS, as in Go for js/wasm.
import type * as $ from "../../runtime/index.ts";
import { ENOSYS } from "./constants.ts";
import { type Errno, errno } from "./errno.ts";
import type { Sockaddr } from "./records.ts";

function failure(..._args: unknown[]): $.error {
  return errno("ENOSYS");
}

function noNumber(..._args: unknown[]): [number, $.error] {
  return [0, failure()];
}

function noPeer(..._args: unknown[]): [number, Sockaddr, $.error] {
  return [0, null, failure()];
}

function noTrap(..._args: number[]): [r1: number, r2: number, err: Errno] {
  return [0, 0, ENOSYS];
}

export function Recvmsg(..._args: unknown[]): [number, number, number, Sockaddr, $.error] {
  return [0, 0, 0, null, failure()];
}

export function StartProcess(..._args: unknown[]): [pid: number, handle: number, err: $.error] {
  return [0, 0, failure()];
}

export {
  failure as Bind,
  failure as Connect,
  failure as Dup2,
  failure as Listen,
  failure as Pipe,
  failure as Sendto,
  failure as SetNonblock,
  failure as SetReadDeadline,
  failure as SetsockoptInt,
  failure as SetWriteDeadline,
  failure as Shutdown,
  failure as StopIO,
  noNumber as Dup,
  noNumber as GetsockoptInt,
  noNumber as Sendfile,
  noNumber as SendmsgN,
  noNumber as Socket,
  noNumber as Wait4,
  noPeer as Accept,
  noPeer as Recvfrom,
  noTrap as RawSyscall,
  noTrap as RawSyscall6,
  noTrap as Syscall,
  noTrap as Syscall6,
};
