import { expect, test } from "vitest";
import { after } from "./support.ts";

test("a variadic parameter becomes a slice, and a spread hands one over", async () => {
  const source = `func g(...int) {}
    func F(xs ...int) { xs[0]++; g(xs...); g(nil...) }`;
  expect(await after("spread", source)).toMatchInlineSnapshot(`
    "func F(args) {
      declare xs = variadic(args)
      index(xs, 0) += 1
      g(spread(xs))
      g()
    }"
  `);
});

test("append takes a slice, a string or nothing", async () => {
  const source = `func F(b, c []byte) []byte { b = append(b, c...); b = append(b, "s"...); return append(b) }`;
  expect(await after("spread", source)).toMatchInlineSnapshot(`
    "func F(b, c) {
      b = appendAll(b, c)
      b = appendString(b, "s")
      return b
    }"
  `);
});

test("small gaps between keys are filled, and an array keeps its keys", async () => {
  const source = `func F() ([]int, int) { a := [...]int{9: 1}; return []int{1: 5, 7}, a[0] }`;
  expect(await after("spread", source)).toMatchInlineSnapshot(`
    "func F() {
      declare a = listLiteral<[10]int>(1)
      return listLiteral<[]int>(zero<int>, 5, 7), index(a, 0)
    }"
  `);
});
