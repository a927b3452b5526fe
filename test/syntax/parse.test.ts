import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generatedFile, generateGrammar } from "../../scripts/generate-grammar.js";
import { ACTIONS } from "../../src/syntax/build.ts";
import { parseHeader } from "../../src/syntax/header.ts";
import { inspect } from "../../src/syntax/walk.ts";
import { outline, parse, sourceOf } from "./support.ts";

describe("the generated grammar", () => {
  test("is up to date", () => {
    expect(readFileSync(generatedFile, "utf8")).toBe(generateGrammar());
  });

  test("has a rule for every action", () => {
    const generated = readFileSync(generatedFile, "utf8");
    expect(Object.keys(ACTIONS).filter((name) => !new RegExp(`"go\\.${name}["(]`).test(generated))).toEqual(
      [],
    );
  });
});

test.each([
  ["a || b && c == d + e*f", "Binary||(a Binary&&(b Binary==(c Binary+(d Binary*(e f)))))"],
  ["a - b - c<<1&^d", "Binary-(Binary-(a b) Binary&^(Binary<<(c 1) d))"],
  ["-*p.x[1]", "Unary-(Star(Index(Selector(p x) 1)))"],
  ["pkg.Pair[K, V]{a: {1}, 2}", "CompositeLit(Index(Selector(pkg Pair) K V) KeyValue(a CompositeLit(1)) 2)"],
  ["[...]int{}", "CompositeLit(ArrayType(Ellipsis() int))"],
  ["[]byte(s)[1:2:3]", "SliceExpr(Call(SliceType(byte) s) 1 2 3)"],
  ["x.(*T).f(a, b...,)", "Call(Selector(TypeAssert(x Star(T)) f) a b)"],
  ["(<-chan int)(c)", "Call(Paren(ChanTypereceive(int)) c)"],
  ["<-chan int(c)", "Unary<-(Call(ChanTypeboth(int) c))"],
  ["new(<-chan <-chan int)", "Call(new ChanTypereceive(ChanTypereceive(int)))"],
  ["new(chan<- chan int)", "Call(new ChanTypesend(ChanTypeboth(int)))"],
  ["func() {}()", "Call(FuncLit(FuncType() Block()))"],
])("expression %s", (text, expected) => {
  expect(outline(parse(`package p; var _ = ${text}`).decls[0].specs[0].values[0])).toBe(expected);
});

test.each([
  ["if a == T {}", "If(Binary==(a T) Block())"],
  [
    "if a == (T{}) {} else if f(T{}) {} else {}",
    "If(Binary==(a Paren(CompositeLit(T))) Block() If(Call(f CompositeLit(T)) Block() Block()))",
  ],
  ["for i, v := range []T{{}} {}", "Range(i v CompositeLit(SliceType(T) CompositeLit()) Block())"],
  ["for range m[k] {}", "Range(Index(m k) Block())"],
  ["for i := 0; ; i++ {}", "For(Assign:=(i 0) IncDec++(i) Block())"],
  [
    "switch f(); v := x.(type) { case nil, []T: default: g() }",
    "TypeSwitch(ExprStmt(Call(f)) v x CaseClause(nil SliceType(T)) CaseClause(ExprStmt(Call(g))))",
  ],
  ["switch x := 1; {}", "Switch(Assign:=(x 1))"],
  [
    "select { case c <- 1: case v, ok = <-c: }",
    "Select(CommClause(Send(c 1)) CommClause(Assign=(v ok Unary<-(c))))",
  ],
  ["a &^= 1", "Assign&^(a 1)"],
  ["L: var x int", "Labeled(L DeclStmt(ValueDecl(ValueSpec(x int))))"],
  ["{ ;; L: }", "Block(Labeled(L Empty()))"],
  ["{ return /*\n*/ a }", "Block(Return() ExprStmt(a))"],
])("statement %s", (text, expected) => {
  expect(outline(parse(`package p; func _() { ${text} }`).decls[0].body.statements[0])).toBe(expected);
});

test.each([
  ["T [N]E", "T ArrayType(N E)"],
  ["T[P *C] E", "T ArrayType(Binary*(P C) E)"],
  ["T[P *C,] E", "T Field(P Star(C)) E"],
  ["T[P *C | ~D] E", "T Field(P Binary|(Star(C) Unary~(D))) E"],
  ["T[P ([]C)] E", "T Field(P Paren(SliceType(C))) E"],
  ["T[P []C, Q, R any] = E", "T Field(P SliceType(C)) Field(Q R any) E"],
  [
    "T func(a, b [2]C, c ...D) (E[F], G)",
    "T FuncType(Field(a b ArrayType(2 C)) Field(c Ellipsis(D)) Field(Index(E F)) Field(G))",
  ],
  [
    "T struct { a [N]E; B[C]; *p.D `t` }",
    "T StructType(Field(a ArrayType(N E)) Field(Index(B C)) Field(Star(Selector(p D)) `t`))",
  ],
  [
    "T interface { M(); E[F]; ~A | B }",
    "T InterfaceType(Field(M FuncType()) Field(Index(E F)) Field(Binary|(Unary~(A) B)))",
  ],
])("type %s", (text, expected) => {
  expect(outline(parse(`package p; type ${text}`).decls[0].specs[0])).toBe(`TypeSpec(${expected})`);
});

test("nodes span their text, and are visited in source order", () => {
  const text = 'package p\nfunc f() { g("é", -x) // done\n}';
  const spans = [];
  inspect(parse(text).decls[0].body, (node) => {
    spans.push(sourceOf(text).slice(node.pos, node.end));
    return node.kind !== "Unary";
  });
  expect(spans).toEqual(['{ g("é", -x) // done\n}', 'g("é", -x)', 'g("é", -x)', "g", '"é"', "-x"]);
});

test("directives attach to what follows, with CRLF too", () => {
  const lines = [
    "//go:build a",
    "package p",
    "//go:embed x",
    "// Note.",
    "var a int //go:no",
    "var (",
    "\t//go2ts:settable",
    "\tb int",
    ")",
    "//go2ts:pure",
    "func f()",
  ];
  const file = parse(lines.join("\r\n"));
  const [a, b, f] = file.decls;
  expect([file, a.specs[0], b.specs[0], f].map((node) => node.directives)).toEqual([
    ["go:build a"],
    ["go:embed x"],
    ["go2ts:settable"],
    ["go2ts:pure"],
  ]);
  expect(file.comments[2].text).toBe("// Note.");
});

test("the header agrees with the full parse, and ignores what follows", () => {
  const text = '//go:build a\n\npackage p // no\nimport "é"\nimport ()\nimport (\n. "b"; _ `c`\n)\n';
  const { name, imports, comments } = parse(text);
  expect(imports.map((spec) => [spec.name?.name, spec.path])).toEqual([
    [undefined, "é"],
    [".", "b"],
    ["_", "c"],
  ]);
  expect(parseHeader(sourceOf(`${text}func ) "`))).toEqual({ name, imports, comments: [comments[0]] });
  expect(parseHeader(sourceOf("func f()")).name).toBeUndefined();
});
