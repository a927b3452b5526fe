import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/index.ts";
import { prefixed, wrapperMethods } from "../../io/fs/errors.ts";
import { Quote } from "../../strconv/index.ts";
import { ProcessState } from "../process-state.ts";

export const ErrDot: $.error = /* @__PURE__ */ New(
  "cannot run executable found relative to current directory",
);
export const ErrNotFound: $.error = /* @__PURE__ */ New("executable file not found in $PATH");
export const ErrWaitDelay: $.error = /* @__PURE__ */ New("exec: WaitDelay expired before I/O complete");

/** Go's exec.Error. */
export class LookupError extends $.Struct {
  static $type: $.Type<LookupError> = /* @__PURE__ */ $.struct("os/exec.Error", LookupError, () => ({
    fields: { Name: $.string, Err: $.error },
    pointerMethods: wrapperMethods(),
  }));

  Name = "";
  Err: $.error = null;

  constructor(init: Partial<LookupError> = {}) {
    super();
    Object.assign(this, init);
  }

  Error(): string {
    return prefixed(`exec: ${Quote(this.Name)}`, this.Err);
  }

  Unwrap(): $.error {
    return this.Err;
  }
}

export class ExitError extends $.Struct {
  static $type: $.Type<ExitError> = /* @__PURE__ */ $.struct("os/exec.ExitError", ExitError, () => ({
    fields: { ProcessState: $.member(ProcessState.$type.ptr, { embedded: true }), Stderr: $.byte.slice },
    pointerMethods: { Error: $.funcOf([], [$.string]) },
  }));

  ProcessState: ProcessState | null = null;
  Stderr: $.Slice<number> = $.nilSlice;

  constructor(init: Partial<ExitError> = {}) {
    super();
    Object.assign(this, init);
  }

  Error(): string {
    return this.String();
  }

  String(): string {
    return ProcessState.String(this.ProcessState);
  }

  ExitCode(): number {
    return ProcessState.ExitCode(this.ProcessState);
  }

  Exited(): boolean {
    return this.ProcessState!.Exited();
  }

  Success(): boolean {
    return this.ProcessState!.Success();
  }

  Pid(): number {
    return this.ProcessState!.Pid();
  }

  Sys(): unknown {
    return this.ProcessState!.Sys();
  }
}
