import { describe, expect, test } from "vitest";
import { emitted } from "./firing.ts";

describe("ranges", () => {
  // Each has one `+ 7`.
  test.each([
    ["a length", "func F(s string) int { return len(s) + 7 }"],
    ["a counter", "func F(f func() bool) int { n := 0; for f() { n++ }; return n + 7 }"],
    ["a value between two tests", "func F(n int) int { if n < 0 || n > 99 { return 0 }; return n + 7 }"],
    ["an index that was checked", "func F(s []int, i int) bool { return s[i] == 0 && i+7 == 9 }"],
    ["the term of a checked bound", "func F(s string, i int) int { _ = s[:i-1]; return i + 7 }"],
    ["an unsigned test", "func F(i int) int { if uint(i) < 9 { return i + 7 }; return 0 }"],
    ["a library's result", 'import "strings"\nfunc F(s string) int { return strings.Index(s, "a") + 7 }'],
    ["an unexported field", "type T struct{ n int }\nfunc (t *T) F() int { t.n++; return t.n + 7 }"],
    [
      "a checked exported field",
      "type T struct{ N int }\nfunc F(t *T, s string) int { _ = s[t.N]; return t.N + 7 }",
    ],
    [
      "an unexported parameter",
      "func f(n int) int { return n + 7 }\nfunc F(s string) int { return f(len(s)) }",
    ],
    ["a local function's parameter", "func F() int { f := func(n int) int { return n + 7 }; return f(1) }"],
    ["a depth", "func f(s string) int { if s == `` { return 0 }; return f(s[1:]) + 7 }\nfunc F() { f(`a`) }"],
    ["a package variable", "var n int\nfunc F() int { n++; return n + 7 }"],
  ])("%s keeps its operator", async (_, source) => {
    expect(await emitted(source)).toContain(" + 7");
  });

  test.each([
    [
      "a field after the host's callback",
      "type T struct{ N int }\nfunc F(t *T, f func()) int { t.N = 1; f(); return t.N + 7 }",
    ],
    [
      "a field after a wait",
      "type T struct{ N int }\nfunc F(t *T, c chan int) int { t.N = 1; <-c; return t.N + 7 }",
    ],
    [
      "a variable that an export sets during a callback",
      "var n int\nfunc Set(v int) { n = v }\nfunc F(f func()) int { n = 1; f(); return n + 7 }",
    ],
    ["an exported parameter", "func F(n int) int { return n + 7 }"],
    ["a value with one limit", "func F(n int) int { if n < 9 { return n + 7 }; return 0 }"],
    ["a truncated test", "func F(n int) int { if uint32(n) < 9 { return n + 7 }; return 0 }"],
    [
      "a sum of lengths",
      "func F(s []string) int { n := 0; for _, x := range s { n += len(x) }; return n + 7 }",
    ],
    ["a doubled value", "func F(s string) int { n := 1; for range s { n += n }; return n + 7 }"],
    [
      "a sum of two results",
      "func f(s string) int { if s == `` { return 1 }; return f(s[1:]) + f(s[2:]) }\nfunc F() int { return f(`a`) + 7 }",
    ],
    ["the length of empty elements", "func F(s []struct{}) int { return len(s) + 7 }"],
    ["a channel's capacity", "func F(c chan struct{}) int { return cap(c) + 7 }"],
    ["an exported field", "type T struct{ N int }\nfunc F(t *T) int { return t.N + 7 }"],
    [
      "an addressed field",
      "type T struct{ n int }\nfunc (t *T) P() *int { return &t.n }\nfunc (t *T) F() int { return t.n + 7 }",
    ],
    [
      "a field after a call that sets it",
      "type T struct{ N int }\nfunc F(t *T, n int) int { t.N = 1; func() { t.N = n }(); return t.N + 7 }",
    ],
    [
      "a field after a store through another pointer",
      "type T struct{ N int }\nfunc F(a, b *T, n int) int { a.N = 1; b.N = n; return a.N + 7 }",
    ],
    [
      "a function that escapes",
      "func f(n int) int { return n + 7 }\nfunc F() func(int) int { f(1); return f }",
    ],
    ["a literal that escapes", "func F() any { f := func(n int) int { return n + 7 }; f(1); return f }"],
    [
      "an index whose check may be skipped",
      "func F(s []int, i int, b bool) int { if b && s[i] == 0 { return 0 }; return i + 7 }",
    ],
    [
      "an index whose check was recovered from",
      "func F(s []int, i int) { defer func() { recover(); println(i + 7) }(); _ = s[i] }",
    ],
  ])("%s is added exactly", async (_, source) => {
    expect(await emitted(source)).toMatch(/\$\.add\(.*, 7\)/);
  });

  test("without it, a counter is added exactly and a small sum wraps", async () => {
    const code = await emitted("func F(b byte) { for i := 0; i < 9; i++ { println(b&1 + 1) } }", ["ranges"]);
    expect(code).toContain("$.add(i, 1)");
    expect(code).toContain("& 0xff");
  });
});

