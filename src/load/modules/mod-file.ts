// go.mod and go.work, which share one syntax.
import path from "node:path";
import type { Pos } from "../../syntax/source.ts";
import type { LoadContext } from "../context.ts";
import { LoadError } from "../load-error.ts";
import { displayPath } from "../paths.ts";

export interface ModuleVersion {
  path: string;
  version: string;
}

interface Directive {
  /** Gives its position, for a message. */
  locate(): Pos;
}

export interface Requirement extends ModuleVersion, Directive {}

export interface DebugSetting extends Directive {
  /** As written: `key=value`. */
  text: string;
}

export interface Replacement extends Directive {
  path: string;
  /** Absent when every version is replaced. */
  version?: string;
  target: { dir: string } | ModuleVersion;
}

export interface ModFile {
  dir: string;
  module?: string;
  /** The minor number on the `go` line. */
  goVersion?: number;
  requires: Requirement[];
  excludes: Requirement[];
  replaces: Replacement[];
  /** The folders of a workspace's modules. */
  uses: string[];
  /** Folders that patterns skip. */
  ignores: string[];
  /** The packages that the pattern `tool` matches. */
  tools: string[];
  godebug: DebugSetting[];
}

const WITHOUT_EFFECT = new Set(["toolchain", "retract"]);
const WORD = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()])+/g;

function isFolderPath(word: string): boolean {
  return /^\.\.?($|[\\/])/.test(word) || path.isAbsolute(word);
}

/** Applies one directive, or says what is wrong with it. */
function apply(file: ModFile, verb: string, words: string[], locate: () => Pos): string | undefined {
  switch (verb) {
    case "module":
      if (words.length !== 1) return "usage: module module/path";
      file.module = words[0];
      return;
    case "go": {
      const minor = /^1\.(\d+)/.exec(words[0] ?? "")?.[1];
      if (!minor || words.length !== 1)
        return `invalid go version '${words.join(" ")}': must match format 1.23.0`;
      file.goVersion = Number(minor);
      return;
    }
    case "require":
    case "exclude":
      if (words.length !== 2 || !/^v\d/.test(words[1])) return `usage: ${verb} module/path v1.2.3`;
      (verb === "require" ? file.requires : file.excludes).push({
        path: words[0],
        version: words[1],
        locate,
      });
      return;
    case "replace": {
      const arrow = words.indexOf("=>");
      const [to, version, extra] = words.slice(arrow + 1);
      if (arrow < 1 || arrow > 2 || !to || extra) {
        return "usage: replace module/path [v1.2.3] => other/module v1.4\n\tor replace module/path [v1.2.3] => ../local/directory";
      }
      if (!version && !isFolderPath(to)) {
        return "replacement module without version must be directory path (rooted or starting with . or ..)";
      }
      const target = version ? { path: to, version } : { dir: path.resolve(file.dir, to) };
      file.replaces.push({ path: words[0], version: arrow === 2 ? words[1] : undefined, target, locate });
      return;
    }
    case "use":
      if (words.length !== 1) return "usage: use local/dir";
      file.uses.push(path.resolve(file.dir, words[0]));
      return;
    case "ignore":
    case "tool":
      if (words.length !== 1) return `${verb} directive expects exactly one argument`;
      (verb === "tool" ? file.tools : file.ignores).push(words[0]);
      return;
    case "godebug":
      if (words.length !== 1 || !/^[^,=]*=[^,]*$/.test(words[0])) return "usage: godebug key=value";
      file.godebug.push({ text: words[0], locate });
      return;
    default:
      return WITHOUT_EFFECT.has(verb) ? undefined : `unknown directive: ${verb}`;
  }
}

/** A dependency's file is read with `lax`, which skips what it does not understand, as Go does. */
export function readModFile(
  context: LoadContext,
  fileName: string,
  { lax = false } = {},
): ModFile | undefined {
  const text = context.disk.readText(fileName);
  if (text === undefined) return undefined;
  const file: ModFile = {
    dir: path.dirname(fileName),
    requires: [],
    excludes: [],
    replaces: [],
    uses: [],
    ignores: [],
    tools: [],
    godebug: [],
  };
  let base: Pos | undefined;
  const positionOf = (offset: number): Pos =>
    (base ??= context.sources.add(displayPath(context.cwd, fileName), text).base) + offset;
  const fail = (message: string, offset: number): void => {
    if (!lax) throw new LoadError(message, { pos: positionOf(offset) });
  };
  let block: { verb: string; offset: number } | undefined;
  for (const line of text.matchAll(/\S.*/g)) {
    const words = (line[0].match(WORD) ?? [])
      .filter((word) => !word.startsWith("//"))
      .map((word) => (/^["`]/.test(word) ? word.slice(1, -1).replace(/\\(["\\])/g, "$1") : word));
    if (words.length === 0) continue;
    if (block && words[0] === ")") block = undefined;
    else if (!block && words[1] === "(")
      block = words[2] === ")" ? undefined : { verb: words[0], offset: line.index };
    else {
      const [verb, ...rest] = block ? [block.verb, ...words] : words;
      const fault = apply(file, verb, rest, () => positionOf(line.index));
      if (fault) fail(fault, line.index);
    }
  }
  if (block) fail("syntax error (unterminated block)", block.offset);
  if (fileName.endsWith(".mod") && file.module === undefined) fail("missing module declaration", 0);
  return file;
}
