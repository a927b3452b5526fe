import { expect, test } from "vitest";
import { rewriteBody } from "../../src/ir/walk.ts";
import { emitted } from "./support.ts";

const reinterprets = `import "unsafe"
  func bits(f float64) uint64 { return *(*uint64)(unsafe.Pointer(&f)) }`;

test("unsafe is refused only when it is reachable", async () => {
  await expect(emitted(`${reinterprets}\nfunc F() uint64 { return bits(1) }`)).rejects.toThrow(
    /unsafe\.Pointer is not supported/,
  );
  expect(await emitted(reinterprets)).toContain("throw $.fatal(");
});

test("the cast between bytes and a string is a conversion", async () => {
  const source = `import "unsafe"\nfunc F(b []byte) string { return *(*string)(unsafe.Pointer(&b)) }`;
  expect(await emitted(source)).toContain("return $.fromBytes(b);");
});

test.each([
  ["shortens it", "to.Len, to.Cap = from.Len-1, from.Len"],
  ["leaves out the capacity", "to.Len = from.Len"],
  ["does something else too", "to.Len, to.Cap = from.Len, from.Len; println()"],
])("a cast through headers is refused if it %s", async (_, lengths) => {
  const source = `import ("reflect"; "unsafe")
    func F(s string) (b []byte) {
      from, to := (*reflect.StringHeader)(unsafe.Pointer(&s)), (*reflect.SliceHeader)(unsafe.Pointer(&b))
      to.Data = from.Data
      ${lengths}
      return b
    }`;
  await expect(emitted(source)).rejects.toThrow(/unsafe\.Pointer is not supported/);
});

test("int is exact unless --int number is asked for, and only that needs a switch in the runtime", async () => {
  const source = "func F(n int) int { return n + 1 }";
  expect(await emitted(source, "auto")).toBe(await emitted(source, "exact"));
  expect(await emitted(source)).toContain("$.add(n, 1)");
  expect(await emitted(source)).not.toContain("Ints()");
  expect(await emitted(source, "number")).toMatch(/\$\.useNumberInts\(\)[^]*n \+ 1/);
});

test("comments and strings cannot change the program or instruct tools", async () => {
  const source =
    "// Ends */ early\u2028F() @ts-ignore\nfunc F() string {\n// @ts-nocheck\nreturn `${a}\n\\` }";
  const code = await emitted(source);
  expect(code).not.toMatch(/@ts-|\u2028|Ends \*\//);
  expect(code).toContain("`\\${a}\n\\\\`");
});

test("a fault in a pass gets the position of the innermost statement", () => {
  const inner = { kind: "return" as const, values: [], pos: 7 };
  const fail = () => {
    throw new Error("fault");
  };
  expect(() => rewriteBody([{ kind: "block", body: [inner], pos: 3 }], { stmt: fail })).toThrow(
    expect.objectContaining({ pos: 7 }),
  );
});

test("a library checks that callbacks which it is given, or keeps, do not return promises", async () => {
  const code = await emitted(`type Sink interface{ Put(int) }
    type Pump struct{ sink Sink; done func() }
    func (p *Pump) Run(next func() int) { p.sink.Put(next()); p.done() }`);
  expect(code).toContain("$.immediate(next());");
  expect(code).toContain("$.immediate(this.sink!.Put(nextResult));");
  expect(code).toContain("$.immediate(this.done!());");
});
