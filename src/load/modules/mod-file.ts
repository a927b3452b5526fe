// go.mod and go.work, which share one syntax.
import path from "node:path";
import type { LoadContext } from "../context.ts";
import { LoadError } from "../load-error.ts";
import { displayPath } from "../paths.ts";

export interface Replacement {
  path: string;
  /** Absent when every version is replaced. */
  version?: string;
  target: { dir: string } | { path: string; version: string };
}

export interface ModFile {
  dir: string;
  module?: string;
  /** The minor number on the `go` line. */
  goVersion?: number;
  requires: Map<string, string>;
  replaces: Replacement[];
  /** The folders of a workspace's modules. */
  uses: string[];
  /** Folders that patterns skip. */
  ignores: string[];
}

const WITHOUT_EFFECT = new Set(["toolchain", "godebug", "exclude", "retract", "tool"]);
const WORD = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()])+/g;

function isFolderPath(word: string): boolean {
  return /^\.\.?($|[\\/])/.test(word) || path.isAbsolute(word);
}

/** Applies one directive, or says what is wrong with it. */
function apply(file: ModFile, verb: string, words: string[]): string | undefined {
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
      if (words.length !== 2 || !/^v\d/.test(words[1])) return "usage: require module/path v1.2.3";
      file.requires.set(words[0], words[1]);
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
      file.replaces.push({ path: words[0], version: arrow === 2 ? words[1] : undefined, target });
      return;
    }
    case "use":
      if (words.length !== 1) return "usage: use local/dir";
      file.uses.push(path.resolve(file.dir, words[0]));
      return;
    case "ignore":
      file.ignores.push(...words);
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
    requires: new Map(),
    replaces: [],
    uses: [],
    ignores: [],
  };
  const fail = (message: string, offset: number): void => {
    if (lax) return;
    throw new LoadError(message, {
      pos: context.sources.add(displayPath(context.cwd, fileName), text).base + offset,
    });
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
      const fault = block ? apply(file, block.verb, words) : apply(file, words[0], words.slice(1));
      if (fault) fail(fault, line.index);
    }
  }
  if (block) fail("syntax error (unterminated block)", block.offset);
  if (fileName.endsWith("go.mod") && file.module === undefined) fail("missing module declaration", 0);
  return file;
}
