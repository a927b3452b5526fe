/** An error that `recover` cannot catch, and that runs no deferred calls. */
export class Fatal extends Error {}

type CrashHandler = ((thrown: unknown) => void) | undefined;

let endProgram: CrashHandler;

/** A program ends on a fatal error. A library has no handler, and leaves its host alone. Gives the old one. */
export function onCrash(handler: CrashHandler): CrashHandler {
  const previous = endProgram;
  endProgram = handler;
  return previous;
}

/** The status of a program whose `main` returns. */
export let exitStatus = 0;

export function setExitStatus(status: number): void {
  exitStatus = status;
}

export function fatal(text: string): never {
  const error = new Fatal(text);
  endProgram?.(error);
  throw error;
}

/** Reports a failure that has no caller to throw to. */
export function crash(thrown: unknown): void {
  if (endProgram) endProgram(thrown);
  else console.error(thrown);
}

/** What `runtime.Goexit` throws. */
export class Goexit extends Error {
  constructor() {
    super("runtime.Goexit called outside a goroutine");
  }
}

/** Guards a call that Go makes without waiting, to a function that TypeScript may have supplied. */
export function immediate<T>(result: T | Promise<T>): T {
  if (result instanceof Promise)
    fatal("a callback returned a promise, but the Go code that called it cannot wait");
  return result;
}
