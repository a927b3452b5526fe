import { describe, expect, test } from "vitest";
import { check } from "./support.ts";

const imports = {
  lib: "package lib\ntype T struct{ hidden int }\nfunc Print(args ...any)\nfunc helper()\nvar V struct{ x int }",
};
const errorsIn = (text, options) => check(text, { imports, ...options }).errors;
const hintIn = (text) => check(text, { imports }).problems[0].hint;

describe("imports", () => {
  test("must be used", () => {
    expect(errorsIn('package p\nimport "lib"\nimport other "lib"\nimport . "lib"\nimport _ "lib"')).toEqual([
      '2:8: "lib" imported and not used',
      '3:8: "lib" imported as other and not used',
      '4:8: "lib" imported and not used',
    ]);
  });

  test("a dot import is used through its names", () => {
    expect(errorsIn('package p\nimport . "lib"\nvar _ T')).toEqual([]);
  });

  test("hide unexported names", () => {
    expect(errorsIn('package p\nimport "lib"\nvar _ = lib.helper\nvar _ = lib.T{}.hidden')).toEqual([
      "3:13: name helper not exported by package lib",
      "4:17: lib.T{}.hidden undefined (cannot refer to unexported field hidden)",
    ]);
  });

  test("one that failed causes no further errors", () => {
    const text = `package p
      import "example.com/yaml.v3"
      type T struct{ yaml.Node }
      func _(t T, list []yaml.Node) error { n := yaml.Parse(t.Line); var _ []int = list; return t }`;
    expect(errorsIn(text)).toEqual([]);
  });
});

describe("hints", () => {
  test.each([
    ["lib.Absent()", "go2ts's bundled package lib does not provide Absent"],
    ["var _ struct{ x int } = lib.V", "the unexported field x belongs to another package"],
    ["lib.Print([]string{}...)", "a []string is not a []any"],
    ['lib.Print("x", pair())', "assign them to variables first"],
  ])("%s", (statement, hint) => {
    expect(hintIn(`package p\nimport "lib"\nfunc pair() (int, int)\nfunc _() { ${statement} }`)).toContain(
      hint,
    );
  });
});

test.each([
  ["for range 3 {}", 22],
  ["for range func(func() bool) {} {}", 23],
  ["_ = min(1, 2)", 21],
  ["_ = new(1)", 26],
  ["type E struct{ x int }; _ = struct{ E }{x: 1}", 27],
  ["_ = [1]int([]int{1})", 20],
  ["var _ any", 18],
  ["_ = 1_000", 13],
])("%s needs Go 1.%i", (statement, version) => {
  const text = `package p\nfunc _() { ${statement} }`;
  expect(errorsIn(text, { goVersion: version })).toEqual([]);
  expect(errorsIn(text, { goVersion: version - 1 })).toEqual([
    expect.stringContaining(`requires go1.${version}`),
  ]);
});

test("a generic method needs Go 1.27", () => {
  expect(errorsIn("package p\ntype T int\nfunc (T) m[P any]() {}", { goVersion: 26 })).toEqual([
    "3:12: generic method requires go1.27 or later (-lang was set to go1.26; check go.mod)",
  ]);
});

test.each([
  ["package main\nfunc main() int { return 0 }", "func main must have no arguments and no return values"],
  ["package p\nfunc f[T any]() { f[*T]() }", "instantiation cycle"],
  ["package p\ntype T[P any] struct{ inner T[[]P] }", "invalid recursive type"],
  ["package p\ntype I interface{ m() interface{ I } }", "anonymous interface refers to itself"],
  ["package p\nvar _ chan [1 << 16]byte", "channel element type too large"],
  ["package p\nfunc _() { println(struct{}{}) }", "illegal types for operand"],
  ["package p\nconst _ = 1e99999999", "beyond go2ts's limit"],
])("%j is refused", (text, message) => {
  expect(errorsIn(text)).toEqual([expect.stringContaining(message)]);
});

describe("generated code", () => {
  const times = (count, piece, separator) =>
    Array.from({ length: count }, (_, i) => piece(i)).join(separator);

  test("a long sum, of operands that wait for their type", () => {
    expect(errorsIn(`package p\nvar n uint\nvar _ int8 = ${times(5000, () => "1<<n", " + ")}`)).toEqual([]);
  });

  test("a long else-if chain", () => {
    const arms = times(2000, (i) => `if n == ${i} { return ${i} }`, " else ");
    expect(errorsIn(`package p\nfunc _(n int) int { ${arms} else { return 0 } }`)).toEqual([]);
  });

  test("a chain of declarations that each need the next is refused when it is too long", () => {
    const chain = times(5000, (i) => `const c${i} = c${i + 1} + 1`, "\n");
    expect(errorsIn(`package p\n${chain}\nconst c5000 = 0`)[0]).toMatch(
      /^2:7: go2ts cannot .* so long a chain/,
    );
  });

  test("a long chain of method calls", () => {
    const calls = times(2000, () => ".m()", "");
    expect(errorsIn(`package p\ntype T int\nfunc (t T) m() T { return t${calls} }`)).toEqual([]);
  });
});
