import * as $ from "../../runtime/index.ts";
import { Signal, WaitStatus, WaitStatus$type } from "../syscall/signal.ts";

export class ProcessState extends $.Struct {
  static $type: $.Type<ProcessState> = /* @__PURE__ */ $.struct("os.ProcessState", ProcessState, () => ({
    fields: { pid: $.int, status: WaitStatus$type },
    pointerMethods: {
      ExitCode: $.funcOf([], [$.int]),
      String: $.funcOf([], [$.string]),
      Exited: $.funcOf([], [$.bool]),
      Success: $.funcOf([], [$.bool]),
      Pid: $.funcOf([], [$.int]),
      Sys: $.funcOf([], [$.any]),
    },
  }));

  pid: number;
  status: WaitStatus;

  constructor(init: Partial<ProcessState> = {}) {
    super();
    this.pid = init.pid ?? 0;
    this.status = init.status ?? 0;
  }

  static ExitCode(p: ProcessState | null): number {
    return p?.ExitCode() ?? -1;
  }

  static String(p: ProcessState | null): string {
    return p?.String() ?? "<nil>";
  }

  ExitCode(): number {
    return WaitStatus.ExitStatus(this.status);
  }

  String(): string {
    return this.Exited()
      ? `exit status ${this.ExitCode()}`
      : `signal: ${Signal.String(WaitStatus.Signal(this.status))}`;
  }

  Exited(): boolean {
    return WaitStatus.Exited(this.status);
  }

  Success(): boolean {
    return this.ExitCode() === 0;
  }

  Pid(): number {
    return this.pid;
  }

  Sys(): unknown {
    return WaitStatus$type.box(this.status);
  }
}
