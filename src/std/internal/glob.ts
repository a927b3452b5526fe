import * as $ from "../../runtime/index.ts";
import { Join, Split } from "../path/index.ts";

/** What a glob needs of a file system. */
export interface GlobSource {
  match(pattern: string, name: string): [boolean, $.error];
  exists(path: string): $.Awaitable<boolean>;
  /** In order; none when the folder cannot be read. */
  names(folder: string): $.Awaitable<string[]>;
  badPattern: $.error;
}

const maxDepth = 10000;
const hasWildcard = (pattern: string): boolean => /[*?[\\]/.test(pattern);

export function* glob(source: GlobSource, pattern: string): $.Task<[$.Slice<string>, $.error]> {
  const result = (paths: string[], err: $.error): [$.Slice<string>, $.error] => [
    paths.length > 0 ? $.slice(paths) : $.nilSlice,
    err,
  ];
  const [, malformed] = source.match(pattern, "");
  if (malformed !== null) return result([], malformed);
  if (!hasWildcard(pattern)) return result((yield* $.wait(source.exists(pattern))) ? [pattern] : [], null);

  // Peel elements off the end until what is left names one folder.
  const elements: string[] = [];
  let base = pattern;
  while (hasWildcard(base)) {
    if (elements.length > maxDepth) return result([], source.badPattern);
    const [folder, element] = Split(base);
    elements.push(element);
    base = folder === "/" ? folder : folder.slice(0, -1) || ".";
  }

  let paths = [base];
  for (const element of elements.reverse()) {
    const folders = paths;
    paths = [];
    for (const folder of folders) {
      for (const name of yield* $.wait(source.names(folder))) {
        const [matched, err] = source.match(element, name);
        if (err !== null) return result([], err);
        if (matched) paths.push(Join(folder, name));
      }
    }
  }
  return result(paths, null);
}
