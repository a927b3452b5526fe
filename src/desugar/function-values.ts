// Method values, and generic functions used as values, become closures.
import { isInterface } from "../check/predicates.ts";
import type { Expr } from "../ir/expressions.ts";
import type { FunctionUse, MethodUse } from "../ir/go/expressions.ts";
import { closure, forwarder, sequence } from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import type { Routine } from "../ir/program.ts";
import { calleesIn } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { traceName } from "../ir/trace-names.ts";
import { originOf, signatureOf } from "../ir/types.ts";
import { contains, type Node, rewrite, routinesChanged, routinesIn } from "../ir/walk.ts";
import { fixCallee } from "./spilling.ts";

export function lowerFunctionValues(): Step {
  return (declaration) => {
    if (!routinesIn(declaration).some(hasFunctionValue)) return;

    for (const routine of routinesIn(declaration)) {
      const callees = calleesIn(routine.body);
      rewrite(routine, {
        expr: (expr) => {
          if (!needsClosure(expr) || callees.has(expr)) return undefined;
          const steps: Stmt[] = [];
          const callee = fixCallee(expr, steps);
          const signature = {
            ...signatureOf(expr.type),
            receiver: undefined,
            typeParams: [],
            receiverTypeParams: [],
          };
          return sequence(steps, closure(forwarder(nameOf(expr), signature, expr.pos, () => callee)));
        },
      });
    }
    routinesChanged(declaration);
  };
}

function nameOf(value: MethodUse | FunctionUse): string {
  const object = originOf(value.object);
  if (value.kind === "function") return traceName(object);
  return `${isInterface(value.receiver.type) ? traceName(object, value.receiver.type) : traceName(object)}-fm`;
}

function needsClosure(node: Node): node is MethodUse | FunctionUse {
  return node.kind === "method" || (node.kind === "function" && node.typeArgs.length > 0);
}

function hasFunctionValue({ body }: Routine): boolean {
  let called: Expr | undefined;
  // A callee is visited straight after its call.
  return contains(body, (node) => {
    if (node.kind === "call") called = node.callee;
    return needsClosure(node) && node !== called;
  });
}
