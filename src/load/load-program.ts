import type { Problem } from "../syntax/problem.ts";
import type { LoadContext } from "./context.ts";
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

export function programOf(loader: Loader, roots: LoadedPackage[]): LoadedProgram {
  return { program: loader.program(roots), roots, sourceOf: (pkg) => loader.sourceOf(pkg) };
}

/** Gives a program only if every package is sound. */
export function loadProgram(
  context: LoadContext,
  session: Session,
  { resolver, packages }: Roots,
  onlyMain = false,
): { loaded?: LoadedProgram; problems: Problem[] } {
  const loader = new Loader(context, session, resolver);
  const allPlans = packages.map((source) => loader.plan(source, "root"));
  // A pattern may match folders that hold only tests.
  const withCode = allPlans.filter(({ files, problems }) => files.length + problems.length > 0);
  const mains = withCode.filter((plan) => onlyMain && (plan.path === "main" || plan.problems.length > 0));
  const plans = [mains, withCode].find((chosen) => chosen.length > 0) ?? allPlans;
  for (const plan of plans) loader.register(plan);
  const outcomes = plans.map((plan) => loader.load(plan));
  const problems = [...new Set(outcomes.flatMap((outcome) => outcome.problems))];
  if (problems.length > 0) return { problems };
  const roots = outcomes.map((outcome) => outcome.pkg!);
  return { loaded: programOf(loader, roots), problems };
}
