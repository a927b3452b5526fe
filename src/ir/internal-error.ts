import type { Pos } from "../syntax/source.ts";

/** Gives a fault of the compiler's own the position of the innermost Go code that it was working on. */
export function located(error: unknown, pos: Pos): unknown {
  if (error instanceof Error && !(error as { pos?: Pos }).pos) Object.assign(error, { pos });
  return error;
}
