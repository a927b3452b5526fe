import { expect, test } from "vitest";
import { after } from "./support.ts";

test("an unconditional call that cannot recover is a bare finally, with its arguments fixed", async () => {
  const source = `func g(int) {}
    func F(n int) { defer g(n); n++; g(n) }`;
  expect(await after("defer", source)).toMatchInlineSnapshot();
});

test("calls deferred in a loop go on a stack", async () => {
  const source = `func g(int) {}
    func F() { for i := range 3 { defer g(i) } }`;
  expect(await after("defer", source)).toMatchInlineSnapshot();
});

test("only the deferred function itself is handed recover", async () => {
  const source = `func catch() { recover() }
    func F() { defer catch(); defer func() { recover(); catch() }() }`;
  expect(await after("defer", source)).toMatchInlineSnapshot();
});