describe("merged-wraps", () => {
  const wraps = async (body: string, skipped: string[] = []) =>
    (await emitted(`func F(a, b uint8, n int) any { return ${body} }`, skipped)).split("& 0xff").length - 1;

  test("a chain wraps once, and without the step at every operation", async () => {
    expect(await wraps("a + b - a")).toBe(1);
    expect(await wraps("a + b - a", ["merged-wraps"])).toBe(2);
  });

  test.each(["(a + b) >> 1", "(a + b) / 3", "(a + b) % 3", "a+b < a", "uint32(a + b)", "int(a + b)"])(
    "%s needs the high bits gone",
    async (body) => expect(await wraps(body)).toBe(1),
  );

  test("a term that is too large to be added exactly is wrapped first", async () => {
    expect(await wraps("uint8(n&(1<<49-1)) + a")).toBe(1);
    expect(await wraps("uint8(n&(1<<53-1)) + a")).toBe(2);
  });
});

describe("reduced-products", () => {
  const product = (body: string) =>
    emitted(
      `func f() int { println(); return 1 << 60 }\nfunc F(a, b, c int, s []int) any { return ${body} }`,
    );

  test("a product that is at once reduced is one operation", async () => {
    expect(await product("a * b % c")).toContain("$.mulMod(a, b, c)");
    expect(await product("(c + a*b) & 255")).toContain("$.mulAddAnd(a, b, c, 255)");
  });

  test.each([
    "(f() + a*s[0]) % 9",
    "(s[0] + a*f()) % 9",
    "(s[0] + a*s[1]) % 9",
    "uint(a) * uint(b) % 9",
    "(a*b - c) % 9",
  ])("%s stays as it is", async (body) => expect(await product(body)).not.toMatch(/\$\.mul(Mod|Add)/));
});

describe("narrow-results", () => {
  const narrowed = (body: string) => emitted(`func F(x uint64, y int64, n int) any { return ${body} }`);

  test("a result that is at once converted is worked out as a number", async () => {
    expect(await narrowed("int(x >> 33)")).toContain("$.highBits(x, 33)");
    expect(await narrowed("int(x % uint64(n))")).toContain("$.mod64(x, n)");
  });

  test.each([
    "int(x >> 10)",
    "int(y >> 33)",
    "int(y % 7)",
    "float64(x % uint64(n))",
    "uint(x % uint64(n))",
    "int64(x >> 33)",
  ])("%s stays a bigint", async (body) => expect(await narrowed(body)).not.toMatch(/highBits|mod64/));
});

describe("table-indexes", () => {
  const indexed = (body: string) => emitted(`func F(n int, s string) byte { return ${body} }`);

  test("an index that cannot miss is not checked", async () => {
    expect(await indexed('"abcd"[n&3]')).toContain(".charCodeAt(");
  });

  test.each(['"abc"[n&3]', '"abcd"[n%4]', '"abé"[n&3]', "s[n&3]"])("%s is checked", async (body) => {
    expect(await indexed(body)).toContain("$.byteAt(");
  });
});
