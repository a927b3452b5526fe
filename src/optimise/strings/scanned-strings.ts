// Each byte index looks its string up, which is most of the time of a loop over one. Such a loop looks it up once instead.
//
// Safe because the variable is not shared, and the loop neither declares nor assigns it.
import { Facts } from "../../analyse/facts.ts";
import type { Expr } from "../../ir/expressions.ts";
import { builtin, declare, temporary, use } from "../../ir/make.ts";
import { eachRoutine, forSourceWith, type Step } from "../../ir/pass.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import type { Stmt } from "../../ir/statements.ts";
import { isString } from "../../ir/types.ts";
import { declaredBy, targetsOf, type Usage } from "../../ir/usage.ts";
import { contains, inspect, mapBodies, type Node, rewriteBody } from "../../ir/walk.ts";

/** For each string, the variable that holds its bytes. */
type Views = Map<Variable, Variable>;

export function scanStringsOnce({ usage }: Facts): Step {
  return forSourceWith(
    ["index"],
    eachRoutine((routine) => {
      if (contains(routine.body, (node) => stringOf(node, "index") !== undefined)) hoistViews(routine, usage);
    }),
  );
}

/** The variable whose bytes a node indexes or counts. */
function stringOf(node: Node, how: "len" | "index"): Variable | undefined {
  const measured = node.kind === "builtin" && node.name === "len" ? node.args[0] : undefined;
  const text = how === "len" ? measured : node.kind === "index" ? node.operand : undefined;
  return text?.kind === "variable" && isString(text.type) && !text.variable.holds ? text.variable : undefined;
}

function hoistViews(routine: Routine, usage: Usage): void {
  // A look-up may read the whole string, so one that the routine does not measure is left to its first index.
  const canView = (text: Variable): boolean =>
    text.role !== "package" &&
    !usage.isShared(text) &&
    contains(routine.body, (node) => stringOf(node, "len") === text);

  const hoistIn = (body: Stmt[], outer: Views): Stmt[] => {
    const lasting = new Map(outer);
    return body.flatMap((stmt) => {
      const views: Views = new Map();
      const declarations: Stmt[] = [];
      for (const text of scannedBy(stmt).filter(canView)) {
        const view = lasting.get(text) ?? temporary(`${text.name}Bytes`, text.type, stmt.pos);
        views.set(text, view);
        if (lasting.has(text)) continue;
        view.holds = "bytes";
        declarations.push({ ...declare(view, builtin("bytesOf", [use(text)], text.type)), pos: stmt.pos });
        if (!usage.of(text).assigned) lasting.set(text, view);
      }
      if (views.size > 0) rewriteBody([stmt], { expr: (expr) => throughView(expr, views) });
      mapBodies(stmt, (inner) => hoistIn(inner, lasting));
      return [...declarations, stmt];
    });
  };
  routine.body = hoistIn(routine.body, new Map());
}

/** The strings that a loop indexes, and neither declares nor assigns. */
function scannedBy(loop: Stmt): Variable[] {
  if (loop.kind !== "for" && loop.kind !== "forOf") return [];
  const indexed = new Set<Variable>();
  const changing = new Set<Variable>();
  inspect(loop, (node) => {
    const text = stringOf(node, "index");
    if (text) indexed.add(text);
    for (const variable of declaredBy(node)) changing.add(variable);
    for (const place of targetsOf(node)) if (place.kind === "variable") changing.add(place.variable);
  });
  return [...indexed].filter((text) => !changing.has(text));
}

function throughView(expr: Expr, views: Views): undefined {
  const view = views.get((stringOf(expr, "index") ?? stringOf(expr, "len"))!);
  if (view && expr.kind === "index") expr.operand = use(view, expr.operand.pos);
  else if (view && expr.kind === "builtin") expr.args = [use(view, expr.pos)];
}
