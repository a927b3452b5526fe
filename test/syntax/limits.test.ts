import fc from "fast-check";
import { expect, test } from "vitest";
import { parseFile } from "../../src/syntax/parse.ts";
import { errorsIn, outline, parse, sourceOf } from "./support.ts";

const valueOf = (text) => parse(`package p; var _ = ${text}`).decls[0].specs[0].values[0];

test("a 100,000-element literal", () => {
  expect(valueOf(`[]int{${"1,\n".repeat(100_000)}}`).elements).toHaveLength(100_000);
});

test("a 5,000-term sum", () => {
  let terms = 1;
  for (let sum = valueOf(`a${" + a".repeat(4999)}`); sum.kind === "Binary"; sum = sum.left) terms++;
  expect(terms).toBe(5000);
});

test("a 1,000-arm else if", () => {
  let arms = 0;
  const { body } = valueOf(`func() { if a {}${" else if a == 1 { f() }".repeat(999)} }`);
  for (let arm = body.statements[0]; arm; arm = arm.else) arms++;
  expect(arms).toBe(1000);
});

test("literals, types and blocks nested up to the limit", () => {
  expect(valueOf(`${"[]".repeat(300)}int${"{".repeat(300)}${"}".repeat(300)}`).kind).toBe("CompositeLit");
  expect(valueOf(`func() {${"if a {".repeat(299)}${"}".repeat(300)}`).kind).toBe("FuncLit");
});

test("ambiguous forms nested deeply do not backtrack without end", () => {
  expect(errorsIn(`package p; func f(${"T[".repeat(60)}int${"]".repeat(60)})`)).toEqual([]);
  expect(valueOf(`${"(".repeat(100)}1${")".repeat(100)}`).kind).toBe("Paren");
});

test.each([
  ["func() { ", "for a := 0; b; c++ { d() };; if e; f {}\n", "}", (node) => node.body.statements],
  ["func() { switch {", "case a, b: c(); d()\n", "}}", (node) => node.body.statements[0].clauses],
  ["func() { select {", "case <-a: b()\n", "}}", (node) => node.body.statements[0].clauses],
  ["func() { const (", "a, b = 1, 2\n", ")}", (node) => node.body.statements[0].decl.specs],
  ["struct {", "a, b int\n", "}{}", (node) => node.type.fields],
])("a long list in %s parses as a short one does", (open, item, close, itemsOf) => {
  const outlineOf = (count) =>
    itemsOf(valueOf(open + item.repeat(count) + close))
      .map(outline)
      .join("");
  expect(outlineOf(700)).toBe(outlineOf(1).repeat(700));
});

test("an error in a long block comes before a later one outside it", () => {
  expect(errorsIn(`package p\nfunc f() {\n${"g()\n".repeat(500)}g(1 2)\n} 3`)).toEqual([
    "503:5: syntax error: unexpected literal 2 in argument list; possibly missing comma or )",
  ]);
});

test.each([
  ["(", "2:309: nested too deeply: go2ts's limit is 300 levels"],
  ["[]", "2:609: nested too deeply: go2ts's limit is 300 levels"],
  ["- ", "2:609: nested too deeply: go2ts's limit is 300 levels"],
  ["1+", "2:9: too many operands in one expression: go2ts's limit is 10000"],
  ["a.", "2:9: too many selectors and calls in a row: go2ts's limit is 10000"],
])("%s repeated past its limit is refused", (piece, expected) => {
  expect(errorsIn(`package p\nvar _ = ${piece.repeat(10_002)}a`)).toEqual([expected]);
});

test("what exhausts the stack or the statement limit is refused", () => {
  expect(errorsIn(`package p\nfunc f() {${"a:".repeat(20_000)}}`)).toEqual([
    "2:1: declaration is nested too deeply for go2ts to parse",
  ]);
  expect(errorsIn(`package p\nvar _ = f(${"1,".repeat(130_000)})`)).toEqual([
    "2:1: statement is too long: go2ts's limit is 250000 tokens",
  ]);
});

test("any run of tokens gives a tree or a placed error", () => {
  const pieces =
    "( ) [ ] { } , ; : . ... = := * <- ~ | a 1 '\\ \" ` \n func if else for range switch case type struct interface map chan var import".split(
      " ",
    );
  const start = fc.constantFrom(
    "",
    "package p;",
    "package p; func _() {",
    "package p; type T ",
    "package p; var _ = ",
  );
  const property = fc.property(start, fc.array(fc.constantFrom(...pieces)), (prefix, tokens) => {
    const source = sourceOf(prefix + tokens.join(" "));
    const { file, problems } = parseFile(source);
    expect(Boolean(file)).toBe(problems.length === 0);
    for (const { pos } of problems)
      expect(pos >= source.base && pos <= source.base + source.text.length).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
