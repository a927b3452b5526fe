// Writes the Go program that runs a package's tests.
import type { TestFunction } from "./test-functions.ts";

export interface TestGroup {
  /** Both the import path and the name of the package that holds the functions. */
  alias: string;
  functions: TestFunction[];
}

/** A test that stands in for one that could not be compiled, and fails. */
export interface FailingTest {
  name: string;
  message: string;
}

// Go reads JSON's escapes the same way.
const quote = (text: string): string => JSON.stringify(text);

export function testMainSource(groups: TestGroup[], failing: FailingTest[]): string {
  const entries = (kind: TestFunction["kind"]): string[] =>
    groups.flatMap(({ alias, functions }) =>
      functions
        .filter((test) => test.kind === kind)
        .map(({ name, output }) => {
          const expected = output ? `, ${quote(output.text)}, ${output.unordered}` : "";
          return `{${quote(name)}, ${alias}.${name}${expected}},\n`;
        }),
    );
  const failures = failing.map(
    ({ name, message }) => `{${quote(name)}, func(t *testing.T) { t.Fatal(${quote(message)}) }},\n`,
  );
  const custom = groups.find(({ functions }) => functions.some(({ kind }) => kind === "TestMain"));
  return `package main

import (
${custom ? "" : `"os"`}
"testing"
${groups.map(({ alias, functions }) => `${functions.length > 0 ? alias : "_"} ${quote(alias)}`).join("\n")}
)

func main() {
m := testing.MainStart(
nil,
[]testing.InternalTest{\n${[...entries("Test"), ...failures].join("")}},
[]testing.InternalBenchmark{\n${entries("Benchmark").join("")}},
[]testing.InternalFuzzTarget{\n${entries("Fuzz").join("")}},
[]testing.InternalExample{\n${entries("Example").join("")}},
)
${custom ? `${custom.alias}.TestMain(m)` : "os.Exit(m.Run())"}
}
`;
}
