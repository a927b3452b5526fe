// Chooses between the bundled parts of packages and the whole ones (load/edition.ts), by what the program reaches.
import type { GoObject } from "../check/objects.ts";
import { directive } from "../library/directives.ts";
import type { LoadContext } from "../load/context.ts";
import type { LoadedProgram } from "../load/load-program.ts";
import { buildReachable } from "../lower/lower-program.ts";
import type { Problem } from "../syntax/problem.ts";

interface Loading {
  loaded?: LoadedProgram;
  problems: Problem[];
}

const MENTIONS_PART = /\b(net|http|httptest)\.[\p{L}_]/u;
const WITHOUT_GO =
  "go2ts bundles the common part of net, net/http and net/http/httptest, and compiles the rest from a Go installation; none was found";

/**
 * The declarations of other packages with which a bundled part would quietly not do as Go does. Only packages that
 * code outside the standard library imports count.
 */
function outgrowing({ program: { packages }, sourceOf }: LoadedProgram): GoObject[] {
  const imported = packages.flatMap((pkg) => (sourceOf(pkg).origin === "standard" ? [] : pkg.imports));
  const members = new Map(imported.map(({ types }) => [types.path, types.members]));
  return packages
    .flatMap(({ types }) => directive(types, "outgrown") ?? [])
    .flatMap((name) => members.get(name.replace(/\.\w+$/, ""))?.get(name.replace(/.*\./, "")) ?? []);
}

function partsSuffice(loaded: LoadedProgram): boolean {
  const { tree, problems } = buildReachable(loaded.program);
  const isReached = (object: GoObject): boolean =>
    object.kind === "func"
      ? tree.usedFunctions.has(object)
      : object.kind === "typeName" && tree.types.has(object.type);
  return problems.length === 0 && !outgrowing(loaded).some(isReached);
}

/** A fault that has another cause is met again in the second load, and reported from there. */
export function loadFitting<T extends Loading>({ edition, goRoot }: LoadContext, load: () => T): T {
  const first = load();
  if (!edition?.metPart || edition.isWhole) return first;
  if (!goRoot) {
    const problems = first.problems.map((problem) =>
      MENTIONS_PART.test(problem.message) ? { ...problem, hint: WITHOUT_GO } : problem,
    );
    return { ...first, problems };
  }
  if (first.loaded && !edition.leftOutTest && partsSuffice(first.loaded)) return first;
  edition.isWhole = true;
  return load();
}
