// A package means the same whether it is named on the command line or imported.
import { expect, test } from "vitest";
import { go2ts } from "../support/command-line.ts";
import { scratchDir } from "../support/scratch.ts";

function runWith(dependency: string) {
  const cwd = scratchDir({
    "go.mod": "module m\n\ngo 1.26\n",
    "main.go": 'package main\nimport _ "m/dep"\nfunc main() { println("main") }\n',
    "dep/dep.go": `package dep\n${dependency}\n`,
  });
  return go2ts(["run", "."], { cwd });
}

test("an unused variable's initialiser calls the methods that it prints with", async () => {
  const source =
    'import "fmt"\ntype T int\nfunc (T) String() string { println("String"); return "" }\nvar label = fmt.Sprintf("%v", T(1))';
  expect(await runWith(source)).toMatchObject({ status: 0, stderr: "String\nmain\n" });
});

test.each([
  ["var s []int\nvar first = s[0]", "index out of range"],
  ["var p *int\nvar value = *p", "nil pointer dereference"],
  ["var zero int\nvar ratio = 1 / zero", "divide by zero"],
  ["var s []int\nvar pair = [2]int(s)", "cannot convert slice"],
  ['import "regexp"\nvar pattern = regexp.MustCompile("(")', "missing closing )"],
])("an unused variable's initialiser panics: %s", async (source, message) => {
  expect(await runWith(source)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("a package waits for what its standard imports import, and another may go first", async () => {
  const announcing = (name: string, path: string) =>
    `package ${name}\nimport _ "${path}"\nfunc init() { println("${name}") }\n`;
  const cwd = scratchDir({
    "go.mod": "module m\n\ngo 1.26\n",
    "main.go": 'package main\nimport (_ "m/a"; _ "m/b"; _ "m/c")\nfunc main() {}\n',
    "a/a.go": announcing("a", "fmt"),
    "b/b.go": announcing("b", "strings"),
    "c/c.go": announcing("c", "cmp"),
  });
  expect(await go2ts(["run", "."], { cwd })).toMatchObject({ status: 0, stderr: "c\na\nb\n" });
});

test("a package whose initialisation waits still comes before an unrelated one", async () => {
  const cwd = scratchDir({
    "go.mod": "module m\n\ngo 1.26\n",
    "main.go": 'package main\nimport (_ "m/a"; _ "m/b")\nfunc main() {}\n',
    "a/a.go": 'package a\nimport "time"\nfunc init() { time.Sleep(1); println("a") }\n',
    "b/b.go": 'package b\nimport _ "time"\nfunc init() { println("b") }\n',
  });
  expect(await go2ts(["run", "."], { cwd })).toMatchObject({ status: 0, stderr: "a\nb\n" });
});
