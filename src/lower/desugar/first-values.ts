// A variable that a pass declared ahead of time is declared where it gets its first value, if nothing sees it sooner.
import type { Variable } from "../../ir/program.ts";
import type { Declare, Stmt } from "../../ir/statements.ts";
import { inspectDeep, type Node } from "../../ir/walk.ts";
import { rewriting, type Step } from "../pass.ts";

/** Named results, and the new variables of a `:=` that also has old ones. */
export function declareAtFirstValues(): Step {
  return merging(
    ({ variables: [variable], values: [value] }) =>
      !value || (value.kind === "zero" && variable!.role === "result"),
  );
}

/** The new variables again, once each has an assignment to itself. By then a result may be needed after a panic. */
export function declareAtSplitFirstValues(): Step {
  return merging(({ values }) => values.length === 0);
}

function merging(isEarly: (stmt: Declare) => boolean): Step {
  const declaredEarly = (stmt: Stmt): Variable | undefined =>
    stmt.kind === "declare" && stmt.variables.length === 1 && stmt.variables[0] && isEarly(stmt)
      ? stmt.variables[0]
      : undefined;
  return rewriting({ body: (body) => (body.some(declaredEarly) ? merge(body, declaredEarly) : body) });
}

function merge(body: Stmt[], declaredEarly: (stmt: Stmt) => Variable | undefined): Stmt[] {
  const waiting = new Map<Variable | undefined, Stmt>();
  const moved = new Set<Stmt>();
  const forgetSeen = (code: Node | Node[]): void =>
    inspectDeep(code, (node) => {
      if (node.kind === "variable") waiting.delete(node.variable);
      // After a recovered panic the results are returned as they are, and a jump may pass the new place.
      else if (node.kind === "defer" || node.kind === "goto" || node.kind === "label") waiting.clear();
      return waiting.size > 0;
    });
  const merged = body.map((stmt): Stmt => {
    if (stmt.kind === "assign" && !stmt.operator) {
      forgetSeen(stmt.values);
      const variables = stmt.targets.map((target) =>
        target.kind === "variable" ? target.variable : undefined,
      );
      const named = stmt.targets.filter(({ kind }) => kind !== "blank");
      if (
        named.length > 0 &&
        new Set(variables.filter((variable) => waiting.has(variable))).size === named.length
      ) {
        for (const variable of variables) if (variable) moved.add(waiting.get(variable)!);
        forgetSeen(named);
        return { kind: "declare", variables, values: stmt.values, pos: stmt.pos };
      }
    }
    forgetSeen(stmt);
    const variable = declaredEarly(stmt);
    if (variable) waiting.set(variable, stmt);
    return stmt;
  });
  return merged.filter((stmt) => !moved.has(stmt));
}
