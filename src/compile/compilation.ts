// One compilation: its context, its diagnostics, and the cache of its result.
import path from "node:path";
import { digest } from "../load/cache.ts";
import { buildTags } from "../load/constraints.ts";
import type { LoadContext } from "../load/context.ts";
import { Disk } from "../load/disk.ts";
import { WHOLE_TAG } from "../load/edition.ts";
import { goSetting, moduleCacheDir } from "../load/go-environment.ts";
import { tagsInGoFlags } from "../load/go-flags.ts";
import { distDir, manifest } from "../load/installation.ts";
import { hasJsonV2, isUnusualJson, NeedsInstalledJson } from "../load/json-choice.ts";
import { LoadError } from "../load/load-error.ts";
import { type LoadedProgram, type LoadOptions, loadProgram } from "../load/load-program.ts";
import { findRoots, type Roots } from "../load/patterns.ts";
import type { Program } from "../load/program.ts";
import { Session } from "../load/session.ts";
import { findToolchain } from "../load/toolchain.ts";
import { toolchainNotes } from "../load/toolchain-notes.ts";
import { lowerProgram } from "../lower/lower-program.ts";
import type { Problem } from "../syntax/problem.ts";
import { NO_POS, type Pos } from "../syntax/source.ts";
import type { Diagnostic, SourceLocation } from "./diagnostic.ts";
import { loadFitting } from "./fitting-edition.ts";
import { type CommonOptions, commonOptionsOf, optimizationNames } from "./options.ts";
import { explainRefusals } from "./refusals.ts";
import { earlierResult, keepResult } from "./results.ts";

export interface Request extends CommonOptions {
  cwd: string;
  inputs: string[];
  /** The content of the only input, when it is not on the disk. */
  source?: Uint8Array;
}

export interface Reply<T> {
  /** Absent after an error. */
  value?: T;
  diagnostics: Diagnostic[];
  /** The files that were read and the folders that were listed. */
  files: string[];
  folders: string[];
}

export type Progress = (text: string) => void;
export type Lowering = ReturnType<typeof lowerProgram>;

/** Ends a compilation whose errors have been reported. */
class Stopped extends Error {}

let sharedSession = new Session();

export class Compilation {
  readonly context: LoadContext;
  readonly session: Session;
  readonly progress: Progress;
  readonly diagnostics: Diagnostic[] = [];
  readonly #request: Request;

  constructor(request: Request, progress: Progress) {
    if (sharedSession.isWornOut) sharedSession = new Session();
    const { cwd, inputs, source, tags = tagsInGoFlags() } = request;
    this.#request = request;
    this.session = sharedSession;
    this.progress = progress;
    const toolchain = findToolchain(homeOf(request));
    this.context = {
      cwd,
      disk: new Disk(new Map(source && [[path.resolve(cwd, inputs[0]), source]])),
      sources: sharedSession.sources,
      tags: buildTags(toolchain.release, hasJsonV2(toolchain) ? [...tags, "goexperiment.jsonv2"] : tags),
      toolchain,
      goRoot: toolchain.installation?.root,
      installedJson: isUnusualJson(toolchain),
      edition: { isWhole: tags.includes(WHOLE_TAG), metPart: false, leftOutTest: false },
      onProgress: (importPath) => progress(`loading ${importPath}`),
    };
  }

  async run<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
    let value: T | undefined;
    try {
      value = await work();
    } catch (error) {
      if (error instanceof NeedsInstalledJson) {
        this.context.installedJson = true;
        this.diagnostics.length = 0;
        return this.run(work);
      }
      if (!(error instanceof Stopped)) this.diagnostics.push(this.#describe(problemOf(error)));
    }
    const failed = this.diagnostics.some(({ severity }) => severity === "error");
    this.report(toolchainNotes(this.context, failed));
    const { disk } = this.context;
    return {
      value,
      diagnostics: this.diagnostics,
      files: disk.touched("read"),
      folders: disk.touched("list"),
    };
  }

