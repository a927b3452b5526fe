import { expect, test } from "vitest";
import { after } from "./support.ts";

test("a value is copied only where sharing could be seen", async () => {
  const source = `type P struct{ X int }
    func F(ps []P) (P, int) { read := ps[0]; x := read.X; changed := ps[1]; changed.X++; return changed, x }`;
  expect(await after("copies", source)).toMatchInlineSnapshot(`
    "func F(ps) {
      declare read = index(ps, 0)
      declare x = read.X
      declare changed = copy(index(ps, 1))
      changed.X = (changed.X + 1)
      return changed, x
    }"
  `);
});

test("a parameter is copied if its original may change while it is in use", async () => {
  const source = `type P struct{ X int }
    func F(p P, q *P) int { q.X++; return p.X }`;
  expect(await after("copies", source)).toMatchInlineSnapshot(`
    "func F(p, q) {
      renew p
      deref(q).X = (deref(q).X + 1)
      return p.X
    }"
  `);
});

test("an array is given away if its slices were only lent", async () => {
  const source = `var kept []byte
    func F(b []byte) [2]byte { var lent, shared [2]byte; copy(lent[:], b); kept = shared[:]; if b == nil { return shared }; return lent }`;
  expect(await after("copies", source)).toMatch(/return copy\(shared\)[^]*return lent/);
});
