// `:=` becomes a declaration of the variables that are new, and an assignment where some are not.
import type { Define } from "../ir/go/statements.ts";
import { declare } from "../ir/make.ts";
import { forSourceWith, rewriting, type Step } from "../ir/pass.ts";
import type { Stmt } from "../ir/statements.ts";

export function lowerShortDeclarations(): Step {
  return forSourceWith(
    ["define"],
    rewriting({ stmt: (stmt) => (stmt.kind === "define" ? lowerDefine(stmt) : undefined) }),
  );
}

function lowerDefine({ targets, fresh, values, pos }: Define): Stmt[] {
  const variables = targets.map((target) => (target.kind === "variable" ? target.variable : undefined));
  if (variables.every((variable) => !variable || fresh.includes(variable))) {
    return [{ kind: "declare", variables, values, pos }];
  }
  return [...fresh.map((variable) => declare(variable)), { kind: "assign", targets, values, fresh, pos }];
}
