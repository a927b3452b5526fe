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
