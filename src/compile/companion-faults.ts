// Holds the user's native.ts to the Go declarations that it implements.
import type { Func } from "../check/objects.ts";
import { typeString } from "../check/type-string.ts";
import type { Type } from "../check/types.ts";
import { underlying } from "../check/underlying.ts";
import type { ExportedFunction } from "../emit/companion-exports.ts";
import { directive } from "../library/directives.ts";
import type { LoadContext } from "../load/context.ts";
import { sourceDir } from "../load/installation.ts";
import { displayPath, within } from "../load/paths.ts";
import type { LoweredProgram } from "../lower/lower-program.ts";
import type { Problem } from "../syntax/problem.ts";

/** The keywords that can describe a value of a Go type. */
function keywordsFor(type: Type): string[] {
  const shape = underlying(type);
  if (shape.kind === "interface" || shape.kind === "typeParam")
    return ["string", "number", "bigint", "boolean"];
  if (shape.kind !== "basic") return [];
  if (shape.basic === "string") return ["string"];
  if (shape.basic === "bool") return ["boolean"];
  if (shape.basic === "int64" || shape.basic === "uint64") return ["bigint"];
  return /^(u?int|uintptr)$/.test(shape.basic) ? ["number", "bigint"] : ["number"];
}

function mismatch(object: Func, { isAsync, required, result }: ExportedFunction): string | undefined {
  const { params, results, variadic } = object.type;
  if (
    isAsync &&
    !directive(object, "blocks") &&
    !directive(object, "calls") &&
    !params.some(({ type }) => ["signature", "interface"].includes(underlying(type).kind))
  )
    return "it returns a promise, so its declaration needs //go2ts:blocks";
  const given = required.slice(directive(object, "types")?.length ?? 0);
  if (variadic) given.length = Math.min(given.length, params.length - 1);
  if (given.length > params.length)
    return `it needs ${given.length} arguments, and Go passes ${params.length}`;
  const misfits = (keyword: string | undefined, type: Type): boolean =>
    !!keyword && !keywordsFor(type).includes(keyword);
  const wrong = params.findIndex(({ type }, index) => misfits(given[index], type));
  if (wrong >= 0)
    return `parameter ${wrong + 1} is a ${given[wrong]}, and Go passes ${typeString(params[wrong].type)}`;
  if (!result || results.length === 0 || (results.length === 1 && !misfits(result, results[0].type)))
    return undefined;
  return `it returns ${result}, and Go expects ${results.map(({ type }) => typeString(type)).join(", ")}`;
}

export async function companionFaults(
  { cwd, disk, sources }: LoadContext,
  { tree }: LoweredProgram,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { source, declarations } of tree.modules) {
    if (!source.companion || within(sourceDir, source.companion) !== undefined) continue;
    const [shown, text] = [displayPath(cwd, source.companion), disk.readText(source.companion)!];
    const exports = (await import("../emit/companion-exports.ts")).companionExports(text);
    for (const declaration of declarations) {
      if (!exports || declaration.kind !== "function" || declaration.routine) continue;
      const { object } = declaration;
      const { name, pos } = object;
      const exported = exports.get(name);
      const fault = exported && mismatch(object, exported);
      if (!exports.has(name))
        problems.push({ pos, message: `${name} has no body, and ${shown} does not export it` });
      if (!fault) continue;
      problems.push({
        pos: sources.add(shown, text).base + exported.offset,
        message: `${name} does not match its declaration in Go: ${fault}`,
        related: [{ pos, message: `the declaration of ${name}` }],
      });
    }
  }
  return problems;
}
