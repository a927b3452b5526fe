import type { Problem } from "../syntax/problem.ts";
import type { LoadContext } from "./context.ts";
import { forUser } from "./import-failures.ts";
import { Loader } from "./loader.ts";
import type { Roots } from "./patterns.ts";
import type { LoadedPackage, Program } from "./program.ts";
import type { PackageSource } from "./resolver.ts";
import type { Session } from "./session.ts";

export interface LoadedProgram {
  program: Program;
  /** In the order that they were asked for. */
  roots: LoadedPackage[];
  sourceOf(pkg: LoadedPackage): PackageSource;
}

export function programOf(loader: Loader, roots: LoadedPackage[], suffix = ""): LoadedProgram {
  return { program: loader.program(roots, suffix), roots, sourceOf: (pkg) => loader.sourceOf(pkg) };
}

export interface LoadOptions {
  /** Leave out the packages that are not programs, if any is. */
  onlyMain?: boolean;
  /** A program that is only compiled, as by `go test`, needs no function main. */
  needsEntry?: boolean;
}

function missingEntries(roots: LoadedPackage[]): Problem[] {
  return roots
    .filter(({ types }) => types.name === "main" && !types.members.has("main"))
    .map(({ files }) => ({
      pos: files[0].syntax.name.pos,
      message: "function main is undeclared in the main package",
    }));
}

/** Gives a program only if every package is sound. */
export function loadProgram(
  context: LoadContext,
  session: Session,
  { resolver, packages }: Roots,
  { onlyMain = false, needsEntry = true }: LoadOptions,
): { loaded?: LoadedProgram; problems: Problem[] } {
  const loader = new Loader(context, session, resolver);
  const allPlans = packages.map((source) => loader.plan(source, "root"));
  // A pattern may match folders that hold only tests.
  const withCode = allPlans.filter(({ files, problems }) => files.length + problems.length > 0);
  const mains = withCode.filter((plan) => onlyMain && (plan.path === "main" || plan.problems.length > 0));
  const plans = [mains, withCode].find((chosen) => chosen.length > 0) ?? allPlans;
  loader.useDebugSettingsOf(plans.filter(({ path }) => path === "main").map(({ files }) => files));
  for (const plan of plans) loader.register(plan);
  const outcomes = plans.map((plan) => loader.load(plan));
  const problems = forUser(outcomes.flatMap((outcome) => outcome.problems));
  if (problems.length > 0) return { problems };
  const roots = outcomes.map((outcome) => outcome.pkg!);
  const missing = needsEntry ? missingEntries(roots) : [];
  return missing.length > 0 ? { problems: missing } : { loaded: programOf(loader, roots), problems };
}
