import { expect, test } from "vitest";
import { after } from "./support.ts";

test("a redeclared variable is assigned, and only the new one declared", async () => {
  const source = `func two() (int, error)  { return 0, nil }
    func F() (int, error) { a, err := two(); b, err := two(); return a + b, err }`;
  expect(await after("short-declarations", source)).toMatchInlineSnapshot();
});

test("x := x in an inner scope reads the outer variable", async () => {
  const source = `func F(x int) int { { x := x + 1; _ = x }; return x }`;
  expect(await after("short-declarations", source)).toMatchInlineSnapshot();
});

test("a header's variable joins the block unless its name is in use there", async () => {
  const source = `func F(n int) { if a := n; a > 0 {}; if n := n; n > 0 {}; switch b := n; b {} }`;
  expect(await after("short-declarations", source)).toMatchInlineSnapshot();
});
