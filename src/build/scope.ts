import type { Info } from "../check/info.ts";
import type { Const, GoObject, Var } from "../check/objects.ts";
import type * as ast from "../syntax/ast.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Notes } from "../ir/expressions.ts";
import type { Variable } from "../ir/program.ts";
import type { Target } from "../ir/statements.ts";
import type { CommentCursor } from "./comments.ts";

/** What building one top-level declaration needs. */
export interface Scope {
  info: Info;
  comments: CommentCursor;
  goVersion: number;
  /** The trace name of the enclosing routine, and how many literals it has had. */
  routine: { name: string; literals: number };
  /** Where a bare `break` or `continue` goes. */
  breakTo?: Target;
  continueTo?: Target;
  /** For each label, the target of `goto` and that of `break` and `continue`. */
  labels: Map<GoObject, { place: Target; statement: Target }>;
  variableFor(object: Var | Const): Variable;
  /** Types move to the top level, so that each has one identity. */
  declareLocalType(spec: ast.TypeSpec, notes: Notes): void;
  /** Reports something that cannot be translated, if the declaration turns out to be reachable. */
  refuse(problem: Problem): void;
}
