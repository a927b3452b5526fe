// Marks each integer with the range that it is proven to stay in. Translation then leaves out the wraps and checks that
// cannot act.
//
// Invariant: every value that a marked expression ever has is in its range, on the assumptions of analyse/ranges/limits.ts.
import type { Facts } from "../../analyse/facts.ts";
import { findRanges } from "../../analyse/ranges/ranges.ts";

export function markRanges(facts: Facts): void {
  for (const [expr, range] of findRanges(facts)) expr.range = range;
}
