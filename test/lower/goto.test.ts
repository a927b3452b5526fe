import { expect, test } from "vitest";
import { after } from "./support.ts";

test("a jump forwards breaks, and a jump backwards continues", async () => {
  const source = `func F(n int) int { again: n--; if n == 3 { goto done }; if n > 0 { goto again }; done: return n }`;
  expect(await after("goto", source)).toMatchInlineSnapshot(`
    "func F(n) {
      for @again {
        n -= 1
        block @done {
          if (n == 3) {
            break @done
          }
          if (n > 0) {
            continue @again
          }
        }
        return n
      }
    }"
  `);
});

test("a jump into a loop enters at its top", async () => {
  const source = `func F(n int) { goto test; body: n--; test: if n > 0 { goto body } }`;
  expect(await after("goto", source)).toMatchInlineSnapshot(`
    "func F(n) {
      declare entry = 0
      entry = 1
      block @body {
        break @body
      }
      for @body {
        block @test {
          if (entry == 1) {
            entry = 0
            break @test
          }
          n -= 1
        }
        if (n > 0) {
          continue @body
        }
        break @body
      }
    }"
  `);
});
