// Chooses and reads the files that make up a package.
import path from "node:path";
import { decodeSource } from "../syntax/decode.ts";
import {
  type Constraint,
  ConstraintError,
  findConstraint,
  nameMatches,
  oldestRelease,
  satisfies,
} from "./constraints.ts";
import type { LoadContext } from "./context.ts";
import { LoadError } from "./load-error.ts";
import { displayPath } from "./paths.ts";
import type { LoadedFile, LoadedPackage } from "./program.ts";
import { OVERLAY_FILE, type PackageSource } from "./resolver.ts";

/** A `//go:build` line cannot select a language older than this. */
const OLDEST_FILE_VERSION = 21;
const COMPANION_FILE = "native.ts";
/** The tags by which modules offer a build without package unsafe. */
const SAFE_TAGS = ["safe", "nounsafe", "appengine", "tinygo"];
/** App Engine's own files import its SDK. */
const UNPORTABLE_IMPORT =
  /^\s*(?:import\s+)?(?:[\w.]+\s+)?"(?:unsafe|(?:google\.golang\.org\/)?appengine)["/]/m;

export interface GoFile {
  path: string;
  text: string;
  goVersion: number;
  /** What stops the file from being parsed at all. */
  fault?: { offset: number; message: string };
}

/** A file whose name suits the target. */
interface Candidate extends GoFile {
  constraint?: Constraint;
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

function readFile(context: LoadContext, source: PackageSource, file: string): Candidate {
  const data = context.disk.read(file);
  if (!data) throw new LoadError(`cannot read ${file}: no such file or directory`);
  const { text, problem } = decodeSource(data);
  const result: GoFile = { path: file, text, goVersion: source.goVersion, fault: problem };
  try {
    const constraint = findConstraint(text);
    if (!constraint) return result;
    const release = oldestRelease(constraint);
    const goVersion = release === 0 ? source.goVersion : Math.max(release, OLDEST_FILE_VERSION);
    return { ...result, goVersion, constraint };
  } catch (error) {
    if (!(error instanceof ConstraintError)) throw error;
    return {
      ...result,
      fault: { offset: error.offset, message: `parsing //go:build line: ${error.message}` },
    };
  }
}

function builtWith(tags: ReadonlySet<string>, files: Candidate[]): Candidate[] {
  return files.filter(({ constraint }) => !constraint || satisfies(constraint, tags));
}

/** Adds the tag, if there is one, that swaps files which import unsafe for files which do not. */
function preferringSafeCode(tags: ReadonlySet<string>, files: Candidate[]): ReadonlySet<string> {
  const usual = builtWith(tags, files);
  const isUnportable = ({ text }: Candidate): boolean => UNPORTABLE_IMPORT.test(text);
  const helps = (wider: ReadonlySet<string>): boolean => {
    const chosen = builtWith(wider, files);
    const added = chosen.filter((file) => !usual.includes(file));
    const dropped = usual.filter((file) => !chosen.includes(file));
    return added.length > 0 && !added.some(isUnportable) && dropped.some(isUnportable);
  };
  return SAFE_TAGS.map((tag) => new Set([...tags, tag])).find(helps) ?? tags;
}

export function selectFiles(
  context: LoadContext,
  source: PackageSource,
  which: "code" | "tests" | "all",
): GoFile[] {
  const read = (wanted: typeof which): Candidate[] =>
    candidatePaths(context, source)
      .filter((file) => wanted === "all" || isTestFile(file) === (wanted === "tests"))
      .map((file) => readFile(context, source, file));
  const files = read(which);
  // As with the go command, a file that the user names is built whatever its constraint says.
  if (source.files) return files;
  if (source.origin !== "module") return builtWith(context.tags, files);
  return builtWith(preferringSafeCode(context.tags, which === "code" ? files : read("code")), files);
}

/** The TypeScript file that implements a package's body-less functions. */
export function findCompanion(
  { disk, cwd }: LoadContext,
  { dir, overlayDir, replacement }: PackageSource,
  files: LoadedFile[],
): Pick<LoadedPackage, "companion" | "companionReplaces"> {
  const serving = (folder: string | undefined, isReplacement: boolean): string | undefined => {
    const isNeeded = files
      .filter(({ standsIn }) => (standsIn === "replacement") === isReplacement)
      .some(({ syntax }) => syntax.decls.some((decl) => decl.kind === "FuncDecl" && !decl.body));
    const file = isNeeded && folder && path.join(folder, COMPANION_FILE);
    return file && disk.kindOf(file) === "file" ? file : undefined;
  };
  const [own, users] = [serving(overlayDir ?? dir, false), serving(replacement?.dir, true)];
  if (own && users) {
    throw new LoadError(
      `go2ts cannot add ${displayPath(cwd, users)} to a package that has its own ${COMPANION_FILE}`,
      {
        hint: "declare the function in a package of your own, and call that from the replacement",
      },
    );
  }
  return { companion: users ?? own, companionReplaces: users !== undefined };
}

/** For any target. */
export function hasAssembly({ disk }: LoadContext, { dir, origin }: PackageSource): boolean {
  return origin !== "bundled" && (disk.list(dir) ?? []).some(({ name }) => /\.s$/i.test(name));
}
