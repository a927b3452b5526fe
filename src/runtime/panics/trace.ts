/** One call on the stack: in Go's terms where a source map says so, and otherwise in JavaScript's. */
export interface Frame {
  readonly functionName: string;
  readonly file: string;
  readonly line: number;
}

type Locate = (file: string, line: number, column: number) => Frame | undefined;

/** Frames of the runtime and of the host mean nothing to a Go programmer. */
const hiddenFile = /^node:|[\\/]runtime[\\/](\w+[\\/][\w-]+|bind|pointers|print|program)\.[jt]s$/;

/** The frames of an error's stack, innermost first. */
export function framesOf(stack: string | undefined): Frame[] {
  const locate = (globalThis as Record<symbol, Locate | undefined>)[Symbol.for("go2ts.locate")];
  const frames: Frame[] = [];
  const located: Frame[] = [];
  for (const text of stack?.split("\n") ?? []) {
    const match = /^(?:\s+at (?:async )?(?:(.*?) \()?|([^\s@]*)@)(.+?):(\d+):(\d+)\)?$/.exec(text);
    if (!match) continue;
    const [, name, otherName, file, line, column] = match;
    const frame = locate?.(file, Number(line), Number(column));
    if (frame) located.push(frame);
    else if (!hiddenFile.test(file))
      frames.push({ functionName: name ?? otherName ?? "func", file, line: Number(line) });
  }
  return located.length > 0 ? located : frames;
}

export function formatTrace(frames: readonly Frame[]): string {
  const calls = frames.map(({ functionName, file, line }) => `${functionName}(...)\n\t${file}:${line}\n`);
  return `goroutine 1 [running]:\n${calls.join("")}`;
}
