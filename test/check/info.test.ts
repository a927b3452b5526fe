import { describe, expect, test } from "vitest";
import { toBigInt, toFloat64 } from "../../src/check/constant/convert.ts";
import { implementsInterface, methodSet } from "../../src/check/method-set.ts";
import { typeString } from "../../src/check/type-string.ts";
import { checkValid } from "./support.ts";

const inFunction = (body, before = "") => checkValid(`package p\n${before}\nfunc _(n uint) {\n${body}\n}`);

describe("untyped operands", () => {
  test.each([
    ["var _ float32 = 2", "2", "float32"],
    ["var _ any = 'a'", "'a'", "rune"],
    ["var _ int8 = (1 << n) + 2", "1", "int8"],
    ["_ = uint16(1.0 << n)", "1.0", "uint16"],
    ["_ = 1<<n == 2", "1", "int"],
    ["_ = n >> 3", "3", "uint"],
    ["if n > 0 {}", "n > 0", "bool"],
    ['_ = []byte("s")', '"s"', "string"],
    ["_ = max(n, 7)", "7", "uint"],
    ["var i int16; for i = range 9 { _ = i }", "9", "int16"],
    ["var _ *int = nil", "nil", "untyped nil"],
    ["var _ int8 = 1000 - 999", "1000", "untyped int"],
  ])("in %s, %s is a %s", (body, expr, type) => {
    expect(inFunction(body).typeOf(expr)).toBe(type);
  });

  test("a constant is rounded to its type", () => {
    const { info, find } = inFunction("var _ float32 = 0.1");
    expect(toFloat64(info.types.get(find("0.1")).value)).toBe(Math.fround(0.1));
  });
});

test("iota counts lines, and repeats the last expression", () => {
  const { pkg } = checkValid("package p\nconst (\n_ = 1 << (10 * iota)\nKB\nMB\n)");
  expect(["KB", "MB"].map((name) => toBigInt(pkg.members.get(name).value))).toEqual([1024n, 1048576n]);
});

test("a comma-ok expression has a tuple only when both values are used", () => {
  const { typeOf } = inFunction("_, _ = (m[1]); _ = m[2]", "var m map[int]string");
  expect([typeOf("m[1]"), typeOf("m[2]")]).toEqual(["(string, bool)", "string"]);
});

test(":= defines new names and reuses old ones", () => {
  const { info, find } = inFunction("a := 1; a, b := 2, 3; _, _ = a, b");
  const [old, fresh] = find("a, b := 2, 3").left;
  expect(info.uses.get(old)).toBe(info.defs.get(find("a := 1").left[0]));
  expect([info.defs.has(old), info.defs.has(fresh)]).toEqual([false, true]);
});

test("a type switch declares a variable in each clause", () => {
  const { info } = inFunction(
    "switch v := any(n).(type) { case int: _ = v; case nil: case bool, string: default: }",
  );
  const types = [...info.clauseVariables.values()].map((variable) => typeString(variable.type));
  expect(types).toEqual(["int", "any", "any", "any"]);
});

test("instances hold written and inferred type arguments", () => {
  const declarations = "func Map[S ~[]E, E, R any](S, func(E) R) {}\nfunc Same[T any](x T) T { return x }";
  const { info, find, typeOf } = inFunction("Map([]uint{n}, Same)", declarations);
  const argumentsOf = (name) => info.instances.get(find(name)).map((type) => typeString(type));
  expect(argumentsOf("Map")).toEqual(["[]uint", "uint", "uint"]);
  expect(argumentsOf("Same")).toEqual(["uint"]);
  expect(typeOf("Same")).toBe("func(x uint) uint");
});

describe("embedding", () => {
  const { info, find, pkg } = inFunction(
    "_ = Outer{}.Get",
    `type Box[T any] struct{ item T }
     func (b Box[T]) Get() T { return b.item }
     func (b *Box[T]) Put(T) {}
     type Middle struct{ Box[string] }
     type Outer struct{ Middle }
     type Putter interface{ Put(string) }`,
  );
  const outer = pkg.members.get("Outer").type;
  const pointer = { kind: "pointer", elem: outer };

  test("a selection has the path and the instantiated method", () => {
    const { kind, path, object } = info.selections.get(find("Outer{}.Get"));
    expect([kind, ...path.map((field) => field.name)]).toEqual(["method", "Middle", "Box"]);
    expect([typeString(object.type), typeString(object.origin.type)]).toEqual(["func() string", "func() T"]);
  });

  test("only the pointer has the pointer methods", () => {
    const names = (type) => methodSet(type).map(({ method }) => method.name);
    expect([names(outer), names(pointer)]).toEqual([["Get"], ["Get", "Put"]]);
    const putter = pkg.members.get("Putter").type;
    expect([implementsInterface(outer, putter), implementsInterface(pointer, putter)]).toEqual([false, true]);
  });
});

test("variables are initialised as soon as what they need is, through functions and methods", () => {
  const { info } = checkValid(`package p
    var a = viaFunction()
    var b, _ = pair()
    var c = T{}.viaMethod()
    var d = 1
    var e = 2
    type T struct{}
    func viaFunction() int { return func() int { return c }() }
    func (T) viaMethod() int { return d }
    func pair() (int, int) { return 1, 2 }`);
  const order = info.initOrder.map(({ variables }) => variables.map((variable) => variable.name).join());
  expect(order).toEqual(["b,_", "d", "c", "a", "e"]);
});

test("sizes are those of a 64-bit machine", () => {
  const { pkg } = checkValid(`package p
    import "unsafe"
    var v struct { a bool; b string; c int16; d struct{} }
    const size, offset, align = unsafe.Sizeof(v), unsafe.Offsetof(v.c), unsafe.Alignof(v.c)`);
  expect(["size", "offset", "align"].map((name) => toBigInt(pkg.members.get(name).value))).toEqual([
    32n,
    24n,
    2n,
  ]);
});
