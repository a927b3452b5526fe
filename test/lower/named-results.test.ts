import { expect, test } from "vitest";
import { after } from "./support.ts";

test("a naked return gives the variables, and zero for those never named", async () => {
  const source = `func F() (n int, _ string, err error) { n = 1; return }`;
  expect(await after("named-results", source)).toMatchInlineSnapshot(`
    "func F() {
      declare n = zero<int>
      n = 1
      return n, zero<string>, zero<error>
    }"
  `);
});

test("a result that a deferred closure can see is stored before returning", async () => {
  const source = `func F() (n int) { defer func() { n++ }(); return 5 }`;
  expect(await after("named-results", source)).toMatchInlineSnapshot(`
    "func F() {
      declare n = zero<int>
      defer func F.func1() {
        n += 1
      }()
      n = 5
      return n
    }"
  `);
});
