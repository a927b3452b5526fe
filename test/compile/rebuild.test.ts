import { expect, test } from "vitest";
import { Compilation } from "../../src/compile/compilation.ts";
import { transpile } from "../../src/index.ts";
import { sameDeclarations } from "../../src/ir/same-tree.ts";
import { testWithGo } from "../support/go.ts";
import { scratchDir, writeTree } from "../support/scratch.ts";

const library = `package lib

type Doer interface{ Do() }
type Point struct{ X, Y int }
type Hooks struct{ Done func(int) }
type Cell[T any] struct{ At *T }
type hidden struct{ id int }
type Outer struct{ hidden }

var Count int

func Run(d Doer)           { d.Do() }
func Hidden() *hidden      { return &hidden{1} }
func Width(p *Point) int   { return p.X }
func Next(n int) int       { return n + 1 }
`;

const program = (statements: string, method = "") => `package main

import "example.com/m/lib"

type job struct{ c chan int }

func (j job) Do() { ${method} }

func main() {
	var d lib.Doer = job{}
	println(lib.Hooks{}.Done == nil, lib.Cell[int]{}.At == nil, lib.Next(1))
	println(d != nil, lib.Width(&lib.Point{1, 2}), lib.Count, lib.Hidden() != nil, &lib.Outer{} != nil)
	${statements}
}
`;

const moduleWith = (main: string) =>
  scratchDir({ "go.mod": "module example.com/m\n\ngo 1.26\n", "lib/lib.go": library, "main.go": main });

async function build(cwd: string) {
  const { files, diagnostics } = await transpile({
    inputs: ["."],
    cwd,
    output: "out/",
    format: false,
    sourceMap: true,
  });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const [main, lib] = ["package main", "package lib"].map((clause) => {
    const map = files.findIndex(({ kind, text }) => kind === "sourceMap" && text.includes(clause));
    return { code: files[map - 1].text, map: files[map].text };
  });
  return { main, lib };
}

test.each([
  ["an interface's method blocks", program("d.Do()", "<-j.c")],
  ["a function value blocks", program("f := []func(int){func(int) { select {} }}; f[0](1)")],
  ["a type argument is a struct", program("println(lib.Cell[job]{}.At == nil)")],
  ["a private type is named", program("h := lib.Hidden(); h = nil; println(h)")],
  ["an argument is nil", program("lib.Width(nil)")],
  ["a variable is assigned", program("lib.Count = 2")],
  ["a struct is compared", program("println(lib.Point{} == lib.Point{1, 2})")],
  ["an int is wide", program("lib.Next(1 << 60)")],
])("a dependency follows an edit elsewhere, and back: %s", async (_, edited) => {
  const cwd = moduleWith(program(""));
  const before = await build(cwd);
  writeTree(cwd, { "main.go": edited });
  const after = await build(cwd);
  expect(after.lib.code).not.toBe(before.lib.code);
  expect(after).toEqual(await build(moduleWith(edited)));
  writeTree(cwd, { "main.go": program("") });
  expect(await build(cwd)).toEqual(before);
});

test("an edit that a dependency cannot tell leaves its tree the same", async () => {
  const cwd = moduleWith("");
  const lower = (statements: string) => {
    writeTree(cwd, { "main.go": program(statements) });
    const compilation = new Compilation({ cwd, inputs: ["."] }, () => {});
    return compilation.lower(compilation.load().program).tree.modules;
  };
  const [before, after] = [lower("println(1)"), lower("println(2)")];
  expect(
    before.map(({ declarations }, index) => sameDeclarations(declarations, after[index].declarations)),
  ).toEqual([true, false]);
});

testWithGo("a package of Go's that has replaced parts is checked only once", () => {
  const cwd = scratchDir({
    "main.go": 'package main\n\nimport "math/big"\n\nfunc main() { big.NewInt(1) }\n',
  });
  const load = () => new Compilation({ cwd, inputs: ["main.go"] }, () => {}).load().program.packages;
  const [first, second] = [load(), load()];
  expect(
    second.filter(({ types }, index) => types !== first[index].types).map(({ types }) => types.path),
  ).toEqual([]);
});
