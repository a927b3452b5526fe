// The statement in the header of an `if` or a `switch` moves before it, in a block only where names would clash.
import { identical } from "../check/identical.ts";
import { errorType } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Headed } from "../ir/go/statements.ts";
import { use } from "../ir/make.ts";
import { forSourceWith, type Step } from "../ir/pass.ts";
import type { Variable } from "../ir/program.ts";
import type { Declare, Stmt } from "../ir/statements.ts";
import { UNTYPED } from "../ir/types.ts";
import { declaredBy, type Usage } from "../ir/usage.ts";
import { inspect, inspectDeep, rewrite, routinesIn } from "../ir/walk.ts";
import type { Desugaring } from "./context.ts";

export function lowerHeaders({ usage }: Desugaring): Step {
  return forSourceWith(["headed"], (declaration) => {
    // Opening a header changes nothing that is asked about.
    let locals: Usage | undefined;
    const isPrivate = (variable: Variable): boolean => {
      const { captured, addressed } = (locals ??= usage.within(declaration)).of(variable);
      return !captured && !addressed;
    };
    const body = (stmts: Stmt[]): Stmt[] => (stmts.some(isHeaded) ? openHeaders(stmts, isPrivate) : stmts);
    for (const routine of routinesIn(declaration)) rewrite(routine, { body });
  });
}

function isHeaded(stmt: Stmt): stmt is Headed {
  return stmt.kind === "headed";
}

/** By name, the variables that the list declares at its own level, and those that it uses from outside. */
function visibleIn(body: Stmt[]): Map<string, Variable[]> {
  const inner = new Set<Variable | undefined>();
  const visible = new Set(
    body
      .flatMap((stmt) => (isHeaded(stmt) ? stmt.init : stmt))
      .filter(({ kind }) => kind === "declare")
      .flatMap(declaredBy),
  );
  inspectDeep(body, (node) => {
    for (const variable of node.kind === "closure" ? node.routine.params : declaredBy(node))
      inner.add(variable);
    if (node.kind === "variable" && !inner.has(node.variable)) visible.add(node.variable);
  });
  const byName = new Map<string, Variable[]>();
  for (const variable of visible) {
    if (!byName.has(variable.name)) byName.set(variable.name, []);
    byName.get(variable.name)!.push(variable);
  }
  return byName;
}

function openHeaders(body: Stmt[], isPrivate: (variable: Variable) => boolean): Stmt[] {
  const visible = visibleIn(body);
  const alone = new Set(
    body.filter(isHeaded).flatMap(({ init }) => {
      const declared = init.flatMap(declaredBy);
      return init.length === 1 && declared.length === 1 ? declared : [];
    }),
  );
  // As in a run of `if err := f(); err != nil`, where each variable is dead before the next is born.
  const shared = new Map<Variable, Variable>();
  // A `goto` may pass the first.
  for (const group of body.some(({ kind }) => kind === "label") ? [] : visible.values()) {
    const [{ type }] = group;
    const canShare = (variable: Variable): boolean =>
      alone.has(variable) && identical(variable.type, type) && isPrivate(variable);
    if (group.length > 1 && (type.kind === "basic" || type === errorType) && group.every(canShare))
      for (const variable of group) shared.set(variable, group[0]);
  }
  return body.flatMap((stmt) => {
    if (!isHeaded(stmt)) return [stmt];
    const declared = stmt.init.flatMap(declaredBy);
    const first = shared.get(declared[0]);
    if (first && first !== declared[0]) return reusing(first, declared[0], stmt);
    const opened = [...stmt.init, ...stmt.body];
    const clashes = !first && declared.some(({ name }) => visible.get(name)!.length > 1);
    return clashes && body.length > 1 ? [{ kind: "block", body: opened, pos: stmt.pos }] : opened;
  });
}

function reusing(earlier: Variable, own: Variable, { init, body }: Headed): Stmt[] {
  const { variables, values, pos } = init[0] as Declare;
  inspect(body, (node) => {
    if (node.kind === "variable" && node.variable === own) node.variable = earlier;
  });
  const targets = variables.map((variable): Expr =>
    variable ? use(earlier, pos) : { kind: "blank", type: UNTYPED, pos },
  );
  return [{ kind: "assign", targets, values, pos }, ...body];
}
