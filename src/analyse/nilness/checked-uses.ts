// Finds the uses of variables that control flow shows not to be nil.
import type { Expr } from "../../ir/expressions.ts";
import { type Facts, walkFlow } from "../../ir/flow.ts";
import { use } from "../../ir/make.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { targetsOf, type Usage } from "../../ir/usage.ts";
import { inspect, type Node } from "../../ir/walk.ts";

export function findCheckedUses(
  routine: Routine,
  usage: Usage,
  panicsOnNil: (callee: Expr) => boolean,
  checked: Set<Expr>,
): void {
  const learn = (expr: Expr, facts: Facts<Variable, true>): void => {
    if (expr.kind === "variable" && !usage.isShared(expr.variable)) facts.set(expr.variable, true);
  };
  const unlearn = (node: Node, facts: Facts<Variable, true>): void => {
    for (const target of targetsOf(node)) if (target.kind === "variable") facts.delete(target.variable);
  };
  walkFlow<Variable, true>(routine.body, {
    visit(node, facts) {
      if (node.kind === "variable" && facts.has(node.variable)) checked.add(node);
      else if (node.kind === "deref") learn(node.operand, facts);
      else if (node.kind === "call" && node.callee.kind === "method" && panicsOnNil(node.callee)) {
        learn(node.callee.receiver, facts);
      } else if (node.kind === "declare") {
        const [[variable], [value]] = [node.variables, node.values];
        if (variable?.fixes && checked.has(value)) learn(use(variable), facts);
      } else if (node.kind === "assign") {
        unlearn(node, facts);
        node.targets.forEach(
          (target, index) => node.values[index]?.kind === "address" && learn(target, facts),
        );
      }
    },
    assume(condition, holds, facts) {
      if (condition.kind !== "binary" || condition.right.kind !== "zero") return;
      if (condition.operator === (holds ? "!=" : "==")) learn(condition.left, facts);
    },
    forget: (code, facts) => inspect(code, (node) => unlearn(node, facts)),
    lasts: (variable) => !usage.of(variable).assigned,
  });
}
