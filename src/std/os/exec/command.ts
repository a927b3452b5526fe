import * as $ from "../../../runtime/index.ts";
import type { Context } from "../../context/index.ts";
import { New } from "../../errors/index.ts";
import * as io from "../../io/index.ts";
import { Abs } from "../../path/filepath/resolve.ts";
import { SysProcAttr } from "../../syscall/attributes.ts";
import { type Duration, Duration$type } from "../../time/index.ts";
import { launch } from "../child.ts";
import { Environ } from "../environment.ts";
import { File } from "../file.ts";
import { Pipe, WriteEnd } from "../pipe.ts";
import { Process } from "../process.ts";
import { ProcessState } from "../process-state.ts";
import { ExitError } from "./errors.ts";
import { LookPath } from "./look-path.ts";
import { Supervisor } from "./supervisor.ts";

type Captured = [output: $.Slice<number>, err: $.error];

class Collector {
  bytes: $.Slice<number> = $.nilSlice;

  Write(p: $.Slice<number>): [number, $.error] {
    this.bytes = this.bytes.appendAll(p, $.byte);
    return [p.length, null];
  }
}

export class Cmd extends $.Struct {
  static $type: $.Type<Cmd> = /* @__PURE__ */ $.struct("os/exec.Cmd", Cmd, () => ({
    fields: {
      Path: $.string,
      Args: $.string.slice,
      Env: $.string.slice,
      Dir: $.string,
      Stdin: io.Reader$type,
      Stdout: io.Writer$type,
      Stderr: io.Writer$type,
      ExtraFiles: File.$type.ptr.slice,
      SysProcAttr: SysProcAttr.$type.ptr,
      Process: Process.$type.ptr,
      ProcessState: ProcessState.$type.ptr,
      Err: $.error,
      Cancel: $.funcOf([], [$.error]),
      WaitDelay: Duration$type,
    },
    pointerMethods: {
      String: $.funcOf([], [$.string]),
      Environ: $.funcOf([], [$.string.slice]),
      Start: $.funcOf([], [$.error]),
      Wait: $.funcOf([], [$.error]),
      Run: $.funcOf([], [$.error]),
      Output: $.funcOf([], [$.byte.slice, $.error]),
      CombinedOutput: $.funcOf([], [$.byte.slice, $.error]),
      StdinPipe: $.funcOf([], [io.WriteCloser$type, $.error]),
      StdoutPipe: $.funcOf([], [io.ReadCloser$type, $.error]),
      StderrPipe: $.funcOf([], [io.ReadCloser$type, $.error]),
    },
  }));

  Path = "";
  Args: $.Slice<string> = $.nilSlice;
  Env: $.Slice<string> = $.nilSlice;
  Dir = "";
  Stdin: io.Reader | null = null;
  Stdout: io.Writer | null = null;
  Stderr: io.Writer | null = null;
  ExtraFiles: $.Slice<File | null> = $.nilSlice;
  SysProcAttr: SysProcAttr | null = null;
  Process: Process | null = null;
  ProcessState: ProcessState | null = null;
  Err: $.error = null;
  Cancel: (() => $.Awaitable<$.error>) | null = null;
  WaitDelay: Duration = 0n;
  context: Context | null = null;
  private supervisor: Supervisor | undefined;
  private closeOnStart: File[] = [];
  private closeOnExit: File[] = [];

  constructor(init: Partial<Cmd> = {}) {
    super();
    Object.assign(this, init);
  }

  String(): string {
    return (this.Err ? [...this.Args] : [this.Path, ...[...this.Args].slice(1)]).join(" ");
  }

  Environ(): $.Slice<string> {
    const entries = [...(this.Env.isNil ? Environ() : this.Env)];
    if (this.Env.isNil && this.Dir !== "") entries.push(`PWD=${Abs(this.Dir)[0]}`);
    const lastByName = new Map<string, string>();
    for (const entry of entries) {
      const [name] = entry.split("=");
      lastByName.delete(name);
      if (entry !== "") lastByName.set(name, entry);
    }
    return $.slice([...lastByName.values()]);
  }

