import { expect, test } from "vitest";
import { after } from "./support.ts";

test("a redeclared variable is assigned, and only the new one declared", async () => {
  const source = `func two() (int, error)  { return 0, nil }
    func F() (int, error) { a, err := two(); b, err := two(); return a + b, err }`;
  expect(await after("short-declarations", source)).toMatchInlineSnapshot(`
    "func F() {
      declare a, err = two()
      declare b
      b, err = two()
      return (a + b), err
    }"
  `);
});

test("x := x in an inner scope reads the outer variable", async () => {
  const source = `func F(x int) int { { x := x + 1; _ = x }; return x }`;
  expect(await after("short-declarations", source)).toMatchInlineSnapshot(`
    "func F(x) {
      block {
        declare x'2 = (x + 1)
        _ = x'2
      }
      return x
    }"
  `);
});

test("a header's variable joins the block unless its name is in use there", async () => {
  const source = `func F(n int) { if a := n; a > 0 {}; if n := n; n > 0 {}; switch b := n; b {} }`;
  expect(await after("headers", source)).toMatchInlineSnapshot(`
    "func F(n) {
      declare a = n
      if (a > 0)
      block {
        declare n'2 = n
        if (n'2 > 0)
      }
      declare b = n
      goSwitch @cases b
    }"
  `);
});

test("a run of headers shares one variable, unless a closure keeps one", async () => {
  const source = `func F(f func() error, keep func(func() int)) {
    if err := f(); err != nil {}; if err := f(); err != nil {}
    if n := 1; true { keep(func() int { return n }) }; if n := 2; n > 0 {} }`;
  expect(await after("headers", source)).toMatchInlineSnapshot(`
    "func F(f, keep) {
      declare err = f()
      if (err != zero<untyped nil>)
      err = f()
      if (err != zero<untyped nil>)
      block {
        declare n = 1
        if true {
          keep(func F.func1() {
            return n
          })
        }
      }
      block {
        declare n'2 = 2
        if (n'2 > 0)
      }
    }"
  `);
});
