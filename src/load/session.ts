// What one process remembers between compilations, so that a rebuild parses and checks only what changed.
import type { Info } from "../check/info.ts";
import type { Package } from "../check/objects.ts";
import type { Problem } from "../syntax/problem.ts";
import { SourceSet } from "../syntax/source.ts";
import { digest } from "./cache.ts";
import { asOfRelease } from "./declarations.ts";
import type { GoFile } from "./package-files.ts";
import { bundledSyntax, parseCached } from "./parse-cache.ts";
import { displayPath } from "./paths.ts";
import type { LoadedFile, LoadedPackage } from "./program.ts";
import type { Omission } from "./prune.ts";
import { NEWEST_RELEASE } from "./releases.ts";

/** Old versions of files stay in the source set, so a session is replaced after this much text. */
const MOST_TEXT = 1 << 25;

export interface ParsedFiles {
  files: LoadedFile[];
  problems: Problem[];
}

export interface CheckInput {
  files: LoadedFile[];
  /** By the path that the source spells. */
  imports: Map<string, Package>;
  /** Whatever else the result depends on. */
  settings: string;
}

/** `files` are without the declarations that had to be taken out. */
export type Checked =
  | { fatal: Problem[] }
  | {
      types: Package;
      info: Info;
      files: LoadedFile[];
      omissions: Omission[];
      removed: ReadonlyMap<string, string>;
      putOff: LoadedPackage["putOff"];
    };

function sameInput(a: CheckInput, b: CheckInput): boolean {
  return (
    a.settings === b.settings &&
    a.imports.size === b.imports.size &&
    a.files.length === b.files.length &&
    a.files.every((file, index) => file === b.files[index]) &&
    [...a.imports].every(([importPath, pkg]) => b.imports.get(importPath) === pkg)
  );
}

export class Session {
  readonly sources = new SourceSet();
  readonly #parsed = new Map<string, { key: string; result: ParsedFiles }>();
  readonly #checked = new Map<string, { input: CheckInput; result: Checked }>();

  get isWornOut(): boolean {
    return (this.sources.files.at(-1)?.base ?? 0) > MOST_TEXT;
  }

  /** Files are parsed as a group, named by `id`, so that their positions are in the order of their names. */
  parse(
    id: string,
    cwd: string,
    goFiles: GoFile[],
    combine?: (files: LoadedFile[]) => ParsedFiles,
  ): ParsedFiles {
    const parts = goFiles.flatMap((file) => [
      file.path,
      file.text,
      `${file.goVersion} ${file.fault?.message}`,
    ]);
    return this.#remember(id, digest(cwd, ...parts), () => {
      const result: ParsedFiles = { files: [], problems: [] };
      for (const { path, text, goVersion, fault } of goFiles) {
        const source = this.sources.add(displayPath(cwd, path), text);
        const { file, problems } = fault
          ? { file: undefined, problems: [{ pos: source.base + fault.offset, message: fault.message }] }
          : parseCached(source);
        result.problems.push(...problems);
        if (file) result.files.push({ syntax: file, goVersion });
      }
      return combine && result.problems.length === 0 ? combine(result.files) : result;
    });
  }

  parseBundled(importPath: string, release: number): ParsedFiles {
    return this.#remember(`bundled ${importPath}`, `${release}`, () => ({
      files: [
        asOfRelease({ syntax: bundledSyntax(this.sources, importPath), goVersion: NEWEST_RELEASE }, release),
      ],
      problems: [],
    }));
  }

  check(id: string, input: CheckInput, check: () => Checked): Checked {
    const earlier = this.#checked.get(id);
    if (earlier && sameInput(earlier.input, input)) return earlier.result;
    const result = check();
    this.#checked.set(id, { input, result });
    return result;
  }

  #remember(id: string, key: string, parse: () => ParsedFiles): ParsedFiles {
    const earlier = this.#parsed.get(id);
    if (earlier?.key === key) return earlier.result;
    const result = parse();
    this.#parsed.set(id, { key, result });
    return result;
  }
}
