// How the sets of requests that two patterns match are related.

import { matchesMethod, type Pattern } from "./pattern.ts";

// A relation is a set of these: none for equal sets, and both of the first two for an overlap.
const wider = 1;
const narrower = 2;
const disjoint = 4;

function compareMethods(a: Pattern, b: Pattern): number {
  if (a.method === b.method) return 0;
  return matchesMethod(a, b.method) ? wider : matchesMethod(b, a.method) ? narrower : disjoint;
}

function comparePaths({ segments: a }: Pattern, { segments: b }: Pattern): number {
  let relation = 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const [x, y] = [a[i], b[i]];
    if (x.kind === "rest" || y.kind === "rest")
      return relation | (x.kind === y.kind ? 0 : x.kind === "rest" ? wider : narrower);
    if (x.kind !== y.kind)
      relation |= (x.text && y.text) === "" ? disjoint : x.kind === "one" ? wider : narrower;
    else if (x.kind === "literal" && x.text !== y.text) return disjoint;
  }
  return a.length === b.length ? relation : disjoint;
}

/** Of two patterns that match a request, whether the first should have it. */
export function takesPrecedence(a: Pattern, b: Pattern): boolean {
  return a.host === b.host ? (compareMethods(a, b) | comparePaths(a, b)) === narrower : a.host !== "";
}

export function conflictBetween(a: Pattern, b: Pattern): string | undefined {
  if (a.host !== b.host) return undefined;
  const methods = compareMethods(a, b);
  const paths = comparePaths(a, b);
  if ((methods | paths) === 0) return `${a.source} matches the same requests as ${b.source}`;
  if ((methods | paths) !== (wider | narrower)) return undefined;
  if (paths === (wider | narrower))
    return `${a.source} and ${b.source} both match some paths.\nBut neither is more specific than the other.`;
  const [quantity, quality] = methods === wider ? ["more", "specific"] : ["fewer", "general"];
  return `${a.source} matches ${quantity} methods than ${b.source}, but has a more ${quality} path pattern`;
}
