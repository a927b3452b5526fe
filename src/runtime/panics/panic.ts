/** A run-time error. It gets its Go type on demand, so that a bounds check costs a bundle no descriptors. */
export class RuntimeFault {
  declare readonly $value: string;
  declare readonly $typeName: string;

  constructor(text: string, typeName: string) {
    this.$value = text;
    this.$typeName = typeName;
  }

  Error(): string {
    return this.$value;
  }

  RuntimeError(): void {}
}

export class PanicNilError {
  get $typeName(): string {
    return "*runtime.PanicNilError";
  }

  Error(): string {
    return "panic called with nil argument";
  }

  RuntimeError(): void {}
}

/** What a Go panic throws. */
export class Panic extends Error {
  declare readonly value: unknown;
  /** The panic that was under way when this one began. */
  declare previous?: Panic;
  declare recovered?: boolean;

  constructor(value: unknown) {
    super();
    this.value = value;
  }

  override get name(): string {
    return "Panic";
  }

  // Lazy, because Go calls a value's Error method only when nothing recovers it.
  override get message(): string {
    const value = this.value as { Error?(): string; String?(): string; $value?: unknown } | undefined;
    return `${value?.Error?.() ?? value?.String?.() ?? value?.$value ?? value}`;
  }
}

let makePanic = (value: unknown): Panic => new Panic(value);

/** Capturing the stack is most of a panic's cost, so a burst of recovered panics goes without. */
export function suspendTraces(until: number): void {
  makePanic = (value) =>
    until < Date.now() ? new Panic(value) : Object.assign(Object.create(Panic.prototype) as Panic, { value });
}

let allowsNil = false;

/** For GODEBUG=panicnil=1. */
export function allowNilPanics(): void {
  allowsNil = true;
}

export function panic(value: unknown): Panic {
  return makePanic(value ?? (allowsNil ? null : new PanicNilError()));
}

export function runtimeError(text: string, typeName = "runtime.errorString"): Panic {
  return makePanic(new RuntimeFault(`runtime error: ${text}`, typeName));
}

/** A run-time error that Go reports without its usual prefix. */
export function plainError(text: string, typeName = "runtime.plainError"): Panic {
  return makePanic(new RuntimeFault(text, typeName));
}

export const nilDereference = "invalid memory address or nil pointer dereference";

export function notNil<T>(pointer: T | null): T {
  if (pointer === null) throw runtimeError(nilDereference);
  return pointer;
}

/** Only for TypeScript: a nil pointer still panics where it is used. */
export function assumeNotNil(_pointer: unknown): asserts _pointer {}

export function toError(err: { Error(): string }): Error;
export function toError(err: { Error(): string } | null): Error | null;
export function toError(err: { Error(): string } | null): Error | null {
  return err && new Error(err.Error(), { cause: err });
}

/** `throw`, where JavaScript allows only an expression. */
export function raise(thrown: unknown): never {
  throw thrown;
}
