// Words the compiler's refusals for the user, who cannot edit those that lie in dependencies.
import { namesOf, unitAt, unitsOf } from "../load/declarations.ts";
import type { LoadedFile, LoadedPackage, Program } from "../load/program.ts";
import { type Refusal, shortened, type Step, summarise } from "../load/third-party.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Pos } from "../syntax/source.ts";

/** The imports by which a package that was asked for comes to `target`, which is why that one is initialised. */
function importsLeadingTo({ packages }: Program, target: LoadedPackage): Step[] {
  const ways = new Map<LoadedPackage, Step[]>(
    packages.filter(({ role }) => role === "root").map((pkg) => [pkg, []]),
  );
  for (const [importer, way] of ways) {
    const specs = importer.files.flatMap(({ syntax }) => syntax.imports);
    for (const pkg of importer.imports.filter((imported) => !ways.has(imported))) {
      const spec = specs.find(({ path }) => path === pkg.types.path);
      ways.set(
        pkg,
        spec ? [...way, { pos: spec.pathPos, message: `${importer.types.name} imports ${spec.path}` }] : way,
      );
    }
  }
  return ways.get(target) ?? [];
}

/** Each problem's `related` holds the uses by which it was reached, the nearest first. */
export function explainRefusals(program: Program, problems: Problem[]): Problem[] {
  if (problems.length === 0) return problems;
  const { sources, packages } = program;
  const places = new Map(
    packages.flatMap((pkg) =>
      pkg.files.map((file) => [sources.fileOf(file.syntax.packagePos), { pkg, file }] as const),
    ),
  );
  const placeOf = (pos: Pos): { pkg: LoadedPackage; file: LoadedFile } | undefined =>
    places.get(sources.fileOf(pos));
  const ownerOf = (pos: Pos): LoadedPackage["thirdParty"] => {
    const place = placeOf(pos);
    return place?.file.standsIn === "replacement" ? undefined : place?.pkg.thirdParty;
  };
  const nameAt = (pos: Pos): string | undefined => {
    const place = placeOf(pos);
    const unit = place && unitAt(unitsOf(place.file.syntax), pos);
    return unit && `${place.pkg.types.name}.${namesOf(unit)[0]}`;
  };

  const own: Problem[] = [];
  const refusals: Refusal[] = [];
  for (const cause of problems) {
    const { pos, related = [] } = cause;
    const owner = cause.severity === "note" ? undefined : ownerOf(pos);
    if (!owner) {
      own.push({ ...cause, related: shortened(related) });
      continue;
    }
    const path = [pos, ...related.map((step) => step.pos)].reverse();
    const uses = path
      .slice(0, -1)
      .map((at, index) => ({ pos: at, message: `${nameAt(at)} uses ${nameAt(path[index + 1])}` }));
    const chain = [...(ownerOf(path[0]) ? importsLeadingTo(program, placeOf(path[0])!.pkg) : []), ...uses];
    const entry = chain.findLast((step) => !ownerOf(step.pos))?.pos;
    refusals.push({ owner, cause, within: nameAt(pos), chain, entry });
  }
  return [...own, ...summarise(refusals)];
}
