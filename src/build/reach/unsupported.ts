// Finds what cannot behave as it does in Go.
import type { GoObject } from "../../check/objects.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Call } from "../../ir/go/expressions.ts";
import type { Routine } from "../../ir/program.ts";
import { isAggregate, isBundled, originOf } from "../../ir/types.ts";
import { inspectDeep } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import type { Problem } from "../../syntax/problem.ts";
import type { Pos } from "../../syntax/source.ts";
import { meaninglessCast } from "./meaningless-casts.ts";

/** Describes a call whose constant argument is one that the callee's directive rules out. */
function refusedArgument({ callee, args }: Call): [what: string, hint?: string] | undefined {
  if (callee.kind !== "function" && callee.kind !== "method") return undefined;
  const { object } = callee;
  const [name, pattern, ...hint] = directive(object, "refuses") ?? [];
  const arg = name ? args[object.type.params.findIndex((param) => param.name === name)] : undefined;
  if (arg?.kind !== "constant" || arg.value.kind !== "string") return undefined;
  const { bytes } = arg.value;
  return new RegExp(pattern).test(bytes)
    ? [`${object.pkg!.name}.${object.name} with ${name} "${bytes}"`, hint.join(" ") || undefined]
    : undefined;
}

export function findUnsupported(routine: Routine): Problem[] {
  const problems: Problem[] = [];
  const refuse = (pos: Pos, what: string, hint?: string): false => {
    problems.push({ pos, message: `${what} is not supported by go2ts`, hint });
    return false;
  };
  const refuseIfMarked = (object: GoObject | undefined, pos: Pos): void => {
    const reason = object && directive(object, "unsupported");
    if (reason) refuse(pos, `${object.pkg?.name}.${object.name}`, reason.join(" ") || undefined);
  };
  const bundledVariable = (expr: Expr): GoObject | undefined => {
    const object = expr.kind === "variable" && !isAggregate(expr.type) ? expr.variable.object : undefined;
    return isBundled(object) ? object : undefined;
  };

  refuseIfMarked(routine.object, routine.pos);
  inspectDeep(routine.body, (node) => {
    switch (node.kind) {
      case "deref": {
        const meaningless = meaninglessCast(node);
        if (meaningless) refuse(node.pos, meaningless, "it has no meaning without Go's memory");
        break;
      }
      case "call": {
        const refused = refusedArgument(node);
        if (refused) refuse(node.pos, ...refused);
        break;
      }
      case "function":
      case "method":
        if (isBundled(node.object)) refuseIfMarked(originOf(node.object), node.pos);
        break;
      case "variable":
        refuseIfMarked(node.variable.object, node.pos);
        break;
      case "address":
      case "assign":
        for (const place of node.kind === "address" ? [node.operand] : node.targets) {
          const object = bundledVariable(place);
          if (!object || (node.kind === "assign" && directive(object, "settable"))) continue;
          const action = node.kind === "address" ? "taking the address of" : "assigning to";
          refuse(place.pos, `${action} ${object.pkg!.name}.${object.name}`);
        }
    }
    return true;
  });
  return problems;
}
