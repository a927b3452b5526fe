// Following a nil pointer panics. JavaScript fails by itself where it reads a member of null or calls it, so only the
// other places need a check.
import type { Expr } from "../ir/expressions.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import { inspect } from "../ir/walk.ts";

export function settleNilChecks(): Step {
  const settle = (assertion: Expr, failsByItself: boolean): void => {
    if (assertion.kind !== "nonNull" || !assertion.enforced) return;
    const { operand } = assertion;
    if (failsByItself || operand.nonNil || (operand.kind === "variable" && operand.checked))
      assertion.enforced = false;
  };
  return eachRoutine(({ body }) => {
    inspect(body, (node) => {
      if (node.kind === "member") settle(node.operand, true);
      else if (node.kind === "invoke") settle(node.callee, true);
      else if (node.kind === "nonNull") settle(node, false);
    });
  });
}
