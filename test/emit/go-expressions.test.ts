// Random Go expressions print what they print under Go, when run and as written with and without prettier.
import path from "node:path";
import fc from "fast-check";
import { expect } from "vitest";
import { runWritten } from "../support/bundled.ts";
import { go2ts } from "../support/command-line.ts";
import { runGo, testWithGo } from "../support/go.ts";
import { scratchDir } from "../support/scratch.ts";

/** Every operation has a variable in it, so nothing overflows at compile time. */
function expressionsOf(operators: string[], prefixes: string[]) {
  const variable = fc.constantFrom("a", "b", "c");
  const comparison = fc.constantFrom("<", "<", ">", ">", "<=", ">=", "==");
  return fc.letrec<{ number: string; truth: string }>((tie) => ({
    number: fc.oneof(
      { maxDepth: 3 },
      { weight: 3, arbitrary: variable },
      {
        weight: 4,
        arbitrary: fc
          .tuple(tie("number"), fc.constantFrom(...operators), tie("number"))
          .map(([x, operator, y]) =>
            operator === "<<" || operator === ">>"
              ? `(${x} ${operator} (${y} & 7))`
              : `(${x} ${operator} ${y})`,
          ),
      },
      fc.tuple(tie("number"), fc.constantFrom(...operators)).map(([x, operator]) => `(${x} ${operator} 2)`),
      fc.tuple(fc.constantFrom(...prefixes), tie("number")).map(([prefix, x]) => `${prefix}(${x})`),
      fc.tuple(tie("truth"), variable).map(([test, x]) => `pick(${test}, ${x}, c)`),
    ),
    truth: fc.oneof(
      { maxDepth: 2 },
      {
        weight: 5,
        arbitrary: fc.tuple(tie("number"), comparison, tie("number")).map((parts) => parts.join(" ")),
      },
      fc.tuple(comparison, tie("number")).map(([operator, x]) => `97 ${operator} ${x}`),
      fc
        .tuple(tie("truth"), fc.constantFrom("&&", "||", "==", "!="), tie("truth"))
        .map(([x, operator, y]) => `(${x}) ${operator} !(${y})`),
    ),
  }));
}

const integers = expressionsOf("+ - * & | ^ &^ << >> << >>".split(" "), ["-", "^"]);
const floats = expressionsOf(["+", "-", "*"], ["-"]);
const KINDS = [
  ["(a, b, c int32)", integers],
  ["(a, b, c uint32)", integers],
  ["(a, b, c uint8)", integers],
  ["(a, b, c int64)", integers],
  ["(a, b, c float64)", floats],
  ["[T int | uint8](a, b, c T)", expressionsOf(["+", "&", "|", "^", ">>"], ["+"])],
] as const;
const LISTS = [
  (list: string) => `fmt.Println(${list})`,
  (list: string) => `fmt.Println(func() (any, any, any) { return ${list} }())`,
  (list: string) => `for x, y, z := ${list}; ; { fmt.Println(x, y, z); break }`,
];

function program(seed: number): string {
  const functions = KINDS.map(([signature, { number, truth }], index) => {
    const lists = fc.sample(fc.array(fc.oneof(number, truth, truth), { minLength: 3, maxLength: 3 }), {
      seed: seed + index,
      numRuns: 30,
    });
    const lines = lists.map((list, line) => LISTS[line % LISTS.length](list.join(", ")));
    return `func f${index}${signature} {\n${lines.join("\n")}\n}`;
  });
  return `package main
import "fmt"
func pick[T any](test bool, x, y T) T { if test { return x }; return y }
${functions.join("\n")}
func main() {
${KINDS.map((_, index) => `f${index}(3, 100, 7); f${index}(98, 5, 1)`).join("\n")}
}`;
}

testWithGo("random expressions print what Go prints", async () => {
  const source = program(1);
  const cwd = scratchDir({ "main.go": source, ".prettierrc": '{ "printWidth": 40, "semi": false }' });
  const expected = { status: 0, stdout: runGo(source).stdout, stderr: "" };
  expect(await go2ts(["run", "main.go"], { cwd })).toEqual(expected);
  for (const flags of [[], ["--no-format"]]) {
    const written = await go2ts(["main.go", "-o", "out.ts", "--runtime", "package", ...flags], { cwd });
    expect(written.status, written.stderr).toBe(0);
    expect(await runWritten(path.join(cwd, "out.ts"))).toEqual(expected);
  }
});
