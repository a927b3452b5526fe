import type { Problem } from "../syntax/problem.ts";
import { NO_POS } from "../syntax/source.ts";

/** A fault in the user's input that stops loading. */
export class LoadError extends Error {
  readonly problem: Problem;

  constructor(message: string, detail: Partial<Problem> = {}) {
    super(message);
    this.problem = { pos: NO_POS, message, ...detail };
  }
}

/** A fault in go.mod, go.work, go.sum or vendor. It stops the whole load, whichever import brought it out. */
export class BuildListError extends LoadError {}
