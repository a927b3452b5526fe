import fs from "node:fs";
import path from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { digest, readCache, writeCache } from "../../src/load/cache.ts";
import { Disk } from "../../src/load/disk.ts";
import { parseCached } from "../../src/load/parse-cache.ts";
import { parseFile } from "../../src/syntax/parse.ts";
import { SourceSet } from "../../src/syntax/source.ts";
import { scratchDir, writeTree } from "../support/scratch.ts";

let dir: string;
beforeEach(() => void vi.stubEnv("GO2TS_CACHE", (dir = scratchDir())));
afterEach(() => vi.unstubAllEnvs());

test("a damaged entry is a miss", () => {
  const key = digest("key");
  writeCache(key, "content");
  expect(readCache(key)?.toString()).toBe("content");
  fs.truncateSync(path.join(dir, key), 35);
  expect(readCache(key)).toBeUndefined();
});

test("a cache that cannot be written is only a miss", () => {
  writeTree(dir, { file: "" });
  vi.stubEnv("GO2TS_CACHE", path.join(dir, "file/below"));
  writeCache(digest("key"), "content");
  expect(readCache(digest("key"))).toBeUndefined();
});

test("old entries are removed, and nothing else", () => {
  writeTree(dir, { [digest("old")]: "", "notes.txt": "" });
  for (const name of fs.readdirSync(dir)) fs.utimesSync(path.join(dir, name), 0, 0);
  writeCache(digest("new"), "content");
  expect(fs.readdirSync(dir).sort()).toEqual([digest("new"), "last-trimmed", "notes.txt"].sort());
});

test("a cached tree is moved to its file's new positions", () => {
  const text = `// Package p.\npackage p\nimport f "fmt"\n${"func _(xs ...any) { for i := range 3 { f.Println(xs...); xs[i] = -i + 1 } }\n".repeat(5)}`;
  const sources = new SourceSet();
  parseCached(sources.add("first.go", text));
  expect(fs.readdirSync(dir)).toHaveLength(2);
  const second = sources.add("second.go", text);
  expect(parseCached(second).file).toEqual(parseFile(second).file);
});

test.each([
  ["an edit", { "a.go": "new" }],
  ["a new file", { "sub/b.go": "" }],
  ["a go.mod that was not there", { "go.mod": "" }],
])("a result is stale after %s", (_name, change) => {
  const project = scratchDir({ "a.go": "old", "sub/a.go": "" });
  const disk = new Disk();
  disk.read(path.join(project, "a.go"));
  disk.list(path.join(project, "sub"));
  disk.kindOf(path.join(project, "go.mod"));
  expect(new Disk().confirms(disk.observations)).toBe(true);
  writeTree(project, change);
  expect(new Disk().confirms(disk.observations)).toBe(false);
});
