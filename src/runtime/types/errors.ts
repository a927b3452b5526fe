// The Go types of run-time errors.
import { type Panic, panic, PanicNilError } from "../panics/panic.ts";
import { funcOf, unique } from "./composite.ts";
import { missingMethod } from "./methods.ts";
import { named, struct } from "./named.ts";
import type { Members } from "./shape.ts";
import { string, type Type } from "./type.ts";

function errorMethods(): Members {
  return { Error: funcOf([], [string]), RuntimeError: funcOf([], []) };
}

export function faultType(name: string): Type {
  const holder = { Error: (text: string) => text, RuntimeError() {} };
  return unique(name, () => named(name, () => ({ underlying: string, methods: errorMethods(), holder })));
}

export function panicNilErrorType(): Type<PanicNilError> {
  const name = "runtime.PanicNilError";
  return unique(name, () => struct(name, PanicNilError, () => ({ pointerMethods: errorMethods() })));
}

export class TypeAssertionError {
  text = "";

  static get $type(): Type<TypeAssertionError> {
    const name = "runtime.TypeAssertionError";
    return unique(name, () =>
      struct(name, TypeAssertionError, () => ({ fields: { text: string }, pointerMethods: errorMethods() })),
    );
  }

  Error(): string {
    return `interface conversion: ${this.text}`;
  }

  RuntimeError(): void {}
}

export function failedAssertion(staticName: string, actual: Type | null, wanted: Type): Panic {
  const error = new TypeAssertionError();
  if (wanted.kind !== "interface") {
    error.text = `${staticName} is ${actual ?? "nil"}, not ${wanted}`;
    if (actual?.toString() === wanted.toString()) {
      error.text += ` (types from different ${actual.pkgPath === wanted.pkgPath ? "scopes" : "packages"})`;
    }
  } else if (actual) {
    error.text = `${actual} is not ${wanted}: missing method ${missingMethod(actual, wanted)!.name}`;
  } else {
    error.text = `interface is nil, not ${wanted}`;
  }
  return panic(error);
}
