// Whether a variable can share another's struct or array for as long as it is used.
import { Facts } from "../../analyse/facts.ts";
import type { Variable } from "../../ir/program.ts";
import { mentions, operandsOf } from "../../ir/queries.ts";
import type { Stmt } from "../../ir/statements.ts";
import { contains, mapBodies, type Node } from "../../ir/walk.ts";

/**
 * Whether `region` may use the variable after writing to something that could be inside its value.
 * `withLocals` counts stores into local variables too, as when the lender is one that changes.
 */
export function isDisturbed(variable: Variable, region: Stmt[], withLocals: boolean, facts: Facts): boolean {
  const interest = facts.storage.readsInside(variable.type);
  const touches = (node: Node): boolean => (facts.effects.writesOf(node, withLocals) & interest) !== 0n;
  let written = false;

  const inList = (body: Stmt[]): boolean => {
    const before = written;
    const found = body.some(inStatement);
    if (body.at(-1)?.kind === "return" && !contains(body, (node) => node.kind === "break")) written = before;
    return found;
  };

  const inStatement = (stmt: Stmt): boolean => {
    if (stmt.kind === "for" || stmt.kind === "forOf" || stmt.kind === "try" || stmt.kind === "guard") {
      written ||= contains(stmt, touches);
      return written && mentions(stmt, variable);
    }
    const operands = operandsOf(stmt);
    // A statement's outermost call and its store come after it has read all it needs.
    const outermost =
      "values" in stmt && stmt.values.length === 1 ? stmt.values[0] : operands.length === 1 && operands[0];
    written ||= contains(operands, (node) => node !== outermost && touches(node));
    if (written && mentions(operands, variable)) return true;
    written ||= touches(stmt) || (!!outermost && touches(outermost));
    let found = false;
    mapBodies(stmt, (body) => ((found ||= inList(body)), body));
    return found;
  };

  return contains(region, touches) && region.some(inStatement);
}
