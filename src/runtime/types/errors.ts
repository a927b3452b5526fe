// The Go types of run-time errors.
import { PanicNilError } from "../panics/panic.ts";
import { TypeAssertionError } from "./assertion.ts";
import { funcOf, unique } from "./composite.ts";
import { named, struct } from "./named.ts";
import type { Members } from "./shape.ts";
import { string } from "./basic.ts";
import type { Type } from "./type.ts";

function errorMethods(): Members {
  return { Error: funcOf([], [string]), RuntimeError: funcOf([], []) };
}

export function faultType(name: string): Type {
  const holder = { Error: (text: string) => text, RuntimeError() {} };
  return unique(name, () => named(name, () => ({ underlying: string, methods: errorMethods(), holder })));
}

export function panicNilErrorType(): Type<PanicNilError> {
  const name = "runtime.PanicNilError";
  return unique(name, () =>
    struct(name, PanicNilError, () => ({ layout: { size: 0 }, pointerMethods: errorMethods() })),
  );
}

export function typeAssertionErrorType(): Type<TypeAssertionError> {
  const name = "runtime.TypeAssertionError";
  return unique(name, () =>
    struct(name, TypeAssertionError, () => ({ fields: { text: string }, pointerMethods: errorMethods() })),
  );
}
