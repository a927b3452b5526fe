// Compares a program under Go with its optimised and its plain translation, and narrows down a difference.
import path from "node:path";
import { optimizationNames } from "../../src/compile/options.ts";
import type { Program } from "./program.ts";
import type { Random } from "./random.ts";
import { runWithGo } from "./run-go.ts";
import { type Build, runTranslated } from "./run-translated.ts";
import { type Workspace, writeFile } from "./workspace.ts";

/** A program on disk, with what Go prints for it. */
interface Trial {
  workspace: Workspace;
  program: Program;
  expected: string[];
}

interface Mismatch {
  build: Build;
  description: string;
  /** The lines before the first wrong one. */
  agreed: string[];
}

async function prepare(workspace: Workspace, program: Program): Promise<Trial> {
  writeFile(workspace, "go.mod", "module m\n\ngo 1.26\n");
  for (const [name, text] of Object.entries(program.files)) writeFile(workspace, name, text);
  return { workspace, program, expected: (await runWithGo(workspace)).split("\n") };
}

async function findMismatch(
  { workspace, program, expected }: Trial,
  build: Build,
): Promise<Mismatch | undefined> {
  const { stdout, failure } = await runTranslated(workspace, program, build);
  const printed = stdout.split("\n");
  const at = [...expected, undefined].findIndex((line, index) => line !== printed[index]);
  if (at < 0 && !failure) return undefined;
  const difference =
    at >= 0 && stdout ? [`line ${at + 1}`, `got  ${printed[at]}`, `want ${expected[at]}`] : [];
  const lines = [...difference, ...(failure?.trim().split("\n", 4).filter(Boolean) ?? [])];
  return {
    build,
    description: lines.map((line) => `  ${line.slice(0, 300)}`).join("\n") || "  printed nothing",
    agreed: at < 0 ? expected : expected.slice(0, at),
  };
}

function chooseBuilds(program: Program, random: Random): Build[] {
  const forms: Build["form"][] = ["written", "written", "formatted"];
  if (!program.driver) forms.push("run", "run");
  const common: Build = {
    form: random.pick(forms),
    int: program.fitsNumber && random.chance(0.25) ? "number" : "exact",
  };
  const builds = [common, { ...common, optimize: false }];
  if (random.chance(0.2))
    builds.push({ ...common, skipOptimizations: optimizationNames.filter(() => random.chance(0.3)) });
  return builds;
}

function describeBuild({ form, int, optimize, skipOptimizations }: Build): string {
  const kind = optimize === false ? "unoptimised" : "optimised";
  return `${kind}${skipOptimizations?.length ? ` without ${skipOptimizations.join(",")}` : ""}, ${form}, --int ${int}`;
}

/** The optimisations without which the first wrong line is right. Later lines may have other faults. */
async function findCures(trial: Trial, { build, agreed }: Mismatch): Promise<string[]> {
  const skipped = build.skipOptimizations ?? [];
  const cures: string[] = [];
  for (const name of optimizationNames.filter((name) => !skipped.includes(name))) {
    const left = await findMismatch(trial, { ...build, skipOptimizations: [...skipped, name] });
    if (!left || left.agreed.length > agreed.length) cures.push(name);
  }
  return cures;
}

/** The failing scenario alone, if it still fails. */
async function isolate(trial: Trial, { build, agreed }: Mismatch): Promise<[Trial, Mismatch] | undefined> {
  const program = trial.program.isolate?.(agreed);
  if (!program) return undefined;
  const part = await prepare(
    { ...trial.workspace, folder: path.join(trial.workspace.folder, "alone") },
    program,
  );
  const mismatch = await findMismatch(part, build);
  return mismatch && [part, mismatch];
}

/** Gives a report if any build differs from Go. */
export async function compareWithGo(
  workspace: Workspace,
  program: Program,
  random: Random,
): Promise<string | undefined> {
  let trial: Trial;
  try {
    trial = await prepare(workspace, program);
  } catch (error) {
    return `Go did not run it: ${(error as Error).message.slice(0, 1500)}`;
  }
  const mismatches: Mismatch[] = [];
  for (const build of chooseBuilds(program, random)) {
    const mismatch = await findMismatch(trial, build);
    if (mismatch) mismatches.push(mismatch);
  }
  if (mismatches.length === 0) return undefined;

  const report = mismatches.map(({ build, description }, index) => {
    const isRepeated = description === mismatches[index - 1]?.description;
    return `${describeBuild(build)}:${isRepeated ? " the same" : `\n${description}`}`;
  });
  const [part, mismatch] = (await isolate(trial, mismatches[0])) ?? [trial, mismatches[0]];
  if (part !== trial) report.push(`one scenario fails alone: ${part.workspace.folder}`);
  if (mismatches.every(({ build }) => build.optimize !== false)) {
    const cures = await findCures(part, mismatch);
    report.push(`cured by skipping: ${cures.join(", ") || "no single optimisation"}`);
  }
  return report.join("\n");
}
