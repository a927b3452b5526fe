// The uses of `...`: variadic parameters, spread arguments, `append`, and lists whose keys give their length.
import { Usage } from "../ir/usage.ts";
import type { Func } from "../check/objects.ts";
import type { BuiltinCall, Call, Expr, ListLiteral } from "../ir/expressions.ts";
import { builtin, declare, use, zero } from "../ir/make.ts";
import type { Routine, Variable } from "../ir/program.ts";
import { hasComments, isMain, staticCallee } from "../ir/queries.ts";
import type { ForOf } from "../ir/statements.ts";
import { core, elemOf, isBundled, isExported, isString, originOf, possibleShapes } from "../ir/types.ts";
import { inspect, type Node, rewrite, routinesIn } from "../ir/walk.ts";
import type { Desugaring } from "../lower/context.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";

/** With more gaps than this, a keyed list is better read with its keys. */
const MAX_FILLED_GAPS = 2;

export function lowerSpread({ usage, spreadInto }: Desugaring): Step {
  return (declaration) => {
    for (const routine of routinesIn(declaration)) {
      if (routine.signature.variadic) lowerParameter(routine, usage.within(declaration), spreadInto);
      rewrite(routine, {
        expr: (expr) => {
          if (expr.kind === "call") return lowerArguments(expr);
          if (expr.kind === "listLiteral") return lowerKeys(expr);
          return expr.kind === "builtin" && expr.name === "append" ? lowerAppend(expr) : undefined;
        },
      });
    }
  };
}

/** Notes the functions that may be handed a slice, here or by code out of sight. */
export function findSpreadTargets({ tree, spreadInto }: Desugaring): Step {
  return eachRoutine(({ object, receiver, body }) => {
    const isDynamic = receiver && (tree.reflects || tree.dynamicMethods.has(object?.name ?? ""));
    if (object && (isDynamic || (isExported(object) && !isMain(object.pkg)))) spreadInto.add(object);
    let listing: Expr | undefined;
    // A callee is visited straight after its call.
    inspect(body, (node) => {
      if (node.kind === "call" && node.args.at(-1)?.kind !== "spread") listing = node.callee;
      else if ((node.kind === "function" || node.kind === "method") && node !== listing)
        spreadInto.add(originOf(node.object));
    });
  });
}

/** The nodes that only loop over the slice or measure it, which an array allows too. */
function plainUses(routine: Routine, slice: Variable): (ForOf | BuiltinCall)[] {
  const isSlice = (expr: Expr): boolean => expr.kind === "variable" && expr.variable === slice;
  const found: (ForOf | BuiltinCall)[] = [];
  inspect(routine.body, (node) => {
    if (
      node.kind === "forOf"
        ? isSlice(node.operand)
        : node.kind === "builtin" && node.name === "len" && isSlice(node.args[0])
    ) {
      found.push(node as ForOf | BuiltinCall);
    }
  });
  return found;
}

/** JavaScript's rest parameter holds either the listed arguments or one spread slice. */
function lowerParameter(routine: Routine, usage: Usage, spreadInto: Set<Func>): void {
  const slice = routine.params.at(-1)!;
  const { mentions } = usage.of(slice);
  const plain = plainUses(routine, slice);
  if (routine.object && !spreadInto.has(routine.object) && plain.length === mentions) {
    slice.holds = "listed";
    return;
  }
  const rest: Variable = { ...slice, object: undefined, holds: "arguments" };
  routine.params[routine.params.length - 1] = rest;
  if (passOn(routine, slice, rest, mentions)) return;
  const whole = builtin("variadic", [use(rest)], slice.type);
  const { assigned, addressed } = usage.of(slice);
  if (mentions === 1 && !assigned && !addressed && isMentionedOutsideLoops(routine.body, slice)) {
    rewrite(routine, {
      expr: (expr) => (expr.kind === "variable" && expr.variable === slice ? whole : undefined),
    });
    return;
  }
  rest.name = slice.name === "args" ? "rest" : "args";
  routine.body.unshift(declare(slice, whole));
}

function isMentionedOutsideLoops(code: Node | Node[], variable: Variable): boolean {
  let found = false;
  inspect(code, (node) => {
    if (node.kind === "forOf") found ||= isMentionedOutsideLoops(node.operand, variable);
    else if (node.kind === "variable") found ||= node.variable === variable;
    return node.kind !== "for" && node.kind !== "forOf";
  });
  return found;
}

/** Arguments that are only handed on, to code that leaves them alone, need never become a slice. */
function passOn(routine: Routine, slice: Variable, rest: Variable, mentions: number): boolean {
  const calls: Call[] = [];
  inspect(routine.body, (node) => {
    const last = node.kind === "call" ? node.args.at(-1) : undefined;
    if (last?.kind !== "spread" || last.operand.kind !== "variable" || last.operand.variable !== slice)
      return;
    if (routine.forwards || isBundled(staticCallee((node as Call).callee))) calls.push(node as Call);
  });
  if (calls.length !== mentions) return false;
  for (const { args, pos } of calls)
    args[args.length - 1] = { kind: "expand", operand: use(rest), type: rest.type, pos };
  return true;
}

/** Spreading nil is the same as listing nothing, and a short literal as listing its elements. */
function lowerArguments(call: Call): void {
  const last = call.args.at(-1);
  if (last?.kind !== "spread") return;
  const list = last.operand;
  if (list.kind === "zero") call.args.pop();
  else if (
    list.kind === "listLiteral" &&
    list.values.length > 0 &&
    !list.indices &&
    !list.multiline &&
    !list.notes?.some(hasComments)
  )
    call.args.splice(-1, 1, ...list.values);
}

function lowerAppend({ args, type, pos }: BuiltinCall): Expr | undefined {
  const [slice, ...added] = args;
  const [first] = added;
  if (!first) return slice;
  if (first.kind === "spread") {
    const mayBeText = possibleShapes(first.type)?.some(isString);
    return builtin(mayBeText ? "appendString" : "appendAll", [slice, first.operand], type, pos);
  }
  return undefined;
}

function lowerKeys(list: ListLiteral): void {
  const { indices, values, notes } = list;
  if (!indices || indices.some((index, at) => at > 0 && index < indices[at - 1])) return;
  const length = indices.at(-1)! + 1;
  if (length - values.length > MAX_FILLED_GAPS || core(list.type).kind === "array") return;
  const filled = Array.from({ length }, (_, index) => indices.indexOf(index));
  list.values = filled.map((at) => values[at] ?? zero(elemOf(list.type), list.pos));
  list.notes = filled.map((at) => notes?.[at]);
  list.indices = undefined;
}
