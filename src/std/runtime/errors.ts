import * as $ from "../../runtime/index.ts";
import { PanicNilError as Untyped } from "../../runtime/panics/panic.ts";
import { panicNilErrorType } from "../../runtime/types/errors.ts";

export { TypeAssertionError } from "../../runtime/types/errors.ts";

export interface Error {
  Error(): string;
  RuntimeError(): void;
}

export const Error$type: $.Type<Error | null> = /* @__PURE__ */ $.named("runtime.Error", () => ({
  underlying: $.interfaceOf({ Error: $.funcOf([], [$.string]), RuntimeError: $.funcOf([], []) }),
}));

export type PanicNilError = Untyped;

// The class gets its descriptor here, so that a program that only panics need not carry one.
export const PanicNilError = /* @__PURE__ */ (() => Object.assign(Untyped, { $type: panicNilErrorType() }))();
