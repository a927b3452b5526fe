import { describe, expect, test } from "vitest";
import { go2ts } from "../support/command-line.ts";
import { testWithGo } from "../support/go.ts";
import { checked, withDependency } from "../support/project.ts";
import { scratchDir, type Tree } from "../support/scratch.ts";
import { load } from "../support/load.ts";

const program = (header = "") => `${header}\npackage main\nfunc main() {}`;

describe("GODEBUG", () => {
  test.each<[string, Tree, Record<string, string | undefined>]>([
    ["the go line implies it", { "go.mod": "module m\ngo 1.22" }, { randseednop: "0", panicnil: undefined }],
    [
      "go.mod overrides that, and the program go.mod",
      {
        "go.mod": "module m\ngo 1.26\ngodebug (\ndefault=go1.20\npanicnil=0\nexecerrdot=1\n)",
        "main.go": program("//go:debug execerrdot=0"),
      },
      { httpmuxgo121: "1", panicnil: "0", execerrdot: "0" },
    ],
    [
      "go.work replaces go.mod",
      { "go.mod": "module m\ngo 1.20\ngodebug execerrdot=0", "go.work": "go 1.26\nuse .\ngodebug netdns=go" },
      { netdns: "go", panicnil: undefined, execerrdot: undefined },
    ],
  ])("%s", async (_, files, expected) => {
    const { loaded } = await load(scratchDir({ "main.go": program(), ...files }), ["."]);
    for (const [name, value] of Object.entries(expected))
      expect(loaded.program.godebug.get(name), name).toBe(value);
  });

  test.each<[Tree, string]>([
    [{ "go.mod": "module m\ngodebug odd=1" }, 'go.mod:2:1: unknown godebug "odd"'],
    [
      { "go.mod": "module m\ngodebug fips140=on" },
      "go.mod:2:1: the setting fips140=on is not supported by go2ts",
    ],
    [{ "a/a.go": "//go:debug odd=1\npackage a" }, 'a/a.go:1:1: unknown //go:debug setting "odd"'],
    [
      { "main.go": program("//go:debug panicnil=1\n//go:debug panicnil=0") },
      "main.go:2:1: repeated //go:debug",
    ],
    [
      { "b/b.go": program("//go:debug panicnil=1") },
      "b/b.go:1:1: go2ts cannot compile programs with different",
    ],
  ])("%j is refused", async (files, message) => {
    expect(
      (await checked({ "go.mod": "module m\ngo 1.26", "main.go": program(), ...files }, ["./..."]))[0],
    ).toContain(message);
  });

  testWithGo("a test's setting reaches a package that is compiled from Go", async () => {
    const cwd = scratchDir({
      "go.mod": "module m\ngo 1.26",
      "m_test.go": `//go:debug tarinsecurepath=0
package m
import ("archive/tar"; "bytes"; "testing")
func TestIt(t *testing.T) {
	var b bytes.Buffer
	tar.NewWriter(&b).WriteHeader(&tar.Header{Name: "../up"})
	_, err := tar.NewReader(&b).Next()
	t.Log(err)
}`,
    });
    expect((await go2ts(["test", "-v"], { cwd })).stdout).toContain("archive/tar: insecure file path");
  });
});

describe("//go:linkname", () => {
  const linking = (declarations: string, body: string) =>
    `package main\nimport (_ "unsafe"; "x.test/dep")\nvar _ dep.T\n${declarations}\nfunc main() { ${body} }`;
  const dep = {
    "dep.go": `package dep
import _ "unsafe"
type T struct{ N int }
var count = 1
func next(by ...int) int { count += by[0]; return count }
func (t *T) double() { t.N *= 2 }
func Count() int { return count }
//go:linkname published elsewhere.name
func published() string { return "pushed" }
//go:linkname memhash runtime.memhash
func memhash() uintptr
func Hash() uintptr { return memhash() }
//go:linkname zeroVal runtime.zeroVal
var zeroVal [8]byte
func Zero() byte { return zeroVal[0] }
//go:linkname level main.level
var level int
var Early = level
func Level() int { return level }`,
  };

  test("ties functions, methods and variables, and stops no code that does not reach the runtime", async () => {
    const declarations = `//go:linkname next x.test/dep.next
func next(by ...int) int
//go:linkname double x.test/dep.(*T).double
func double(*dep.T)
//go:linkname pulled elsewhere.name
func pulled() string
//go:linkname now runtime.nanotime
func now() int64
//go:linkname unused runtime.memmove
func unused()
var count int
//go:linkname count x.test/dep.count`;
    const body = `count = 10; p := &count; *p++; t := dep.T{N: next(2)}; double(&t); println(t.N, count, dep.Count(), pulled(), now() > 0)`;
    const cwd = scratchDir(withDependency(dep, { "main.go": linking(declarations, body) }));
    expect(await go2ts(["run", "."], { cwd })).toMatchObject({ stderr: "26 13 13 pushed true\n", status: 0 });
  });

  test("two variables can exchange their symbols", async () => {
    const declarations = "//go:linkname a main.b\nvar a int\n//go:linkname b main.a\nvar b int";
    expect(await checked(withDependency(dep, { "main.go": linking(declarations, "a = b") }))).toEqual([]);
  });

  test("lets a package read a variable of one that imports it", async () => {
    const main = linking("//go:linkname level\nvar level = 3", "level++; println(dep.Early, dep.Level())");
    const cwd = scratchDir(withDependency(dep, { "main.go": main }));
    expect(await go2ts(["run", "."], { cwd })).toMatchObject({ stderr: "3 4\n", status: 0 });
  });

  test.each([
    ["", "dep.Hash()", /^main.go:5:\d+: .*linkname to runtime.memhash is not supported/],
    ["", "dep.Zero()", /^main.go:5:\d+: .*linkname to runtime.zeroVal is not supported/],
    ["//go:linkname v runtime.buildVersion\nvar v string", "println(v)", /^main.go:6:23: .*not supported/],
    ["//go:linkname v x.test/dep.count\nvar v uint", "println(v)", /v is declared with another type/],
    ["//go:linkname f time.now\nfunc f() {}", "", /^main.go:4:1: .*not supported[^]*defines a part of Go/],
    ["//go:linkname f x.test/dep.absent\nfunc f()", "f()", /no Go code in the program defines it/],
    ["//go:linkname g x.y", "", /^main.go:4:1: .*must refer to declared function or variable/],
  ])("%j with %s is refused", async (declarations, body, message) => {
    const [error] = await checked(withDependency(dep, { "main.go": linking(declarations, body) }));
    expect(error).toMatch(message);
  });
});
