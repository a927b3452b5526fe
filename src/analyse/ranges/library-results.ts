// What a function that is written in TypeScript says of its results, with `//go2ts:range`.
import type { Func } from "../../check/objects.ts";
import { directive } from "../../library/directives.ts";
import { MAX_LENGTH, extreme } from "./limits.ts";
import { UNKNOWN } from "./operations.ts";
import { Value, fixed } from "./value-graph.ts";

export function libraryResults(object: Func, args: Value[], hasLimitedLengths: boolean): Value[] {
  return (directive(object, "range") ?? []).map((word) => {
    if (word === "_") return UNKNOWN;
    const [from, to] = word.split("..");
    const low = BigInt(from);
    if (to === "length") return hasLimitedLengths ? fixed([low, MAX_LENGTH]) : UNKNOWN;
    const param = object.type.params.findIndex(({ name }) => name === to);
    if (param < 0) return fixed([low, BigInt(to)]);
    return new Value([args[param] ?? UNKNOWN], (limit) => [low, extreme("max", [low, low], limit)[1]]);
  });
}
