import path from "node:path";
import { expect, test } from "vitest";
import { transpile } from "../../src/index.ts";
import { go2ts, node, projectRoot } from "../support/command-line.ts";
import { checked, withDependency } from "../support/project.ts";
import { scratchDir, type Tree, writeTree } from "../support/scratch.ts";
import { typeFaults } from "../support/type-check.ts";

const dep = {
  "dep.go": `package dep
import ("x.test/dep/c"; "x.test/dep/whole")
const Name, Other = "old", "kept"
var Start = c.Start()
type Box[T any] struct{ value T }
func New[T any](value T) *Box[T] { return &Box[T]{value} }
func (b *Box[T]) Get() T { c.Start(); return b.value }
func sum(text string, n int64) string
func Sum() string { return sum(whole.Word(), 2) }`,
  "sum_amd64.s": "",
  "c/c.go": 'package c\nimport "C"\nfunc Start() int { return 1 }',
  "whole/whole.go": 'package whole\nimport "C"\nfunc Word() string { return "C" }',
};
const folder = "_go2ts/x.test/dep";
const replacements = {
  [`${folder}/mine.go`]: `package dep
//go2ts:replace
const Name = "new"
//go2ts:replace
var Start = added()
func added() int { return 7 }
//go2ts:replace
func (b *Box[E]) Get() E { return b.value }
//go2ts:replace
func sum(text string, n int64) string`,
  [`${folder}/native.ts`]: "export const sum = (text: string, n: bigint): string => text.repeat(Number(n));",
  [`${folder}/whole/all.go`]: '//go2ts:replace\npackage whole\nfunc Word() string { return "go" }',
};
const report = `import ("fmt"; "x.test/dep")
func Report() string { return fmt.Sprintln(dep.Name, dep.Other, dep.Start, dep.New(3).Get(), dep.Sum()) }`;
const project = (changes: Tree = {}) =>
  withDependency(dep, { "lib.go": `package m\n${report}`, ...replacements, ...changes });
const EXPECTED = "new kept 7 3 gogo\n";

test("replacements hold in the command line, the API and the Node hook", async () => {
  const cwd = scratchDir(
    project({
      "cmd/main.go": `package main\n${report}\nfunc main() { print(Report()) }`,
      "package.json": "{}",
      "app.mjs": 'import { Report } from "./lib.go"; process.stdout.write(Report());',
    }),
  );
  const [ran, hooked, { files }] = await Promise.all([
    go2ts(["run", "./cmd"], { cwd }),
    node(["--import", path.join(projectRoot, "dist/register.js"), "app.mjs"], { cwd }),
    transpile({ cwd, inputs: ["."], output: "out/", runtime: "package", format: false }),
  ]);
  expect([ran.stderr, hooked.stdout + hooked.stderr]).toEqual([EXPECTED, EXPECTED]);
  writeTree(cwd, Object.fromEntries(files.map((file) => [path.relative(cwd, file.path), file.text])));
  expect(typeFaults([files[0].path])).toEqual([]);
});

const more = (text: string) => ({ [`${folder}/more.go`]: `package dep\n${text}` });
const native = (text: string) => ({ [`${folder}/native.ts`]: text });

test.each<[string, Tree, string]>([
  [
    "a wrong name",
    more("//go2ts:replace\nfunc SUM() {}"),
    "more.go:3:6: x.test/dep has no SUM to replace (but has sum)",
  ],
  ["no directive", more("func Sum() {}"), "more.go:2:6: x.test/dep already has Sum"],
  [
    "another signature",
    more("//go2ts:replace\nfunc New[T any](T) Box[T] { panic(0) }"),
    "more.go:3:6: the replacement of New has the wrong type\n\thave func New[T any](T) Box[T]\n\twant func New[T any](value T) *Box[T]",
  ],
  ["a syntax error", more("func ("), "_go2ts/x.test/dep/more.go:2:7: syntax error"],
  ["a fault in its body", more("func unused() { absent() }"), "more.go:2:17: undefined: absent"],
  ["another package's name", { [`${folder}/more.go`]: "package other" }, "which is package dep"],
  [
    "a misspelt folder",
    { "_go2ts/x.test/deb/a.go": "package deb" },
    "_go2ts/x.test/deb names no package to replace",
  ],
  ["a bundled package", { "_go2ts/fmt/a.go": "package fmt" }, "cannot replace code in fmt"],
  [
    "an incomplete package",
    { [`${folder}/whole/all.go`]: "//go2ts:replace\npackage whole" },
    "whole replaces the package, and lacks Word",
  ],
  [
    "no export",
    native("export function total() {}"),
    "mine.go:10:6: sum has no body, and _go2ts/x.test/dep/native.ts does not export it",
  ],
  [
    "another parameter",
    native("export function sum(a: string, n: number) {}"),
    "native.ts:1:17: sum does not match its declaration in Go: parameter 2 is a number, and Go passes int64",
  ],
  ["an unannounced promise", native("export async function sum() {}"), "needs //go2ts:blocks"],
])("a replacement with %s is refused", async (_, changes, message) => {
  expect(await checked(project(changes))).toEqual([expect.stringContaining(message)]);
});
