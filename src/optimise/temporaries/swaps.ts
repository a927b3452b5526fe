// `a, b = b, a` needs its values before its stores. JavaScript's `[a, b] = [b, a]` does that without temporaries.
//
// Safe because it computes the same values in the same order, and then makes the same stores in theirs.
// It takes only plain variables and fields, which a pattern can name.
import type { Facts } from "../../analyse/facts.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Assign } from "../../ir/go/statements.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import { isTimeless } from "../../ir/queries.ts";
import type { Stmt } from "../../ir/statements.ts";
import { tupleOf } from "../../ir/types.ts";
import { contains, rewrite } from "../../ir/walk.ts";
import { canFollow, combined, type Footprint, Footprints, NO_FOOTPRINT } from "./footprint.ts";

export function joinSwaps(facts: Facts): Step {
  return eachRoutine((routine) => {
    const footprints = new Footprints(facts, routine);
    rewrite(routine, {
      body(body) {
        for (let at = body.length - 1; at >= 0; at--) {
          const stmt = body[at];
          if (stmt.kind === "assign" && stmt.together) at = join(body, at, stmt.together, footprints, facts);
        }
        return body;
      },
    });
  });
}

/** Gives the index at which the stores now start. */
function join(
  body: Stmt[],
  start: number,
  count: number,
  footprints: Footprints,
  { usage, generics }: Facts,
): number {
  const isSimple = (stmt: Stmt): stmt is Assign => {
    const place = stmt.kind === "assign" && stmt.targets.length === 1 ? stmt.targets[0] : undefined;
    const isOwn = place?.kind === "variable" && !usage.isShared(place.variable);
    return (isOwn || place?.kind === "field") && !generics.mayBeAggregate(place.type);
  };
  const stores = body.slice(start, start + count).filter(isSimple);
  if (stores.length < count) return start;
  let first = start;
  const values: Expr[] = [];
  for (const {
    values: [stored],
  } of stores.toReversed()) {
    const held = body[first - 1];
    if (isTimeless(stored)) values.unshift(stored);
    else if (
      stored.kind === "variable" &&
      held?.kind === "declare" &&
      held.variables[0] === stored.variable &&
      stored.variable.fixes === "operand"
    ) {
      values.unshift(held.values[0]);
      first--;
    } else return start;
  }
  let earlier: Footprint = NO_FOOTPRINT;
  const isSeenEarly = values.some((value, index) => {
    // A temporary in it stands for a call, which could then move back.
    const waits = contains(value, (node) => node.kind === "variable" && node.variable.fixes === "operand");
    const conflicts = (waits && earlier.stores) || !canFollow(value, footprints.whole(value), earlier);
    earlier = combined(earlier, footprints.own(stores[index]));
    return conflicts;
  });
  if (!isSeenEarly) return start;
  const { pos } = stores[0];
  const tuple: Expr = { kind: "tuple", values, type: tupleOf(values.map(({ type }) => type)), pos };
  body.splice(first, start + count - first, {
    kind: "assign",
    targets: stores.map(({ targets }) => targets[0]),
    values: [tuple],
    pos,
  });
  return first;
}
