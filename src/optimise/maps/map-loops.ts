// JavaScript visits every entry that a loop adds to a map, so that the loop might never end. The plain translation
// guards against that, and this drops the guard.
//
// Safe because nothing in the loop's body, or that may run during it, can store into a map of that kind; or because the
// body never comes round again, in which case any one entry will do.
import type { Facts } from "../../analyse/facts.ts";
import { eachRoutine, forSourceWith, type Step } from "../../ir/pass.ts";
import { exits } from "../../ir/queries.ts";
import type { ForOf } from "../../ir/statements.ts";
import { contains, inspect } from "../../ir/walk.ts";

export function simplifyMapLoops(facts: Facts): Step {
  return forSourceWith(
    ["range"],
    eachRoutine((routine) => {
      inspect(routine.body, (node) => {
        if (node.kind !== "forOf" || node.draws !== "mapEntries") return;
        // Only deleted entries make the first one slow to find.
        if (facts.tree.usedBuiltins.has("delete") && runsOnce(node)) node.visits = "one";
        else if (!mayAdd(node, facts)) node.visits = "existing";
      });
    }),
  );
}

function runsOnce({ body, target }: ForOf): boolean {
  return exits(body) && !contains(body, (node) => node.kind === "continue" && node.target === target);
}

function mayAdd({ operand, body }: ForOf, { storage, effects }: Facts): boolean {
  const entries = storage.readsBehind(operand.type);
  return contains(
    body,
    (node) =>
      !(node.kind === "builtin" && node.name === "delete") && (effects.writesOf(node) & entries) !== 0n,
  );
}
