import { current } from "../tasks/goroutine.ts";
import { panicInProgress } from "./defer.ts";

/** One call on the stack: in Go's terms where a source map says so, and otherwise in JavaScript's. */
export interface Frame {
  readonly functionName: string;
  readonly file: string;
  readonly line: number;
}

type Locate = (
  file: string,
  line: number,
  column: number,
) => (Omit<Frame, "functionName"> & Partial<Frame> & { frames?: string[] }) | undefined;

/** Frames of the runtime and of the host mean nothing to a Go programmer. */
const hiddenFile =
  /^node:|[\\/](go2ts[\\/]std|dist[\\/]library)[\\/]|[\\/]runtime[\\/](generic|maps|numbers|panics|slices|strings|tasks|types|bind|pointers|program)[\\/.]/;

let goRoot: string | undefined;

/** A frame of Go's own library that is not on the engine's stack. Its line is made up, and so is its file unless given. */
export function libraryFrame(
  functionName: string,
  file = functionName.replace(/(\w+)\..*/, "$1/$1.go"),
): Frame {
  goRoot ??=
    (globalThis as Record<symbol, (() => string | undefined) | undefined>)[Symbol.for("go2ts.goroot")]?.() ??
    "go";
  return { functionName, file: `${goRoot}/src/${file}`, line: 1 };
}

/** The frames of an error's stack, innermost first. */
export function framesOf(stack: string | undefined): Frame[] {
  const locate = (globalThis as Record<symbol, Locate | undefined>)[Symbol.for("go2ts.locate")];
  const frames: Frame[] = [];
  const located: Frame[] = [];
  for (const text of stack?.split("\n") ?? []) {
    const match = /^(?:\s+at (?:async )?(?:(.*?) \()?|([^\s@]*)@)(.+?):(\d+):(\d+)\)?$/.exec(text);
    if (!match) continue;
    const [, name, otherName, file, line, column] = match;
    // Below `run` there is only the statement that starts the program.
    if (/[\\/]runtime[\\/]program\.[jt]s$/.test(file) && name?.endsWith("run")) break;
    const frame = locate?.(file, Number(line), Number(column));
    if (frame?.functionName === "") continue;
    if (located.length > 0) located.push(...(frame?.frames ?? []).map((name) => libraryFrame(name)));
    if (frame)
      located.push({ file: frame.file, line: frame.line, functionName: frame.functionName ?? "init" });
    else if (!hiddenFile.test(file))
      frames.push({ functionName: name ?? otherName ?? "func", file, line: Number(line) });
  }
  return located.length > 0 ? located : frames;
}

/** Where a function starts. */
export function frameOfFunction(fn: object): Frame {
  const hooks = globalThis as Record<symbol, ((source: string) => Partial<Frame> | undefined) | undefined>;
  const found = hooks[Symbol.for("go2ts.locateFunction")]?.(String(fn));
  const functionName = found?.functionName || (fn as { name: string }).name || "func";
  return { file: "?", line: 0, ...found, functionName };
}

interface TracingError {
  stackTraceLimit?: number;
  captureStackTrace?(target: object, below: unknown): void;
}

/** The stack of the current call to a function, without that function. Tracing costs less with a limit. */
export function stackBelow(callee: unknown, limit?: number): string | undefined {
  const tracing = Error as TracingError;
  if (!tracing.captureStackTrace) return new Error().stack;
  const holder: { stack?: string } = {};
  const usual = tracing.stackTraceLimit;
  tracing.stackTraceLimit = limit ?? usual;
  tracing.captureStackTrace(holder, callee);
  tracing.stackTraceLimit = usual;
  return holder.stack;
}

/** Go runs deferred calls on top of the frames that panicked. Here those are gone, so they are put back. */
export function callersOf(callee: unknown, limit?: number): Frame[] {
  const frames = framesOf(stackBelow(callee, limit));
  const panicked = framesOf(panicInProgress?.stack);
  const shared = frames.findIndex((own) =>
    panicked.some(({ functionName }) => functionName === own.functionName),
  );
  if (shared < 0) return frames;
  return [...frames.slice(0, shared), libraryFrame("runtime.gopanic", "runtime/panic.go"), ...panicked];
}

export function formatTrace(frames: readonly Frame[]): string {
  const calls = frames.map(({ functionName, file, line }) => `${functionName}(...)\n\t${file}:${line}\n`);
  return `goroutine ${current.id} [running]:\n${calls.join("")}`;
}
