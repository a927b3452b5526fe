import { nilDereference, Panic, RuntimeFault } from "./panic.ts";

/** V8 adds "or its return value is not iterable" where the results of the nil call were to be taken apart. */
const NIL_USE = /\bnull\b|is not a function/;

/** A JavaScript exception, as `recover` gives it to Go. */
class JavaScriptError {
  declare readonly thrown: unknown;

  constructor(thrown: unknown) {
    this.thrown = thrown;
  }

  Error(): string {
    return String(this.thrown);
  }
}

export function isStackOverflow(thrown: unknown): boolean {
  return (
    thrown instanceof Error && /^(Maximum call stack size exceeded|too much recursion)/.test(thrown.message)
  );
}

/**
 * The panic that an exception stands for. It is undefined where Go would not have panicked: the engine ran
 * out of something, or the emitted code is at fault, and neither may be recovered as if it were Go's doing.
 */
export function asPanic(thrown: unknown): Panic | undefined {
  if (thrown instanceof Panic) return thrown;
  let value: unknown;
  if (thrown instanceof TypeError && NIL_USE.test(thrown.message)) {
    value = new RuntimeFault(`runtime error: ${nilDereference}`, "runtime.errorString");
  } else if (thrown instanceof RangeError && /division by zero/i.test(thrown.message)) {
    value = new RuntimeFault("runtime error: integer divide by zero", "runtime.errorString");
  } else if (isEngineError(thrown)) {
    return undefined;
  } else {
    value = new JavaScriptError(thrown);
  }
  const stack = thrown instanceof Error ? thrown.stack : undefined;
  return Object.assign(Object.create(Panic.prototype) as Panic, { value, stack, cause: thrown });
}

function isEngineError(thrown: unknown): boolean {
  return (
    thrown instanceof TypeError ||
    thrown instanceof RangeError ||
    thrown instanceof ReferenceError ||
    isStackOverflow(thrown)
  );
}
