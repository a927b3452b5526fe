import type { GoObject } from "../objects.ts";
import type { Reporter } from "../report/reporter.ts";

/** Reports declarations that each depend on the next, starting from the first in the source. */
export function reportCycle(
  reporter: Reporter,
  members: GoObject[],
  ofValues = members.every(isValue),
): void {
  const start = members.reduce((best, each, index) => (each.pos < members[best].pos ? index : best), 0);
  const cycle = ofValues ? members : [...members.slice(start), ...members.slice(0, start)];
  const [{ kind, name, pos }] = cycle;
  const [fault, link] = ofValues
    ? ["initialization cycle", " for "]
    : kind === "typeName"
      ? ["invalid recursive type", " "]
      : ["invalid cycle in declaration", " of "];
  if (cycle.length === 1) return reporter.error(pos, `${fault}: ${name} refers to itself`);
  const related = cycle.map((each, index) => ({
    pos: each.pos,
    message: `${each.name} refers to ${cycle[(index + 1) % cycle.length].name}`,
  }));
  reporter.error(pos, fault + link + name, { related });
}

function isValue(object: GoObject): boolean {
  return object.kind === "var" || object.kind === "const";
}
