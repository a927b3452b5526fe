// Printing seldom needs a value's exact type. Where it cannot show, the argument goes in without a box.
//
// Safe because the verb is known, and prints a bare value of the same kind alike; a type with a method for printing
// keeps its box. A struct or array is not copied if neither the call nor a later argument can change anything.
import { Facts } from "../../analyse/facts.ts";
import { toFloat64 } from "../../check/constant/convert.ts";
import { identical } from "../../check/identical.ts";
import { isInterface } from "../../check/predicates.ts";
import type { Type } from "../../check/types.ts";
import { declaredMethods } from "../../check/underlying.ts";
import { anyType } from "../../check/universe.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Call } from "../../ir/go/expressions.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import { staticCallee } from "../../ir/queries.ts";
import { core, isInteger, signatureOf } from "../../ir/types.ts";
import { contains, inspect, type Node } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import { PRINTING_METHODS } from "../../library/printing.ts";

const VERB = /%([-+ 0#]*)[\d.]*(.?)/gs;

export function simplifyPrinting(facts: Facts): Step {
  return eachRoutine((routine) => {
    inspect(routine.body, (node) => {
      const prints = node.kind === "call" && directive(staticCallee(node.callee), "prints");
      if (prints) simplifyCall(node, prints.includes("format"), facts);
    });
  });
}

function simplifyCall(call: Call, formats: boolean, { effects }: Facts): void {
  const first = signatureOf(call.callee.type).params.length - 1;
  const verbs = formats ? verbsOf(call.args[first - 1], call.args.length - first) : undefined;
  call.args.forEach((arg, index) => {
    if (index < first || arg.kind !== "convert" || !isInterface(arg.type)) return;
    const verb = formats ? verbs?.[index - first] : "v";
    arg.unboxed = isWhatItSeems(arg.operand) || (!!verb && printsAlike(arg.operand.type, verb));
    // `%w` keeps its argument.
    if (arg.operand.kind !== "copy" || verb === undefined || verb === "w") return;
    const changes = (node: Node): boolean => effects.writesOf(node) !== 0n;
    arg.printed = !changes(call) && !contains(call.args.slice(index + 1), changes);
    if (arg.printed) arg.operand = arg.operand.operand;
  });
}

/** One for each argument, unless the format is unknown or does anything unusual. */
function verbsOf(format: Expr | undefined, count: number): string[] | undefined {
  if (format?.kind !== "constant" || format.value.kind !== "string") return undefined;
  const found = [...format.value.bytes.matchAll(VERB)].filter(([, , verb]) => verb !== "%");
  if (found.length !== count || found.some(([, , verb]) => !/[a-zA-Z]/.test(verb))) return undefined;
  return found.map(([, flags, verb]) => (flags.includes("#") && verb === "v" ? "#v" : verb));
}

/** Bare, a slice counts as `[]any` and a fraction as `float64`. */
function isWhatItSeems(value: Expr): boolean {
  const { type } = value;
  if (type.kind === "slice") return identical(type.elem, anyType);
  return (
    value.kind === "constant" &&
    type.kind === "basic" &&
    type.basic === "float64" &&
    !Number.isInteger(toFloat64(value.value))
  );
}

/** Bare, a value counts as `int`, `string`, `bool`, `[]any` or `map[any]any`. */
function printsAlike(type: Type, verb: string, depth = 0): boolean {
  if (type.kind === "typeParam" || depth > 4) return false;
  if (type.kind === "named" && declaredMethods(type).some((method) => PRINTING_METHODS.has(method.name)))
    return false;
  const shape = core(type);
  switch (shape.kind) {
    case "basic":
      if (isInteger(shape))
        return shape.basic !== "uintptr" && (depth === 0 ? "vdcxXobqU" : "vd").includes(verb);
      return shape.basic === "string" ? "vsq".includes(verb) : shape.basic === "bool" && "vt".includes(verb);
    case "interface":
      return depth > 0 && "vdsq".includes(verb);
    case "slice":
    case "array":
      return printsAlike(shape.elem, verb, depth + 1);
    case "map":
      return (
        core(shape.key).kind === "basic" &&
        [shape.key, shape.elem].every((part) => printsAlike(part, verb, depth + 1))
      );
    default:
      return false;
  }
}
