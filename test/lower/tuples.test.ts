import { expect, test } from "vitest";
import { after } from "./support.ts";

test("results that fit are forwarded whole", async () => {
  const source = `func two() (int, string) { return 1, "" }
    func take(int, ...any) {}
    func F() (int, any) { take(two()); return two() }`;
  expect(await after("tuples", source)).toMatchInlineSnapshot(`
    "func F() {
      take(expand(two()))
      return two()
    }"
  `);
});

test("results that need converting are taken apart", async () => {
  const source = `func two() (float64, int) { return 1, 2 }
    func F() (any, int) { return two() }`;
  expect(await after("tuples", source)).toMatchInlineSnapshot(`
    "func F() {
      declare result, result'2 = two()
      return result, result'2
    }"
  `);
});

test("a comma-ok form with a blank half needs no pair", async () => {
  const source = `func F(m map[int]int, x any) bool { _, a := m[1]; _, b := x.(int); v, _ := m[2]; return a && b && v > 0 }`;
  expect(await after("tuples", source)).toMatchInlineSnapshot(`
    "func F(m, x) {
      declare a = has(m, 1)
      declare b = typeTest(x)
      declare v = mapIndex(m, 2)
      return ((a && b) && (v > 0))
    }"
  `);
});
