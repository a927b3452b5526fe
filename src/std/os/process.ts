import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { SysProcAttr } from "../syscall/attributes.ts";
import { ESRCH, SIGINT, SIGKILL } from "../syscall/constants.ts";
import { errno, isErrno } from "../syscall/errno.ts";
import { Kill as sendSignal } from "../syscall/process.ts";
import * as syscall from "../syscall/signal.ts";
import { type Child, launch } from "./child.ts";
import { Environ } from "./environment.ts";
import { ErrNoHandle, ErrProcessDone, NewSyscallError } from "./errors.ts";
import { File } from "./file.ts";
import { ProcessState } from "./process-state.ts";

export interface Signal {
  String(): string;
  Signal(): void;
}

export const Signal$type: $.Type<Signal | null> = /* @__PURE__ */ $.named("os.Signal", () => ({
  underlying: $.interfaceOf({ String: $.funcOf([], [$.string]), Signal: $.funcOf([], []) }),
}));

export const Interrupt: Signal = /* @__PURE__ */ syscall.Signal$type.box<Signal>(SIGINT);
export const Kill: Signal = /* @__PURE__ */ syscall.Signal$type.box<Signal>(SIGKILL);

export class ProcAttr extends $.Struct {
  static $type: $.Type<ProcAttr> = /* @__PURE__ */ $.struct("os.ProcAttr", ProcAttr, () => ({
    fields: { Dir: $.string, Env: $.string.slice, Files: File.$type.ptr.slice, Sys: SysProcAttr.$type.ptr },
  }));

  Dir = "";
  Env: $.Slice<string> = $.nilSlice;
  Files: $.Slice<File | null> = $.nilSlice;
  Sys: SysProcAttr | null = null;

  constructor(init: Partial<ProcAttr> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class Process extends $.Struct {
  static $type: $.Type<Process> = /* @__PURE__ */ $.struct("os.Process", Process, () => ({
    layout: { size: 16 },
    fields: { Pid: $.int },
    pointerMethods: {
      Kill: $.funcOf([], [$.error]),
      Release: $.funcOf([], [$.error]),
      Signal: $.funcOf([Signal$type], [$.error]),
      Wait: $.funcOf([], [ProcessState.$type.ptr, $.error]),
      WithHandle: $.funcOf([$.funcOf([$.uintptr], [])], [$.error]),
    },
  }));

  Pid: number;
  /** Null unless this program started it. */
  child: Child | null;

  constructor(init: Partial<Process> = {}) {
    super();
    this.Pid = init.Pid ?? 0;
    this.child = init.child ?? null;
  }

  Kill(): $.error {
    return this.Signal(Kill);
  }

  Release(): $.error {
    this.Pid = -1;
    return null;
  }

  Signal(sig: Signal | null): $.error {
    // The system reads these numbers as whole groups of processes.
    if (this.Pid <= 0)
      return New(this.Pid === 0 ? "os: process not initialized" : "os: process already released");
    if (this.child?.status !== undefined) return ErrProcessDone;
    if (!syscall.Signal$type.is(sig)) return New("os: unsupported signal type");
    const err = sendSignal(this.Pid, syscall.Signal$type.unbox(sig));
    return isErrno(err, ESRCH) ? ErrProcessDone : err;
  }

  WithHandle(_f: ((handle: number) => unknown) | null): $.error {
    return ErrNoHandle;
  }

  Wait(): [state: ProcessState | null, err: $.error] {
    if (this.child === null) return [null, NewSyscallError("waitid", errno("ECHILD"))];
    return $.after(this.child.exit(), (status): [ProcessState, $.error] => [
      new ProcessState({ pid: this.Pid, status }),
      null,
    ]);
  }
}

export function FindProcess(pid: number): [process: Process, err: $.error] {
  return [new Process({ Pid: pid }), null];
}

export function StartProcess(
  name: string,
  argv: $.Slice<string>,
  attr: ProcAttr | null,
): [process: Process | null, err: $.error] {
  const { Dir, Env, Files } = attr!;
  const [input = null, ...outputs] = Files;
  const [child, err] = launch({
    path: name,
    args: [...argv],
    dir: Dir,
    env: [...(Env.isNil ? Environ() : Env)],
    input,
    outputs,
  });
  return [child && new Process({ Pid: child.pid, child }), err];
}
