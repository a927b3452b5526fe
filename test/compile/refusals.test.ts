import { expect, test } from "vitest";
import { testWithGo } from "../support/go.ts";
import { checked, withDependency } from "../support/project.ts";

const using = (body: string) => ({
  "main.go": `package main\nimport "x.test/dep"\nfunc main() {\n${body}\n}`,
});

test("a module's refusals are one message, with the way from the user's code", async () => {
  const dep = {
    "dep.go": `package dep
import "x.test/dep/fast"
func Sum() { fast.Add(); helper() }
func helper() { fast.Mul() }
func Unused() { fast.Div() }`,
    "fast/fast.go": "package fast\nfunc Add()\nfunc Mul()\nfunc Div()",
    "fast/fast_amd64.s": "",
  };
  expect(await checked(withDependency(dep, using("dep.Sum()")))).toMatchInlineSnapshot(`
    [
      "main.go:4:5: cannot compile module x.test/dep@v1.0.0: assembly, in which Add is written, is not supported by go2ts
    	main.go:4:5: main.main uses dep.Sum
    	vendor/x.test/dep/dep.go:3:19: dep.Sum uses fast.Add
    	vendor/x.test/dep/fast/fast.go:2:6: in fast.Add: assembly, in which Add is written, is not supported by go2ts
    	vendor/x.test/dep/fast/fast.go:3:6: also in fast.Mul: assembly, in which Mul is written, is not supported by go2ts
    	hint: you can replace fast.Add, or a step on the way to it, with your own Go or TypeScript, without a fork: mark it //go2ts:replace in _go2ts/x.test/dep/fast/ (see go2ts's docs/replacing.md)",
    ]
  `);
});

test("code that runs at initialisation is reached by imports", async () => {
  const dep = { "dep.go": "package dep\nvar Ready = probe()\nfunc probe() bool", "a.s": "" };
  expect(await checked(withDependency(dep, using("_ = dep.Ready")))).toMatchInlineSnapshot(`
    [
      "main.go:2:8: cannot compile module x.test/dep@v1.0.0: assembly, in which probe is written, is not supported by go2ts
    	main.go:2:8: main imports x.test/dep
    	vendor/x.test/dep/dep.go:2:13: dep.Ready uses dep.probe
    	vendor/x.test/dep/dep.go:3:6: in dep.probe: assembly, in which probe is written, is not supported by go2ts
    	hint: you can replace dep.probe, or a step on the way to it, with your own Go or TypeScript, without a fork: mark it //go2ts:replace in _go2ts/x.test/dep/ (see go2ts's docs/replacing.md)",
    ]
  `);
});

test("packages of a module that do not load are one message", async () => {
  const dep = {
    "dep.go": 'package dep\nimport (_ "x.test/dep/a"; _ "x.test/dep/b")\nconst V = 1',
    "a/a.go": 'package a\nimport "C"',
    "b/b_linux.go": "package b",
  };
  expect(await checked(withDependency(dep, using("_ = dep.V")))).toMatchInlineSnapshot(`
    [
      "main.go:2:8: cannot compile module x.test/dep@v1.0.0: cgo is not supported by go2ts: import "C"
    	main.go:2:8: main imports x.test/dep
    	vendor/x.test/dep/dep.go:2:11: dep imports x.test/dep/a
    	vendor/x.test/dep/a/a.go:2:8: cgo is not supported by go2ts: import "C"
    	also build constraints exclude all Go files in vendor/x.test/dep/b (files are chosen as for GOOS=js GOARCH=wasm; --tags adds tags)
    	hint: you can replace the package with your own Go or TypeScript, without a fork: mark it //go2ts:replace in _go2ts/x.test/dep/a/ (see go2ts's docs/replacing.md)",
    ]
  `);
});

test("a dependency's declaration that had to be left out is not called undefined", async () => {
  const dep = { "dep.go": 'package dep\nimport "errors"\ntype T struct{}\nfunc (T) Odd(errors.Absent) {}' };
  expect(await checked(withDependency(dep, using("_ = dep.T{}.Odd")))).toEqual([
    expect.stringMatching(/^main.go:4:13: dep.T.Odd is not supported by go2ts: .*errors.Absent/),
  ]);
});

testWithGo.each([
  ["syscall.EpollWait", /syscall.EpollWait is only in a file that go2ts does not build/],
  ["syscall.Absent", /undefined: syscall.Absent$/],
])("%s is blamed on the right party", async (name, message) => {
  expect((await checked({ "a.go": `package a\nimport "syscall"\nvar _ = ${name}` }))[0]).toMatch(message);
});

test("a name of the user's that only another system has is not called undefined", async () => {
  const files = { "a.go": "package a\nvar _ = size", "a_linux.go": "package a\nconst size = 1" };
  expect((await checked(files))[0]).toMatch(/^a.go:2:9: a.size is only in a file .*\n.*a_linux.go/);
});

test("an import from the WebAssembly host is our limit, not a missing body", async () => {
  const files = { "a.go": "package a\n//go:wasmimport env now\nfunc Now() int64" };
  expect((await checked(files))[0]).toMatch(/^a.go:3:6: \/\/go:wasmimport is not supported by go2ts/);
});
