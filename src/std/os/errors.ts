import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import {
  ErrExist,
  ErrNotExist,
  ErrPermission,
  isTimeout,
  PathError,
  pathError,
  prefixed,
  wrapperMethods,
} from "../io/fs/errors.ts";
import { Errno, Errno$type, systemCall } from "../syscall/errno.ts";

class DeadlineExceededError extends $.Struct {
  static $type: $.Type<DeadlineExceededError> = /* @__PURE__ */ $.struct(
    "internal/poll.DeadlineExceededError",
    DeadlineExceededError,
    () => ({
      fields: {},
      pointerMethods: {
        Error: $.funcOf([], [$.string]),
        Timeout: $.funcOf([], [$.bool]),
        Temporary: $.funcOf([], [$.bool]),
      },
    }),
  );

  Error(): string {
    return "i/o timeout";
  }

  Timeout(): boolean {
    return true;
  }

  Temporary(): boolean {
    return true;
  }
}

export const ErrDeadlineExceeded: $.error = /* @__PURE__ */ new DeadlineExceededError();
export const ErrNoDeadline: $.error = /* @__PURE__ */ New("file type does not support deadline");
export const ErrNoHandle: $.error = /* @__PURE__ */ New("os: process handle unavailable");
export const ErrProcessDone: $.error = /* @__PURE__ */ New("os: process already finished");

export class LinkError extends $.Struct {
  static $type: $.Type<LinkError> = /* @__PURE__ */ $.struct("os.LinkError", LinkError, () => ({
    fields: { Op: $.string, Old: $.string, New: $.string, Err: $.error },
    pointerMethods: wrapperMethods(),
  }));

  Op = "";
  Old = "";
  New = "";
  Err: $.error = null;

  constructor(init: Partial<LinkError> = {}) {
    super();
    Object.assign(this, init);
  }

  Error(): string {
    return prefixed(`${this.Op} ${this.Old} ${this.New}`, this.Err);
  }

  Unwrap(): $.error {
    return this.Err;
  }
}

export class SyscallError extends $.Struct {
  static $type: $.Type<SyscallError> = /* @__PURE__ */ $.struct("os.SyscallError", SyscallError, () => ({
    fields: { Syscall: $.string, Err: $.error },
    pointerMethods: { ...wrapperMethods(), Timeout: $.funcOf([], [$.bool]) },
  }));

  Syscall = "";
  Err: $.error = null;

  constructor(init: Partial<SyscallError> = {}) {
    super();
    Object.assign(this, init);
  }

  Error(): string {
    return prefixed(this.Syscall, this.Err);
  }

  Unwrap(): $.error {
    return this.Err;
  }

  Timeout(): boolean {
    return isTimeout(this.Err);
  }
}

export function NewSyscallError(syscall: string, err: $.error): $.error {
  return err && new SyscallError({ Syscall: syscall, Err: err });
}

/** Looks through one of this package's wrappers, and no others. */
export function cause(err: $.error): $.error {
  return err instanceof PathError || err instanceof LinkError || err instanceof SyscallError ? err.Err : err;
}

function means(err: $.error, target: $.error): boolean {
  return err === target || (Errno$type.is(err) && Errno.Is(Errno$type.unbox(err), target));
}

export function IsExist(err: $.error): boolean {
  return means(cause(err), ErrExist);
}

export function IsNotExist(err: $.error): boolean {
  return means(cause(err), ErrNotExist);
}

export function IsPermission(err: $.error): boolean {
  return means(cause(err), ErrPermission);
}

export function IsTimeout(err: $.error): boolean {
  return isTimeout(cause(err));
}

/** Runs calls into Node, and reports their failure as that of an operation on a path. */
export function attempt<T>(op: string, path: string, call: () => T): [T | null, $.error] {
  const [result, err] = systemCall(call);
  return [result, err && pathError(op, path, err)];
}
