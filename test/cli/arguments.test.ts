import { expect, test } from "vitest";
import { parseArguments, UsageError } from "../../src/cli/arguments.ts";

const parse = (line: string) => parseArguments(line.split(" "));

test.each([
  [
    "in.go -o out.ts --no-format",
    { command: "transpile", inputs: ["in.go"], output: "out.ts", format: false },
  ],
  ["-o run --check 007 -", { command: "transpile", inputs: ["007", "-"], output: "run", check: true }],
  [
    "--int exact run a.go b.go -v --int x",
    { command: "run", int: "exact", inputs: ["a.go", "b.go"], programArgs: ["-v", "--int", "x"] },
  ],
  [
    "run -tags a,b ./cmd x.go --help",
    { tags: ["a", "b"], inputs: ["./cmd"], programArgs: ["x.go", "--help"] },
  ],
  [
    "run --no-optimize --skip-optimizations a,b a.go",
    { optimize: false, skipOptimizations: ["a", "b"], inputs: ["a.go"] },
  ],
  ["run a.go -- b.go", { inputs: ["a.go"], programArgs: ["b.go"] }],
  [
    "test -v ./... -run ^X -count=1 -args -y",
    { inputs: ["./..."], testFlags: { v: true, run: "^X", count: "1" }, programArgs: ["-y"] },
  ],
  ["test -short=false -run -x strings", { inputs: ["strings"], testFlags: { short: false, run: "-x" } }],
])("%s", (line, expected) => {
  expect(parse(line)).toMatchObject(expected);
});

test.each(["in.go --int big", "in.go --nonsense", "in.go -o", "run", "check -o x.ts", "test -race"])(
  "%s is a usage error",
  (line) => {
    expect(() => parse(line)).toThrow(UsageError);
  },
);
