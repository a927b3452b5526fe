import * as $ from "../../runtime/index.ts";
import { PanicNilError as Untyped } from "../../runtime/panics/panic.ts";
import { TypeAssertionError as Failed } from "../../runtime/types/assertion.ts";
import { panicNilErrorType, typeAssertionErrorType } from "../../runtime/types/errors.ts";

export interface Error {
  Error(): string;
  RuntimeError(): void;
}

export const Error$type: $.Type<Error | null> = /* @__PURE__ */ $.named("runtime.Error", () => ({
  underlying: $.interfaceOf({ Error: $.funcOf([], [$.string]), RuntimeError: $.funcOf([], []) }),
}));

export type PanicNilError = Untyped;

export type TypeAssertionError = Failed;

// The classes get their descriptors here, so that a program that only panics need not carry one.
export const PanicNilError = /* @__PURE__ */ (() => Object.assign(Untyped, { $type: panicNilErrorType() }))();
export const TypeAssertionError = /* @__PURE__ */ (() =>
  Object.assign(Failed, { $type: typeAssertionErrorType() }))();
