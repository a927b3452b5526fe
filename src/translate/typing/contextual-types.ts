// Marks the function literals whose types TypeScript gets from where they go.
import type { Named, Type } from "../../check/types.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Call } from "../../ir/go/expressions.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import { staticCallee } from "../../ir/queries.ts";
import { core, isBundled, typeArgsOf, typeParamsOfFunc } from "../../ir/types.ts";
import { inspect } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";

export function markContextualClosures({ tree }: Lowering): Step {
  const isOurs = (type: Type): type is Named =>
    type.kind === "named" && typeArgsOf(type).length === 0 && !isBundled(type.object);
  const mark = (value: Expr): void => {
    if (value.kind === "convert" && isOurs(value.type) && core(value.type).kind === "signature")
      mark(value.operand);
    else if (value.kind === "closure") Object.assign(value.routine, { contextual: true, inferred: true });
  };
  const isOurPlace = (place: Expr): boolean =>
    place.kind === "field"
      ? isOurs(place.operand.type)
      : place.kind === "variable" && !isBundled(place.variable.object);
  const markArguments = ({ callee, args }: Call): void => {
    const object = staticCallee(callee);
    if (!object || typeParamsOfFunc(object).length > 0) return;
    if (tree.routines.has(object)) return args.forEach(mark);
    // The library's own signatures may be looser than Go's, except over plain values.
    object.type.params.forEach(({ type }, index) => {
      const arg = args[index];
      if (
        arg?.kind === "closure" &&
        type.kind === "signature" &&
        type.params.every((param) => param.type.kind === "basic")
      )
        arg.routine.contextual = true;
    });
  };
  return eachRoutine((routine) => {
    inspect(routine.body, (node) => {
      if (node.kind === "call") markArguments(node);
      else if (node.kind === "return" && !routine.discardsResult) node.values.forEach(mark);
      else if (node.kind === "assign" && node.targets.length === 1 && isOurPlace(node.targets[0]))
        mark(node.values[0]);
      else if (node.kind === "listLiteral" && !node.indices) node.values.forEach(mark);
      else if (node.kind === "structLiteral" && isOurs(node.type)) node.values.forEach(mark);
    });
  });
}
