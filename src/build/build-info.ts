// A bundled function that describes the build gives way to its twin, which is handed the description.
import type { Func } from "../check/objects.ts";
import type { Expr } from "../ir/expressions.ts";
import { closure, returning, routine as makeRoutine, text } from "../ir/make.ts";
import type { Routine } from "../ir/program.ts";
import { traceName } from "../ir/trace-names.ts";
import { resultTypes, tupleOf } from "../ir/types.ts";
import { rewrite, withClosures } from "../ir/walk.ts";
import { directive } from "../library/directives.ts";
import type { Program } from "../load/program.ts";

export function recordBuildInfo(routine: Routine, program: Program): void {
  const described = (expr: Expr): Expr | undefined => {
    if (expr.kind !== "function") return undefined;
    const { object, pos } = expr;
    const [name] = directive(object, "describes") ?? [];
    if (!name) return undefined;
    const twin = object.pkg!.members.get(name) as Func;
    const callee: Expr = { ...expr, object: twin, type: twin.type };
    const call: Expr = {
      kind: "call",
      callee,
      args: [text(program.describeBuild(), pos)],
      type: tupleOf(resultTypes(twin.type)),
      pos,
    };
    return closure(makeRoutine(traceName(object), object.type, [], [returning([call], pos)], pos));
  };
  for (const inner of withClosures(routine)) rewrite(inner, { expr: described });
}
