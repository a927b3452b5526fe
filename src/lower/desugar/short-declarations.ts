// `:=` becomes a declaration of the variables that are new, and an assignment where some are not.
import { declaredBy } from "../../analyse/usage.ts";
import { declare } from "../../ir/make.ts";
import type { Variable } from "../../ir/program.ts";
import type { Define, Stmt } from "../../ir/statements.ts";
import { inspect, inspectDeep } from "../../ir/walk.ts";
import { rewriting, type Step } from "../pass.ts";

export function lowerShortDeclarations(): Step {
  return rewriting({
    stmt: (stmt) => (stmt.kind === "define" ? lowerDefine(stmt) : undefined),
    body: (body) => openHeaders(body),
  });
}

function lowerDefine({ targets, fresh, values, pos }: Define): Stmt[] {
  const variables = targets.map((target) => (target.kind === "variable" ? target.variable : undefined));
  if (variables.every((variable) => !variable || fresh.includes(variable))) {
    return [{ kind: "declare", variables, values, pos }];
  }
  return [...fresh.map((variable) => declare(variable)), { kind: "assign", targets, values, pos }];
}

/** A header's variables join the enclosing block, unless they would lose their names by it. */
function openHeaders(body: Stmt[]): Stmt[] {
  if (!body.some((stmt) => stmt.kind === "headed")) return body;
  const named = new Map<string, Set<Variable>>();
  const note = (variable: Variable): void =>
    void named.set(variable.name, (named.get(variable.name) ?? new Set()).add(variable));
  inspectDeep(body, (node) => {
    if (node.kind === "variable") note(node.variable);
    declaredBy(node).forEach(note);
  });
  return body.flatMap((stmt) => {
    if (stmt.kind !== "headed") return [stmt];
    let clashes = false;
    inspect(stmt.init, (node) => {
      clashes ||= declaredBy(node).some((variable) => named.get(variable.name)!.size > 1);
    });
    const opened = [...stmt.init, ...stmt.body];
    return clashes ? [{ kind: "block", body: opened, pos: stmt.pos }] : opened;
  });
}
