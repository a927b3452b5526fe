// Each expected message and position was recorded from `go tool compile` 1.26.
import { expect, test } from "vitest";
import { errorsIn } from "./support.ts";

test.each([
  ["x := 1", "2:1: syntax error: non-declaration statement outside function body"],
  ["func f()\n{\n}", "3:1: syntax error: unexpected semicolon or newline before {"],
  ["func f() {} 1", "2:13: syntax error: unexpected literal 1 after top level declaration"],
  ['var a int\nimport "b"', "3:1: syntax error: imports must appear before other declarations"],
  ["import 1", "2:8: syntax error: import path must be a string"],
  ["import x", "2:9: syntax error: missing import path"],
  ["var (1)", "2:6: syntax error: unexpected literal 1, expected name"],
  ["var a", "2:6: syntax error: unexpected newline, expected type"],
  ["type T", "2:7: syntax error: unexpected newline in type declaration"],
  ["type T[] 1", "2:10: syntax error: unexpected literal 1, expected type"],
  ["type T[P any, Q] int", "2:16: syntax error: missing type constraint"],
  ["type T chan", "3:1: syntax error: missing channel element type"],
  [
    "type T struct { a int b }",
    "2:23: syntax error: unexpected name b in struct type; possibly missing semicolon or newline or }",
  ],
  ["type T struct { (a) }", "2:17: syntax error: cannot parenthesize embedded type"],
  ["type T interface { M[P any]() }", "2:21: interface method must have no type parameters"],
  ["type T func[P any]()", "2:12: syntax error: function type must have no type parameters"],
  ["func f(a int = 8)", "2:14: syntax error: unexpected = in parameter list; possibly missing comma or )"],
  ["func f() (n int, []string)", "2:18: syntax error: missing parameter name"],
  ["func f(a int, b)", "2:16: syntax error: missing parameter type"],
  ["func f[]()", "2:8: syntax error: empty type parameter list"],
  ["func () f()", "2:9: method has no receiver"],
  ["func (a, b T) f() {}; type T int", "2:15: method has multiple receivers"],
])("at top level: %j", (text, expected) => {
  expect(errorsIn(`package p\n${text}\n`)[0]).toBe(expected);
});

test.each([
  ["m := n++", "3:7: syntax error: unexpected ++ at end of statement"],
  ["++n", "3:1: syntax error: unexpected ++, expected }"],
  ["func g() {}", "3:6: syntax error: unexpected name g, expected ("],
  ["f(a\n)", "3:4: syntax error: unexpected newline in argument list; possibly missing comma or )"],
  ["f(,)", "3:3: syntax error: unexpected comma, expected expression"],
  ["_ = T{a\n}", "3:8: syntax error: unexpected newline in composite literal; possibly missing comma or }"],
  ["_ = (T){}", "3:8: syntax error: cannot parenthesize type in composite literal"],
  ["a, b++", "3:5: syntax error: unexpected ++, expected := or = or comma"],
  ["a += 1, 2", "3:7: syntax error: unexpected comma at end of statement"],
  ["_ = a[]", "3:7: syntax error: unexpected ], expected operand"],
  ["_ = []int{}[1::3]", "3:15: middle index required in 3-index slice"],
  ["_ = []int{}[1:2:]", "3:17: final index required in 3-index slice"],
  ["_ = a.", "4:1: syntax error: unexpected }, expected name or ("],
  ["defer (f())", "3:7: expression in defer must not be parenthesized"],
  ["if {}", "3:4: syntax error: missing condition in if statement"],
  ["if a = 1 {}", "3:6: syntax error: cannot use assignment a = 1 as value"],
  ["if a := 1 {}", "3:6: syntax error: cannot use a := 1 as value"],
  ["if a\n{}", "3:5: syntax error: unexpected newline, expected { after if clause"],
  ["if a {} else f()", "3:14: syntax error: else must be followed by if or statement block"],
  ["if a {}\nelse {}", "4:1: syntax error: unexpected keyword else, expected }"],
  ["for a;\n{}", "4:1: syntax error: unexpected {, expected for loop condition"],
  ["for ;; a := 1 {}", "3:10: syntax error: cannot declare in post statement of for loop"],
  ["switch { f() }", "3:10: syntax error: unexpected name f, expected case or default or }"],
  ["switch { case 1: L: case 2: }", "3:19: syntax error: missing statement after label"],
  ["return ]", "3:8: syntax error: unexpected ], expected expression"],
  ["_ = 08", "3:6: invalid digit '8' in octal literal"],
  ["_ = 0b2", "3:7: invalid digit '2' in binary literal"],
  ["_ = 0x", "3:7: hexadecimal literal has no digits"],
  ["_ = 1e", "3:7: exponent has no digits"],
  ["_ = 0x1.0", "3:10: hexadecimal mantissa requires a 'p' exponent"],
  ["_ = 1__0", "3:7: '_' must separate successive digits"],
  ["_ = 0o1.0", "3:8: invalid radix point in octal literal"],
  ["_ = ''", "3:6: empty rune literal or unescaped '"],
  ["_ = 'ab'", "3:5: more than one character in rune literal"],
  ['_ = "\\z"', "3:7: unknown escape"],
  ['_ = "\\400"', "3:10: octal escape value 256 > 255"],
  ['_ = "\\ud800"', "3:12: escape is invalid Unicode code point U+D800"],
  ['_ = "\\xg0"', "3:8: invalid character 'g' in hexadecimal escape"],
  ['_ = "a', "3:7: newline in string"],
  ["_ = `a", "3:5: string not terminated"],
  ["/* a", "3:1: comment not terminated"],
  ["_ = a ? b", "3:7: invalid character U+003F '?'"],
  ["_ = a…", "3:6: invalid character U+2026 '…' in identifier"],
])("in a function: %j", (text, expected) => {
  expect(errorsIn(`package p\nfunc _() {\n${text}\n}\n`)[0]).toBe(expected);
});

test("each broken declaration is reported, even after an unclosed bracket", () => {
  const text = "package p\nfunc f() { g(1 }\nfunc ok() {}\nvar = 1\nfunc h() { defer h }\n";
  expect(errorsIn(text).map((error) => parseInt(error))).toEqual([2, 4, 5]);
});
