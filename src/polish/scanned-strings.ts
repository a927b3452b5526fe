// Each byte index looks its string up, which is most of the time of a loop over one. Such a loop looks it up once instead.
import { declaredBy, type Usage } from "../ir/usage.ts";
import type { Expr } from "../ir/expressions.ts";
import * as js from "../ir/js.ts";
import { declare, temporary, use } from "../ir/make.ts";
import type { Routine, Variable } from "../ir/program.ts";
import type { Stmt } from "../ir/statements.ts";
import { UNTYPED } from "../ir/types.ts";
import { contains, inspect, mapBodies, type Node, rewriteBody } from "../ir/walk.ts";
import type { Lowering } from "../lower/context.ts";
import { eachRoutine, forSourceWith, type Step } from "../ir/pass.ts";
import { assignedPlaces } from "../ir/reassignment.ts";

/** For each string, the variable that holds its bytes. */
type Views = Map<Variable, Variable>;

export function lowerScannedStrings({ usage }: Lowering): Step {
  return forSourceWith(
    ["index"],
    eachRoutine((routine) => {
      if (contains(routine.body, (node) => stringOf(node, "byteAt") !== undefined))
        hoistViews(routine, usage);
    }),
  );
}

function stringOf(node: Node, helper: "len" | "byteAt"): Variable | undefined {
  const text = node.kind === "invoke" && js.helperOf(node) === helper ? node.args[0] : undefined;
  return text?.kind === "variable" ? text.variable : undefined;
}

function hoistViews(routine: Routine, usage: Usage): void {
  // A look-up may read the whole string, so one that the routine does not measure is left to its first index.
  const canView = (text: Variable): boolean =>
    text.role !== "package" &&
    !(text.reassigned && usage.of(text).captured) &&
    contains(routine.body, (node) => stringOf(node, "len") === text);

  const hoistIn = (body: Stmt[], outer: Views): Stmt[] => {
    const lasting = new Map(outer);
    return body.flatMap((stmt) => {
      const views: Views = new Map();
      const declarations: Stmt[] = [];
      for (const text of scannedBy(stmt).filter(canView)) {
        const view = lasting.get(text) ?? temporary(`${text.name}Bytes`, UNTYPED, stmt.pos);
        views.set(text, view);
        if (lasting.has(text)) continue;
        view.holds = "inferred";
        declarations.push({ ...declare(view, js.helper("bytesOf", use(text))), pos: stmt.pos });
        if (!text.reassigned) lasting.set(text, view);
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
    const text = stringOf(node, "byteAt");
    if (text) indexed.add(text);
    for (const variable of declaredBy(node)) changing.add(variable);
    for (const place of assignedPlaces(node)) if (place.kind === "variable") changing.add(place.variable);
  });
  return [...indexed].filter((text) => !changing.has(text));
}

function throughView(expr: Expr, views: Views): Expr | undefined {
  const text = stringOf(expr, "byteAt") ?? stringOf(expr, "len");
  const view = text && views.get(text);
  if (!view || expr.kind !== "invoke") return undefined;
  return js.helperOf(expr) === "len"
    ? js.standingFor(expr, js.member(use(view), "length"))
    : { ...expr, callee: js.member(use(view, expr.callee.pos), "at"), args: expr.args.slice(1) };
}
