// What an import that cannot be loaded means for the importer, and what the user is told.
import path from "node:path";
import type * as ast from "../syntax/ast.ts";
import type { Problem } from "../syntax/problem.ts";
import type { LoadContext } from "./context.ts";
import type { PackagePlan } from "./loader.ts";
import { type Refusal, summarise, thirdPartyOf } from "./third-party.ts";

export const CGO_REFUSAL = 'cgo is not supported by go2ts: import "C"';

export interface ImportFailure {
  fault: Problem;
  /** What to tell the user if the import cannot be dropped. */
  problems: Problem[];
  /** Whether Go would have compiled it. */
  isOurLimit: boolean;
}

/** A problem on its way up through the importers. */
interface Passing extends Problem {
  /** Present where it lies in a dependency. */
  refusal?: Refusal;
  /** The user can mend it where it is, or in go.mod. */
  isUsers?: boolean;
}

export function unresolvedImport(
  { source }: PackagePlan,
  spec: ast.ImportSpec,
  problem: Problem,
): ImportFailure {
  const isOurLimit = source.origin === "standard";
  const fault: Passing = { ...problem, pos: problem.pos || spec.pathPos, isUsers: !isOurLimit };
  return { fault, problems: [fault], isOurLimit };
}

function inReplacement({ cwd, sources }: LoadContext, { source }: PackagePlan, { pos }: Problem): boolean {
  const file = sources.fileOf(pos);
  return file !== undefined && path.dirname(path.resolve(cwd, file.name)) === source.replacement?.dir;
}

export function importFailure(
  context: LoadContext,
  importer: PackagePlan,
  spec: ast.ImportSpec,
  target: PackagePlan,
  causes: Passing[],
): ImportFailure {
  const { origin } = target.source;
  const cause = causes[0].message.split("\n")[0].replace(/^could not import \S+ \((.*)\)$/, "$1");
  const fault = { pos: spec.pathPos, message: `could not import ${spec.path} (${cause})` };
  const step = { pos: spec.pathPos, message: `${importer.files[0].syntax.name.name} imports ${spec.path}` };
  const entry = thirdPartyOf(importer.source) ? undefined : spec.pathPos;
  const passOn = (problem: Passing): Passing => {
    // A module that is replaced by a folder may be the user's work in progress, with faults of its own.
    const isEditable = origin === "local" || inReplacement(context, target, problem);
    if (!problem.refusal && (problem.isUsers || isEditable))
      return problem.isUsers ? problem : { ...problem, ...(problem.pos ? {} : fault), isUsers: true };
    const inner = problem.refusal ?? { owner: thirdPartyOf(target.source)!, cause: problem, chain: [] };
    return { ...problem, refusal: { ...inner, chain: [step, ...inner.chain], entry: inner.entry ?? entry } };
  };
  const problems = causes.map(passOn);
  const mayBeOurs = origin === "standard" || (origin === "module" && cause === CGO_REFUSAL);
  return { fault, problems, isOurLimit: mayBeOurs && !problems.some(({ isUsers }) => isUsers) };
}

/** Many imports can lead to one fault. */
export function withoutRepeats(problems: Problem[]): Problem[] {
  const seen = new Set<string>();
  return problems.filter(({ pos, message }) => seen.size < seen.add(`${pos} ${message}`).size);
}

/** The problems of a load as the user sees them: each once, and those of one dependency as one. */
export function forUser(problems: Passing[]): Problem[] {
  return [
    ...withoutRepeats(problems.filter(({ refusal }) => !refusal)),
    ...summarise(problems.flatMap(({ refusal }) => refusal ?? [])),
  ];
}