  Start(): $.error {
    if (this.Process !== null) return New("exec: already started");
    return $.after(this.context?.Err() ?? null, (cancelled) => {
      const err = this.Err ?? cancelled ?? this.launch();
      closeAll(this.closeOnStart);
      if (err !== null) closeAll(this.closeOnExit);
      return err;
    });
  }

  Wait(): $.error {
    if (this.supervisor === undefined) return New("exec: not started");
    if (this.ProcessState !== null) return New("exec: Wait was already called");
    return $.after(this.Process!.Wait(), ([state]) => {
      this.ProcessState = state;
      return $.after($.drive(this.supervisor!.finish()), (err) => {
        closeAll(this.closeOnExit);
        return state!.Success() ? err : new ExitError({ ProcessState: state });
      });
    });
  }

  Run(): $.error {
    return $.after(this.Start(), (err) => err ?? this.Wait());
  }

  Output(): Captured {
    if (this.Stdout !== null) return [$.nilSlice, alreadySet("Stdout")];
    const [output, errors] = [new Collector(), new Collector()];
    this.Stdout = output;
    this.Stderr ??= errors;
    return $.after(this.Run(), (err): Captured => {
      if (err instanceof ExitError) err.Stderr = errors.bytes;
      return [output.bytes, err];
    });
  }

  CombinedOutput(): Captured {
    if (this.Stdout ?? this.Stderr) return [$.nilSlice, alreadySet(this.Stdout ? "Stdout" : "Stderr")];
    const output = new Collector();
    this.Stdout = this.Stderr = output;
    return $.after(this.Run(), (err): Captured => [output.bytes, err]);
  }

  StdinPipe(): [pipe: io.WriteCloser | null, err: $.error] {
    return this.pipe("Stdin");
  }

  StdoutPipe(): [pipe: io.ReadCloser | null, err: $.error] {
    return this.pipe("Stdout");
  }

  StderrPipe(): [pipe: io.ReadCloser | null, err: $.error] {
    return this.pipe("Stderr");
  }

  private pipe(stream: "Stdin" | "Stdout" | "Stderr"): [File | null, $.error] {
    if (this[stream] !== null) return [null, alreadySet(stream)];
    if (this.Process !== null) return [null, New(`exec: ${stream}Pipe after process started`)];
    const [reader, writer] = Pipe();
    const [theirs, ours] = stream === "Stdin" ? [reader, writer] : [writer, reader];
    this.closeOnStart.push((this[stream] = theirs));
    this.closeOnExit.push(ours);
    return [ours, null];
  }

  private launch(): $.error {
    if (this.Path === "") return New("exec: no command");
    if (this.Cancel !== null && this.context === null) {
      return New("exec: command with a non-nil Cancel was not created with CommandContext");
    }
    if (![...this.ExtraFiles].every(canInherit))
      return New("exec: go2ts cannot pass in ExtraFiles the reading end of a pipe, or a file after Seek");
    const [child, err] = launch({
      path: this.Path,
      args: this.Args.length > 0 ? [...this.Args] : [this.Path],
      dir: this.Dir,
      env: [...this.Environ()],
      input: this.Stdin,
      outputs: [this.Stdout, this.Stderr, ...this.ExtraFiles],
    });
    if (child === null) return err;
    this.Process = new Process({ Pid: child.pid, child });
    this.supervisor = new Supervisor(this, child);
    return null;
  }
}

function canInherit(file: File | null): boolean {
  return !file?.stream || file.stream instanceof WriteEnd || file.stream.lendDescriptor() !== undefined;
}

function alreadySet(stream: string): $.error {
  return New(`exec: ${stream} already set`);
}

function closeAll(files: File[]): void {
  for (const file of files.splice(0)) file.Close();
}

export function Command(name: string, ...arg: $.Variadic<string>): Cmd {
  const [found, err] = name === "" || name.includes("/") ? [name, null] : LookPath(name);
  return new Cmd({ Path: found || name, Args: $.slice([name, ...$.variadic(arg)]), Err: err });
}

export function CommandContext(ctx: Context | null, name: string, ...arg: $.Variadic<string>): Cmd {
  if (ctx === null) throw $.panic("nil Context");
  const command = Command(name, ...arg);
  command.context = ctx;
  command.Cancel = () => command.Process!.Kill();
  return command;
}
