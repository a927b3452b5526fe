// Parses files, or takes their trees from the cache or the build.
import fs from "node:fs";
import path from "node:path";
import type * as ast from "../syntax/ast.ts";
import { parseFile } from "../syntax/parse.ts";
import type { Problem } from "../syntax/problem.ts";
import { NO_POS, type Pos, type SourceFile, type SourceSet } from "../syntax/source.ts";
import { digest, readCachedJson, writeCache } from "./cache.ts";
import { distDir, manifest } from "./installation.ts";

/** Smaller files parse in less time than a cache entry takes. */
const SMALLEST_CACHED = 256;

interface StoredTree {
  /** The base of the file that the tree's positions lie in. */
  base: Pos;
  file: ast.File;
}

function rebase({ base, file }: StoredTree, source: SourceFile): ast.File {
  const shift = source.base - base;
  const pending: unknown[] = shift === 0 ? [] : [file];
  while (pending.length > 0) {
    const node = pending.pop() as Record<string, unknown>;
    if (Array.isArray(node)) {
      for (const element of node) if (typeof element === "object") pending.push(element);
      continue;
    }
    for (const key in node) {
      const value = node[key];
      if (typeof value === "object") pending.push(value);
      else if (typeof value === "number" && value !== NO_POS) {
        if (key === "pos" || key === "end" || key.endsWith("Pos")) node[key] = value + shift;
      }
    }
  }
  return file;
}

export function parseCached(source: SourceFile): { file?: ast.File; problems: Problem[] } {
  if (source.text.length < SMALLEST_CACHED) return parseFile(source);
  const key = digest("syntax", manifest().parserDigest, source.text);
  const stored = readCachedJson<StoredTree>(key);
  if (stored) return { file: rebase(stored, source), problems: [] };
  const { file, problems } = parseFile(source);
  if (file && problems.length === 0)
    writeCache(key, JSON.stringify({ base: source.base, file } satisfies StoredTree));
  return { file, problems };
}

/** A bundled package's `api.go`, which the build has parsed. */
export function bundledSyntax(sources: SourceSet, importPath: string): ast.File {
  const json = fs.readFileSync(path.join(distDir, "api", `${importPath}.json`), "utf8");
  const stored = JSON.parse(json) as StoredTree & { text: string };
  return rebase(stored, sources.add(`go2ts/std/${importPath}/api.go`, stored.text));
}
