import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/index.ts";

export const ErrClosed: $.error = /* @__PURE__ */ New("file already closed");
export const ErrExist: $.error = /* @__PURE__ */ New("file already exists");
export const ErrInvalid: $.error = /* @__PURE__ */ New("invalid argument");
export const ErrNotExist: $.error = /* @__PURE__ */ New("file does not exist");
export const ErrPermission: $.error = /* @__PURE__ */ New("permission denied");

export class PathError extends $.Struct {
  static $type: $.Type<PathError> = /* @__PURE__ */ $.struct("io/fs.PathError", PathError, () => ({
    fields: { Op: $.string, Path: $.string, Err: $.error },
    pointerMethods: { ...wrapperMethods(), Timeout: $.funcOf([], [$.bool]) },
  }));

  Op: string;
  Path: string;
  Err: $.error;

  constructor(init: Partial<PathError> = {}) {
    super();
    this.Op = init.Op ?? "";
    this.Path = init.Path ?? "";
    this.Err = init.Err ?? null;
  }

  Error(): string {
    return prefixed(`${this.Op} ${this.Path}`, this.Err);
  }

  Unwrap(): $.error {
    return this.Err;
  }

  Timeout(): boolean {
    return isTimeout(this.Err);
  }
}

export function pathError(Op: string, Path: string, Err: $.error): PathError {
  return new PathError({ Op, Path, Err });
}

/** The signatures of an error that wraps another. */
export function wrapperMethods(): Record<string, $.Type> {
  return { Error: $.funcOf([], [$.string]), Unwrap: $.funcOf([], [$.error]) };
}

export function prefixed(prefix: string, err: $.error): string {
  return $.after(err!.Error(), (text) => `${prefix}: ${text}`);
}

export function isTimeout(err: $.error): boolean {
  const hasTimeout = $.interfaceOf({ Timeout: $.funcOf([], [$.bool]) }).is(err);
  return hasTimeout && (err as unknown as { Timeout(): boolean }).Timeout();
}
