// Printing seldom needs a value's exact type. Where it cannot show, the argument goes in without a box.
import { toFloat64 } from "../../check/constant/convert.ts";
import { identical } from "../../check/identical.ts";
import type { Type } from "../../check/types.ts";
import { declaredMethods } from "../../check/underlying.ts";
import { anyType } from "../../check/universe.ts";
import type { Call, Expr } from "../../ir/expressions.ts";
import { qualifiedName, staticCallee } from "../../ir/queries.ts";
import { core, isAggregate, isInteger, signatureOf } from "../../ir/types.ts";
import { inspect } from "../../ir/walk.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";

const PRINTS = /^(fmt\.(S|F)?[Pp]rint|log\.(Print|Fatal|Panic))(f|ln)?$|^fmt\.Errorf$/;
const VERB = /%([-+ 0#]*)[\d.]*(.?)/gs;
const PRINTING_METHODS = new Set(["String", "Error", "Format", "GoString"]);

export function lowerPrintArguments(): Step {
  return eachRoutine((routine) => {
    inspect(routine.body, (node) => {
      const callee = node.kind === "call" ? staticCallee(node.callee) : undefined;
      if (callee && PRINTS.test(qualifiedName(callee))) lowerCall(node as Call, callee.name.endsWith("f"));
    });
  });
}

function lowerCall(call: Call, formats: boolean): void {
  const first = signatureOf(call.callee.type).params.length - 1;
  const verbs = formats ? verbsOf(call.args[first - 1], call.args.length - first) : undefined;
  call.args = call.args.map((arg, index) => {
    if (index < first || arg.kind !== "convert" || core(arg.type).kind !== "interface") return arg;
    const verb = formats ? verbs?.[index - first] : "v";
    // `%w` keeps its argument.
    const mayKeep = verb === undefined || verb === "w";
    const printed = !mayKeep && call.effects?.writes === 0n && !call.effects.blocks;
    if (!isWhatItSeems(arg.operand) && !(verb && printsAlike(arg.operand.type, verb)))
      return { ...arg, printed };
    return printed && isAggregate(arg.operand.type)
      ? { kind: "same", operand: arg.operand, type: arg.type, pos: arg.pos }
      : arg.operand;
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
