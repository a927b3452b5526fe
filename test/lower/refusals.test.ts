import { expect, test } from "vitest";
import { rewriteBody } from "../../src/ir/walk.ts";
import { emitted } from "./support.ts";

const overreaches = `import "unsafe"
  func bits(f float32) uint64 { return *(*uint64)(unsafe.Pointer(&f)) }`;

test("a cast with no meaning is refused only when it is reachable", async () => {
  await expect(emitted(`${overreaches}\nfunc F() uint64 { return bits(1) }`)).rejects.toThrow(
    "using a 4-byte variable as the 8 bytes of uint64",
  );
  expect(await emitted(overreaches)).toContain("throw $.fatal(");
});

test("the inside of a func is refused", async () => {
  const source = `import "unsafe"\nfunc F(f func()) uintptr { return **(**uintptr)(unsafe.Pointer(&f)) }`;
  await expect(emitted(source)).rejects.toThrow("looking inside a func");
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
