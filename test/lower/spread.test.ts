import { expect, test } from "vitest";
import { after } from "./support.ts";

test("a variadic parameter becomes a slice, and a spread hands one over", async () => {
  const source = `func g(...int) {}
    func F(xs ...int) { xs[0]++; g(xs...); g(nil...) }`;
  expect(await after("spread", source)).toMatchInlineSnapshot();
});

test("append takes a slice, a string or nothing", async () => {
  const source = `func F(b, c []byte) []byte { b = append(b, c...); b = append(b, "s"...); return append(b) }`;
  expect(await after("spread", source)).toMatchInlineSnapshot();
});

test("small gaps between keys are filled, and an array keeps its keys", async () => {
  const source = `func F() ([]int, int) { a := [...]int{9: 1}; return []int{1: 5, 7}, a[0] }`;
  expect(await after("spread", source)).toMatchInlineSnapshot();
});
