// `//go:embed`: which files each variable holds.
import path from "node:path";
import type { Info } from "../check/info.ts";
import type { Var } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import { underlying } from "../check/underlying.ts";
import type * as ast from "../syntax/ast.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Disk, Entry } from "./disk.ts";
import { LoadError } from "./load-error.ts";
import type { EmbeddedFile, LoadedFile } from "./program.ts";
import type { PackageSource } from "./resolver.ts";

const DIRECTIVE = /^go:embed(\s|$)/;
const VERSION_CONTROL = new Set([".git", ".hg", ".svn", ".bzr"]);

/** An entry with its path from the package's folder. */
type Found = Entry & { path: string };

function patternsOf(directive: string): string[] {
  const words = directive.slice("go:embed".length).match(/"(?:[^"\\]|\\.)*"|`[^`]*`|\S+/g);
  if (!words) throw new LoadError("usage: //go:embed pattern...");
  return words.map((word) => {
    if (word.startsWith("`")) return word.slice(1, -1);
    return word.startsWith('"') ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word;
  });
}

/** One element of a pattern, with the syntax of Go's `path.Match`. */
function elementMatcher(glob: string): RegExp | undefined {
  if (glob === "" || glob === "." || glob === "..") return undefined;
  const source = glob.replace(/\[(?:\\.|[^\]])+\]|\\?./gsu, (piece) => {
    if (piece === "*") return ".*";
    if (piece === "?") return ".";
    return piece.startsWith("[") ? piece : `\\u{${[...piece].at(-1)!.codePointAt(0)!.toString(16)}}`;
  });
  try {
    return new RegExp(`^${source}$`, "su");
  } catch {
    return undefined;
  }
}

/** The files that a pattern names, relative to the package's folder. */
function expand(disk: Disk, dir: string, pattern: string): string[] {
  const fail = (message: string): never => {
    throw new LoadError(`pattern ${pattern}: ${message}`);
  };
  const withHidden = pattern.startsWith("all:");
  const isModule = (name: string): boolean => disk.kindOf(path.join(dir, name, "go.mod")) !== undefined;
  const children = (folder: string): Found[] =>
    (disk.list(path.join(dir, folder)) ?? []).map((entry) => ({
      ...entry,
      path: path.posix.join(folder, entry.name),
    }));
  const filesUnder = (folder: string): string[] =>
    children(folder).flatMap((entry) => {
      if (entry.isLink || VERSION_CONTROL.has(entry.name) || (!withHidden && /^[._]/.test(entry.name)))
        return [];
      if (entry.kind === "file") return [entry.path];
      return isModule(entry.path) ? [] : filesUnder(entry.path);
    });

  let matches: Found[] | undefined;
  for (const element of pattern.replace(/^all:/, "").split("/")) {
    const matcher = elementMatcher(element) ?? fail("invalid pattern syntax");
    const folders: string[] = matches
      ?.filter(({ kind }) => kind === "directory")
      .map((entry) => entry.path) ?? [""];
    matches = folders.flatMap(children).filter(({ name }) => matcher.test(name));
  }
  if (!matches?.length) return fail("no matching files found");
  return matches.flatMap((entry) => {
    const what = `cannot embed ${entry.kind} ${entry.path}`;
    if (entry.isLink) fail(`cannot embed irregular file ${entry.path}`);
    for (let step = entry.path; step !== "."; step = path.posix.dirname(step)) {
      const name = path.posix.basename(step);
      if (isModule(step)) fail(`${what}: in different module`);
      if (VERSION_CONTROL.has(name))
        fail(`${what}: ${step === entry.path ? "invalid name" : "in invalid directory"} ${name}`);
      if (children(path.posix.dirname(step)).some((other) => other.name === name && other.isLink))
        fail(`${what}: in non-directory ${step}`);
    }
    const files = entry.kind === "file" ? [entry.path] : filesUnder(entry.path);
    return files.length > 0
      ? files
      : fail(`cannot embed directory ${entry.path}: contains no embeddable files`);
  });
}

function capacityOf(type: Type): "one file" | "many files" | undefined {
  if (type.kind === "named" && type.object.pkg?.path === "embed" && type.object.name === "FS")
    return "many files";
  const shape = underlying(type);
  const basic = shape.kind === "slice" ? underlying(shape.elem) : shape;
  return basic.kind === "basic" && basic.basic === (shape.kind === "slice" ? "uint8" : "string")
    ? "one file"
    : undefined;
}

function filesFor(
  disk: Disk,
  dir: string,
  file: ast.File,
  spec: ast.ValueSpec,
  variable: Var,
): EmbeddedFile[] {
  if (!file.imports.some((spec) => spec.path === "embed")) {
    throw new LoadError('go:embed only allowed in Go files that import "embed"');
  }
  if (spec.names.length > 1) throw new LoadError("go:embed cannot apply to multiple vars");
  if (spec.values.length > 0) throw new LoadError("go:embed cannot apply to var with initializer");
  const capacity = capacityOf(variable.type);
  if (!capacity)
    throw new LoadError("go:embed cannot apply to var of this type: use string, []byte or embed.FS");
  const patterns = spec.directives!.filter((line) => DIRECTIVE.test(line)).flatMap(patternsOf);
  const names = [...new Set(patterns.flatMap((pattern) => expand(disk, dir, pattern)))].sort();
  if (capacity === "one file" && names.length > 1)
    throw new LoadError("invalid go:embed: multiple files for this type");
  return names.map((name) => ({ name, data: disk.read(path.join(dir, name)) ?? new Uint8Array() }));
}

export function findEmbeds(
  disk: Disk,
  source: PackageSource,
  files: LoadedFile[],
  info: Info,
): { embeds: Map<Var, EmbeddedFile[]>; problems: Problem[] } {
  const embeds = new Map<Var, EmbeddedFile[]>();
  const problems: Problem[] = [];
  for (const { syntax, standsIn } of files) {
    const { dir } = standsIn === "replacement" ? source.replacement! : source;
    const comments = syntax.comments.filter(
      ({ text }) => text.startsWith("//") && DIRECTIVE.test(text.slice(2)),
    );
    if (comments.length === 0) continue;
    const specs = syntax.decls.flatMap((decl) =>
      decl.kind === "ValueDecl" && decl.keyword === "var" ? decl.specs : [],
    );
    for (const spec of specs.filter(({ directives }) => directives?.some((line) => DIRECTIVE.test(line)))) {
      const variable = info.defs.get(spec.names[0]) as Var;
      try {
        embeds.set(variable, filesFor(disk, dir, syntax, spec, variable));
      } catch (error) {
        if (!(error instanceof LoadError)) throw error;
        problems.push({
          ...error.problem,
          pos: comments.findLast(({ pos }) => pos < spec.pos)?.pos ?? spec.pos,
        });
      }
    }
    for (const { pos, text } of comments) {
      const next = specs.find((spec) => spec.pos > pos);
      const inFunction = syntax.decls.some(
        (decl) => decl.kind === "FuncDecl" && decl.pos < pos && pos < decl.end,
      );
      if (inFunction) problems.push({ pos, message: "go:embed cannot apply to var inside func" });
      else if (!next?.directives?.some((line) => line.trim() === text.slice(2).trim())) {
        problems.push({ pos, message: "misplaced go:embed directive" });
      }
    }
  }
  return { embeds, problems };
}
