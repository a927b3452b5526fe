import type { Pos } from "./source.ts";

/** Something to tell the user, before its position is turned into a file, line and column. */
export interface Problem {
  /** An error unless stated. */
  severity?: "error" | "note";
  pos: Pos;
  /** In Go's words. Continuation lines start with a tab, as Go's `have` and `want` do. */
  message: string;
  /** Other places that explain this one, such as an earlier declaration. */
  related?: { pos: Pos; message: string }[];
  hint?: string;
}
