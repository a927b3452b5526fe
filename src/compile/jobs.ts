// Everything that the compiler's thread can be asked to do.
import { LoadError } from "../load/load-error.ts";
import type { PackageSource } from "../load/resolver.ts";
import { passNames } from "../lower/lower-program.ts";
import { declarationFiles } from "./bundle/declarations.ts";
import { groupFolders } from "./bundle/groups.ts";
import { bundleModules } from "./bundle/modules.ts";
import { companionFaults } from "./companion-faults.ts";
import type { Compilation, Request } from "./compilation.ts";
import { mainExecutable } from "./executable.ts";
import { outputFiles } from "./output-files.ts";
import { testExecutable, testTargets } from "./test-executable.ts";

function typeCheck(compilation: Compilation, _request: Request): true {
  compilation.load({ needsEntry: false });
  return true;
}

/** Also reports what go2ts refuses. */
async function check(compilation: Compilation, _request: Request): Promise<true> {
  const lowered = compilation.lower(compilation.load().program);
  compilation.report(await companionFaults(compilation.context, lowered));
  return true;
}

function dump(compilation: Compilation, { pass }: Request & { pass: string }): string {
  if (!passNames.includes(pass)) {
    throw new LoadError(`there is no pass named "${pass}"`, {
      hint: `the passes are ${passNames.join(", ")}`,
    });
  }
  const lowering = compilation.tryLower(compilation.load().program, pass);
  compilation.report(lowering.problems);
  return lowering.dump ?? "";
}

export const jobs = {
  typeCheck,
  check,
  dump,
  outputFiles,
  groupFolders,
  bundleModules,
  declarationFiles,
  mainExecutable: (compilation: Compilation, _request: Request) => mainExecutable(compilation),
  testTargets: (compilation: Compilation, _request: Request) => testTargets(compilation),
  testExecutable: (
    compilation: Compilation,
    request: Request & { target: PackageSource; withBenchmarks: boolean },
  ) => testExecutable(compilation, request.target, request.withBenchmarks),
};

export type JobName = keyof typeof jobs;
export type JobRequest<Name extends JobName> = Parameters<(typeof jobs)[Name]>[1];
export type JobValue<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
