import { expect, test } from "vitest";
import { after } from "./support.ts";

test("an unconditional call that cannot recover is a bare finally, with its arguments fixed", async () => {
  const source = `func g(int) {}
    func F(n int) { defer g(n); n++; g(n) }`;
  expect(await after("defer", source)).toMatchInlineSnapshot(`
    "func F(n) {
      declare n'2 = n
      try {
        n += 1
        g(n)
      } finalizer {
        g(n'2)
      }
    }"
  `);
});

test("calls deferred in a loop go on a stack", async () => {
  const source = `func g(int) {}
    func F() { for i := range 3 { defer g(i) } }`;
  expect(await after("defer", source)).toMatchInlineSnapshot(`
    "func F() {
      guard @body {
        for @loop init {
          declare i = 0
        } (i < 3) {
          declare i'2 = i
          schedule func F.deferwrap() {
            g(i'2)
          }
        } post {
          i += 1
        }
      }
    }"
  `);
});

test("only the deferred function itself is handed recover", async () => {
  const source = `func catch() { recover() }
    func F() { defer catch(); defer func() { recover(); catch() }() }`;
  expect(await after("defer", source)).toMatchInlineSnapshot(`
    "func F() {
      guard @body {
        schedule func F.deferwrap(recover) {
          offerRecover(recover)
          catch()
        }
        schedule func F.func1(recover'2) {
          callRecover(recover'2)
          catch()
        }
      }
    }"
  `);
});
