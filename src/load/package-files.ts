// Chooses and reads the files that make up a package.
import path from "node:path";
import { decodeSource } from "../syntax/decode.ts";
import { ConstraintError, findConstraint, nameMatches, oldestRelease, satisfies } from "./constraints.ts";
import type { LoadContext } from "./context.ts";
import { LoadError } from "./load-error.ts";
import { OVERLAY_FILE, type PackageSource } from "./resolver.ts";

/** A `//go:build` line cannot select a language older than this. */
const OLDEST_FILE_VERSION = 21;
const COMPANION_FILE = "native.ts";

export interface GoFile {
  path: string;
  text: string;
  goVersion: number;
  /** What stops the file from being parsed at all. */
  fault?: { offset: number; message: string };
}

export function isTestFile(name: string): boolean {
  return name.endsWith("_test.go");
}

function candidatePaths(context: LoadContext, source: PackageSource): string[] {
  if (source.files) return source.files;
  const namesIn = (dir: string): string[] =>
    (context.disk.list(dir) ?? [])
      .filter(
        ({ name, kind }) => kind === "file" && /^[^._].*\.go$/.test(name) && nameMatches(name, context.tags),
      )
      .map(({ name }) => name);
  const { dir, overlayDir } = source;
  if (!overlayDir) return namesIn(dir).map((name) => path.join(dir, name));
  const added = namesIn(overlayDir);
  const listed = context.disk.readText(path.join(overlayDir, OVERLAY_FILE))!.replace(/#.*/g, "").split(/\s+/);
  const kept = namesIn(dir).filter((name) => !added.includes(name) && !listed.includes(name));
  return [...kept.map((name) => path.join(dir, name)), ...added.map((name) => path.join(overlayDir, name))];
}

function readFile(context: LoadContext, source: PackageSource, file: string): GoFile | undefined {
  const data = context.disk.read(file);
  if (!data) throw new LoadError(`cannot read ${file}: no such file or directory`);
  const { text, problem } = decodeSource(data);
  const result: GoFile = { path: file, text, goVersion: source.goVersion, fault: problem };
  try {
    const constraint = findConstraint(text);
    if (!constraint) return result;
    // As with the go command, a file that the user names is built whatever its constraint says.
    if (!source.files && !satisfies(constraint, context.tags)) return undefined;
    const release = oldestRelease(constraint);
    return release === 0 ? result : { ...result, goVersion: Math.max(release, OLDEST_FILE_VERSION) };
  } catch (error) {
    if (!(error instanceof ConstraintError)) throw error;
    return {
      ...result,
      fault: { offset: error.offset, message: `parsing //go:build line: ${error.message}` },
    };
  }
}

export function selectFiles(
  context: LoadContext,
  source: PackageSource,
  which: "code" | "tests" | "all",
): GoFile[] {
  return candidatePaths(context, source)
    .filter((file) => which === "all" || isTestFile(file) === (which === "tests"))
    .flatMap((file) => readFile(context, source, file) ?? []);
}

/** The TypeScript file that implements a package's body-less functions. */
export function findCompanion(context: LoadContext, source: PackageSource): string | undefined {
  const file = path.join(source.overlayDir ?? source.dir, COMPANION_FILE);
  return context.disk.kindOf(file) === "file" ? file : undefined;
}
