// A variable that a pass declared ahead of time is declared where it gets its first value, if nothing sees it sooner.
import { isTrivia } from "../ir/make.ts";
import type { Variable } from "../ir/program.ts";
import type { Declare, Stmt } from "../ir/statements.ts";
import { inspectDeep, type Node } from "../ir/walk.ts";
import { rewriting, type Step } from "../ir/pass.ts";

/** Named results, and the new variables of a `:=` that also has old ones. */
export function declareAtFirstValues(): Step {
  const results = merging(
    ({ variables: [variable], values: [value] }) =>
      !value || (value.kind === "zero" && variable!.role === "result"),
  );
  const literals = rewriting({
    body: (body) => (body.some(isNilFunction) ? joinRecursiveLiterals(body) : body),
  });
  return (declaration, module) => {
    results(declaration, module);
    literals(declaration, module);
  };
}

function isNilFunction(stmt: Stmt): stmt is Declare {
  const [variable] =
    stmt.kind === "declare" && stmt.variables.length === 1 && stmt.values[0]?.kind === "zero"
      ? stmt.variables
      : [];
  return variable?.role === "local" && variable.type.kind === "signature";
}

/** `var f func()` and then `f = func() { … }` is how Go lets a literal call itself. */
function joinRecursiveLiterals(body: Stmt[]): Stmt[] {
  const joined: Stmt[] = [];
  for (const stmt of body) {
    const at = joined.findLastIndex((earlier) => !isTrivia(earlier));
    const [target, value] =
      stmt.kind === "assign" && stmt.targets.length === 1 ? [stmt.targets[0], stmt.values[0]] : [];
    const earlier = joined[at];
    if (
      value?.kind === "closure" &&
      target?.kind === "variable" &&
      earlier &&
      isNilFunction(earlier) &&
      earlier.variables[0] === target.variable
    ) {
      value.routine.recursive = true;
      const comments = joined.splice(at).filter((between) => between.kind === "comment");
      joined.push(...comments.map((comment) => ({ ...comment, trailing: false })), {
        ...earlier,
        values: [value],
        pos: stmt.pos,
      });
    } else joined.push(stmt);
  }
  return joined;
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
