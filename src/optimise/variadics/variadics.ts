// A variadic parameter stays JavaScript's array of arguments where it need not become a slice.
//
// Safe because an array can be looped over and measured as a slice can, if every caller is in sight and lists its
// arguments. Arguments can be handed on as they came, by a forwarder or to the library, which leaves them alone.
import type { Facts } from "../../analyse/facts.ts";
import type { Func } from "../../check/objects.ts";
import type { Call } from "../../ir/go/expressions.ts";
import { use } from "../../ir/make.ts";
import type { Step } from "../../ir/pass.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { staticCallee } from "../../ir/queries.ts";
import type { Declare, Stmt } from "../../ir/statements.ts";
import { elemOf, isBundled } from "../../ir/types.ts";
import { allRoutines, inspect, type Node, rewrite, routinesIn } from "../../ir/walk.ts";

export function simplifyVariadics(facts: Facts): Step {
  const spreadInto = new Set<Func | undefined>();
  for (const { body } of allRoutines(facts.tree)) {
    inspect(body, (node) => {
      if (node.kind === "call" && node.args.at(-1)?.kind === "spread")
        spreadInto.add(staticCallee(node.callee));
    });
  }
  return (declaration) => {
    for (const routine of routinesIn(declaration)) {
      const made = routine.signature.variadic ? routine.body.find(makesSlice) : undefined;
      if (!made) continue;
      const [slice, rest] = [made.variables[0]!, routine.params.at(-1)!];
      const { mentions, assigned, addressed } = facts.usage.within(declaration).of(slice);
      const isListed = !facts.exposure.canCall(routine) && !spreadInto.has(routine.object);
      if (isListed && countPlainUses(routine, slice) === mentions) {
        routine.params[routine.params.length - 1] = Object.assign(slice, { holds: "listed" });
      } else if (passOn(routine, slice, rest, mentions, facts)) rest.name = slice.name;
      else if (mentions === 1 && !assigned && !addressed && isMentionedOutsideLoops(routine.body, slice)) {
        rest.name = slice.name;
        rewrite(routine, { expr: (expr) => (isUseOf(slice, expr) ? made.values[0] : undefined) });
      } else continue;
      routine.body = routine.body.filter((stmt) => stmt !== made);
    }
  };
}

function makesSlice(stmt: Stmt): stmt is Declare {
  const value = stmt.kind === "declare" && stmt.variables[0]?.role === "param" ? stmt.values[0] : undefined;
  return value?.kind === "builtin" && value.name === "variadic";
}

function isUseOf(variable: Variable, node: Node): boolean {
  return node.kind === "variable" && node.variable === variable;
}

/** The nodes that only loop over the slice or measure it. */
function countPlainUses(routine: Routine, slice: Variable): number {
  let count = 0;
  inspect(routine.body, (node) => {
    if (
      node.kind === "forOf"
        ? isUseOf(slice, node.operand)
        : node.kind === "builtin" && node.name === "len" && isUseOf(slice, node.args[0])
    )
      count++;
  });
  return count;
}

function isMentionedOutsideLoops(code: Node | Node[], variable: Variable): boolean {
  let found = false;
  inspect(code, (node) => {
    found ||=
      node.kind === "forOf" ? isMentionedOutsideLoops(node.operand, variable) : isUseOf(variable, node);
    return node.kind !== "for" && node.kind !== "forOf";
  });
  return found;
}

function passOn(
  routine: Routine,
  slice: Variable,
  rest: Variable,
  mentions: number,
  { generics }: Facts,
): boolean {
  // The library takes listed structs for its own, so two calls must not get the same ones.
  if (!routine.forwards && generics.mayBeAggregate(elemOf(slice.type))) return false;
  const calls: Call[] = [];
  inspect(routine.body, (node) => {
    const last = node.kind === "call" ? node.args.at(-1) : undefined;
    if (last?.kind !== "spread" || !isUseOf(slice, last.operand)) return;
    if (routine.forwards || isBundled(staticCallee((node as Call).callee))) calls.push(node as Call);
  });
  if (calls.length !== mentions) return false;
  for (const { args, pos } of calls)
    args[args.length - 1] = { kind: "expand", operand: use(rest), type: rest.type, pos };
  return true;
}
