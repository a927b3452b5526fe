// After `typeof` or `instanceof`, TypeScript knows a variable's type, and a clause of a type switch needs no cast.
//
// Safe because a cast does nothing, and the clause's variable is only merged with the subject if neither is assigned.
import { isInterface } from "../check/predicates.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Variable } from "../ir/program.ts";
import type { If } from "../ir/statements.ts";
import { inspect, inspectDeep } from "../ir/walk.ts";
import { eachRoutine, forSourceWith, type Step } from "../ir/pass.ts";

export function dropTestedCasts(): Step {
  return forSourceWith(
    ["typeSwitch"],
    eachRoutine((routine) => {
      inspect(routine.body, (node) => {
        const subject = node.kind === "if" && testedBy(node.condition);
        if (subject) dropCast(node, subject);
      });
    }),
  );
}

function testedBy(condition: Expr): Variable | undefined {
  if (condition.kind !== "infix") return undefined;
  const { left, operator } = condition;
  const tested =
    left.kind === "prefix" && left.operator === "typeof"
      ? left.operand
      : operator === "instanceof"
        ? left
        : undefined;
  return tested?.kind === "variable" ? tested.variable : undefined;
}

function dropCast({ then: body }: If, subject: Variable): void {
  const [first] = body;
  if (first?.kind !== "declare" || first.variables.length > 1 || first.values.length !== 1) return;
  const [[variable], [value]] = [first.variables, first.values];
  if (value.kind !== "cast" || value.operand.kind !== "variable" || value.operand.variable !== subject)
    return;
  // Only the type that was tested for.
  if (isInterface(value.type) || value.viaUnknown) return;
  first.values = [{ ...value.operand, nonNil: value.nonNil }];
  if (
    variable!.name !== subject.name ||
    variable!.reassigned ||
    subject.reassigned ||
    subject.role === "package"
  )
    return;
  body.shift();
  inspectDeep(body, (node) => {
    if (node.kind === "variable" && node.variable === variable) node.variable = subject;
  });
}