  /** Reuses an earlier result if all that it read is unchanged. `variant` holds the options that shape it. */
  async cached<T>(variant: unknown, compute: () => Promise<T>): Promise<T> {
    const { cwd, inputs, source } = this.#request;
    const { disk, goRoot, toolchain } = this.context;
    const settings = ["GOWORK", "GOFLAGS", "GOEXPERIMENT"].map(goSetting);
    const environment = [distDir, goRoot, toolchain.release, moduleCacheDir(), settings];
    const options = JSON.stringify([variant, cwd, inputs, commonOptionsOf(this.#request), environment]);
    const key = digest("result", manifest().compilerDigest, options, source ?? "");
    const earlier = earlierResult<T>(key);
    if (earlier && disk.confirms(earlier.observations)) {
      this.diagnostics.push(...earlier.diagnostics);
      return earlier.value;
    }
    disk.forget();
    const value = await compute();
    keepResult(key, { observations: disk.observations, diagnostics: [...this.diagnostics], value });
    return value;
  }

  /** Records problems, and ends the compilation if any is an error. */
  report(problems: Problem[]): void {
    for (const problem of problems) this.diagnostics.push(this.#describe(problem));
    if (problems.some(isError)) throw new Stopped();
  }

  roots(): Roots {
    return findRoots(this.context, this.#request.inputs);
  }

  load(options: LoadOptions = {}): LoadedProgram {
    const roots = this.roots();
    const load = (): ReturnType<typeof loadProgram> =>
      loadProgram(this.context, this.session, roots, options);
    const isBundled = roots.packages.some(({ origin }) => origin === "bundled");
    const { loaded, problems } = isBundled ? load() : loadFitting(this.context, load);
    this.report(problems);
    return loaded!;
  }

  /** Leaves reporting to the caller. */
  tryLower(program: Program, dumpAfter?: string): Lowering {
    this.progress("analysing");
    const { int = "exact" } = this.#request;
    return lowerProgram(program, {
      int,
      skipped: this.#skipped(),
      verifies: !!process.env.GO2TS_VERIFY,
      dumpAfter,
    });
  }

  #skipped(): Set<string> {
    const { optimize = true, skipOptimizations = [] } = this.#request;
    const unknown = skipOptimizations.find((name) => !optimizationNames.some((known) => known === name));
    if (unknown !== undefined) {
      throw new LoadError(`there is no optimisation named "${unknown}"`, {
        hint: `the optimisations are ${optimizationNames.join(", ")}`,
      });
    }
    return new Set(optimize ? skipOptimizations : optimizationNames);
  }

  lower(program: Program): NonNullable<Lowering["lowered"]> {
    const { lowered, problems } = this.tryLower(program);
    this.report(explainRefusals(program, problems));
    return lowered!;
  }

  #locate(pos: Pos): SourceLocation | undefined {
    const file = this.context.sources.fileOf(pos);
    if (!file) return undefined;
    const location = file.locate(pos);
    return { ...location, lineText: file.lineText(location.line) };
  }

  #describe({ severity = "error", message, pos, related = [], hint }: Problem): Diagnostic {
    const others = related.map((other) => ({ message: other.message, location: this.#locate(other.pos) }));
    return { severity, message, location: this.#locate(pos), related: others, hint };
  }
}

/** A path in the main module. An import path resolves to one under the current folder, which serves too. */
function homeOf({ cwd, inputs }: Request): string {
  return path.resolve(cwd, inputs[0] ?? "");
}

export function isError(problem: Problem): boolean {
  return problem.severity !== "note";
}

function problemOf(error: unknown): Problem {
  if (error instanceof LoadError) return error.problem;
  const { message = String(error), stack, pos = NO_POS } = error as Partial<Error> & { pos?: Pos };
  return {
    pos,
    message: `internal error: ${process.env.GO2TS_DEBUG ? stack : message}`,
    hint: "this is a bug in go2ts, not in your program; GO2TS_DEBUG=1 shows where it arose",
  };
}
