// Method values, and generic functions used as values, become closures.
import { Usage } from "../../analyse/usage.ts";
import { closure, forwarder, sequence } from "../../ir/make.ts";
import type { Tree } from "../../ir/program.ts";
import { calleesIn } from "../../ir/queries.ts";
import type { Stmt } from "../../ir/statements.ts";
import { signatureOf } from "../../ir/types.ts";
import { allRoutines, rewrite, routinesChanged } from "../../ir/walk.ts";
import { fixCallee } from "../spilling.ts";

export function lowerFunctionValues(tree: Tree): void {
  const usage = new Usage(tree);
  for (const routine of allRoutines(tree)) {
    const callees = calleesIn(routine.body);
    rewrite(routine, {
      expr: (expr) => {
        const needsClosure = expr.kind === "method" || (expr.kind === "function" && expr.typeArgs.length > 0);
        if (!needsClosure || callees.has(expr)) return undefined;
        const steps: Stmt[] = [];
        const callee = fixCallee(expr, steps, usage);
        const signature = {
          ...signatureOf(expr.type),
          receiver: undefined,
          typeParams: [],
          receiverTypeParams: [],
        };
        return sequence(
          steps,
          closure(forwarder(`${routine.name}.${expr.object.name}`, signature, expr.pos, () => callee)),
        );
      },
    });
  }
  routinesChanged(tree);
}
