// A copy is dropped only if nothing that may run before its last use can write the original.
import { expect, test } from "vitest";
import { written } from "./waiting.ts";

const library = (signature: string, between: string) => `import ("fmt"; "io"; "strings"; "time")
  var _ = []any{fmt.Sprint, io.EOF, strings.Count, time.Now}
  type config struct{ n int }
  var current config
  func Set(n int) { current.n = n }
  func Before(${signature}) int { snapshot := current; ${between}; return snapshot.n }`;

test.each([
  ["f func()", "f()"],
  ["f func(rune) bool", `strings.IndexFunc("a", f)`],
  ["w io.Writer", "w.Write(nil)"],
  ["w io.Writer", "fmt.Fprint(w, 1)"],
  ["v any", "_ = fmt.Sprint(v)"],
  ["err error", "_ = err.Error()"],
  ["", "time.Sleep(1)"],
])("TypeScript may call an export, given (%s), during %s", async (signature, between) => {
  expect(await written(library(signature, between))).toMatch(/snapshot = current\.(clone|\$clone)/);
});

test.each([`_ = strings.Count("a", "b")`, "_ = fmt.Sprint(1)", "func() {}()"])(
  "but not during %s",
  async (between) => {
    expect(await written(library("", between))).toContain("snapshot = current;");
  },
);
