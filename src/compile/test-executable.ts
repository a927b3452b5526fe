// Compiles a package's tests, leaving out those that reach something that go2ts refuses.
import { isTestFile, selectFiles } from "../load/package-files.ts";
import type { PackageSource } from "../load/resolver.ts";
import { type LeftOut, type LoadedTests, loadTests, testSourceOf } from "../load/testing/load-tests.ts";
import { testsReaching } from "../load/testing/reach.ts";
import type { Problem } from "../syntax/problem.ts";
import { type Compilation, isError } from "./compilation.ts";
import { type Executable, executableOf } from "./executable.ts";
import { loadFitting } from "./fitting-edition.ts";
import { explainRefusals } from "./refusals.ts";

export interface TestTarget {
  source: PackageSource;
  /** Where the tests run. */
  dir: string;
  hasTests: boolean;
}

export interface TestExecutable {
  executable: Executable;
  leftOut: LeftOut[];
}

export function testTargets(compilation: Compilation): TestTarget[] {
  const { context } = compilation;
  return compilation.roots().packages.map((source) => {
    const tests = testSourceOf(context, source);
    const hasTests = selectFiles(context, tests, "tests").length > 0;
    return { source, dir: tests.dir, hasTests };
  });
}

export function testExecutable(
  compilation: Compilation,
  source: PackageSource,
  withBenchmarks: boolean,
): Promise<TestExecutable> {
  return compilation.cached(["test", source, withBenchmarks], async () => {
    const { context, session } = compilation;
    const { resolver } = compilation.roots();
    const refusals: Problem[] = [];
    for (;;) {
      const load = (): LoadedTests =>
        loadTests(context, session, resolver, { source, withBenchmarks, refusals });
      const { loaded, problems, leftOut } = source.origin === "bundled" ? load() : loadFitting(context, load);
      compilation.report(problems);
      const lowering = compilation.tryLower(loaded!.program);
      const inTests = testsReaching(loaded!.program, lowering.problems.filter(isError)).filter(
        ({ pos }) =>
          isTestFile(context.sources.fileOf(pos)!.name) && !refusals.some((known) => known.pos === pos),
      );
      if (inTests.length === 0) {
        compilation.report(explainRefusals(loaded!.program, lowering.problems));
        return { executable: await executableOf(compilation, loaded!, lowering.lowered), leftOut };
      }
      refusals.push(...inTests);
    }
  });
}
