// Method values, and generic functions used as values, become closures.
import { closure, forwarder, sequence } from "../../ir/make.ts";
import { calleesIn } from "../../ir/queries.ts";
import type { Stmt } from "../../ir/statements.ts";
import { signatureOf } from "../../ir/types.ts";
import { rewrite, routinesChanged, routinesIn } from "../../ir/walk.ts";
import type { Desugaring } from "../context.ts";
import type { Step } from "../pass.ts";
import { fixCallee } from "../spilling.ts";

export function lowerFunctionValues({ usage: source }: Desugaring): Step {
  return (declaration) => {
    const usage = source.within(declaration);
    for (const routine of routinesIn(declaration)) {
      const callees = calleesIn(routine.body);
      rewrite(routine, {
        expr: (expr) => {
          const needsClosure =
            expr.kind === "method" || (expr.kind === "function" && expr.typeArgs.length > 0);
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
    routinesChanged(declaration);
  };
}
