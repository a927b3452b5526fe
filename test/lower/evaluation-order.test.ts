import { expect, test } from "vitest";
import { after } from "./support.ts";

test("a call that can change an earlier operand runs first", async () => {
  const source = `func decode(v *int) error { *v = 1; return nil }
    func F() (int, error) { var v int; return v, decode(&v) }`;
  expect(await after("evaluation-order", source)).toMatchInlineSnapshot(`
    "func F() {
      declare v = zero<int>
      declare decodeResult = decode(address(v))
      return v, decodeResult
    }"
  `);
});

test("a call that cannot stays where it is", async () => {
  const source = `type T struct{ a, b int }
    func (t *T) next() int { t.b++; return t.b }
    func F(t *T) int { return t.a + t.next() }`;
  expect(await after("temporaries", source)).toMatchInlineSnapshot(`
    "func F(t) {
      return (deref(t).a + t.next())
    }"
  `);
});
