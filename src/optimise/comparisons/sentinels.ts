// `err == io.EOF` compares with `===`.
//
// Safe because the variable is never changed, and its value comes from the library, whose directive says that it is a
// pointer that is never nil. An interface holds such a pointer as it is, and equals only itself.
import type { Facts } from "../../analyse/facts.ts";
import type { Expr } from "../../ir/expressions.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import type { Variable } from "../../ir/program.ts";
import { staticCallee } from "../../ir/queries.ts";
import { declarationsOf, inspect } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";

export function compareSentinels({ tree, usage }: Facts): Step {
  const sentinels = new Set<Variable>();
  for (const declaration of declarationsOf(tree)) {
    const stmt = declaration.kind === "var" ? declaration.routine.body.at(-1) : undefined;
    const [variable, value] = stmt?.kind === "declare" ? [stmt.variables[0], stmt.values[0]] : [];
    const isMade = value?.kind === "call" && directive(staticCallee(value.callee), "sentinel");
    if (variable && isMade && !usage.isShared(variable)) sentinels.add(variable);
  }
  const isSentinel = (side: Expr): boolean =>
    side.kind === "variable" &&
    (sentinels.has(side.variable) || !!directive(side.variable.object, "sentinel"));
  return eachRoutine(({ body }) => {
    inspect(body, (node) => {
      const compares = node.kind === "binary" && (node.operator === "==" || node.operator === "!=");
      if (compares && (isSentinel(node.left) || isSentinel(node.right))) node.identity = true;
    });
  });
}
