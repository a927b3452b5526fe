// The range of every integer in the program. It follows branches, checks and calls, and the stores that are all in sight.
import type { Expr, Range } from "../../ir/expressions.ts";
import { integerShape } from "../../ir/integer-shapes.ts";
import { within } from "../../ir/ranges.ts";
import { declarationsOf, routinesIn } from "../../ir/walk.ts";
import type { Facts } from "../facts.ts";
import { Cells } from "./cells.ts";
import { Lengths } from "./lengths.ts";
import { intersection } from "./limits.ts";
import { findLocalFunctions } from "./local-functions.ts";
import { RoutineWalk } from "./statements.ts";
import { type Value, solve } from "./value-graph.ts";

/** Of any expression that it leaves out, nothing is known but its type. */
export function findRanges(facts: Facts): Map<Expr, Range> {
  const cells = new Cells(facts);
  const lengths = new Lengths(facts.generics);
  const values = new Map<Expr, Value>();
  for (const routines of declarationsOf(facts.tree).map(routinesIn)) {
    const localFunctions = findLocalFunctions(routines);
    const calledInSight = new Set(localFunctions.values());
    for (const routine of routines) {
      const walk = new RoutineWalk({ facts, cells, lengths, localFunctions, values }, routine);
      walk.run(calledInSight.has(routine) || !facts.exposure.canCall(routine));
    }
  }
  cells.close();
  const ranges = new Map<Expr, Range>();
  for (const [expr, value] of values) {
    const [solved, whole] = [solve(value), integerShape(expr.type)!.range];
    const range = solved && intersection(solved, whole);
    if (range && !within(whole, range)) ranges.set(expr, range);
  }
  return ranges;
}
