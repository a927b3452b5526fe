import { expect, test } from "vitest";
import { go2ts, withoutGo } from "../support/command-line.ts";
import { testWithGo } from "../support/go.ts";
import { scratchDir } from "../support/scratch.ts";
import { receipt, shop } from "../support/shop.ts";

test("run passes on input, arguments and exit status", async () => {
  const cwd = scratchDir({
    "in.go": `package main
import ("fmt"; "os")
func main() {
	var word string
	fmt.Scan(&word)
	fmt.Println(word, os.Args[1:])
	os.Exit(7)
}`,
  });
  expect(await go2ts(["run", "in.go", "--help", "a b"], { cwd, input: "hi\n" })).toEqual({
    status: 7,
    stdout: "hi [--help a b]\n",
    stderr: "",
  });
});

test("a panic's trace shows Go's functions and lines", async () => {
  const cwd = scratchDir({
    "in.go": 'package main\n\nfunc fail() {\n\tpanic("no")\n}\n\nfunc main() {\n\tfail()\n}\n',
  });
  const { status, stderr } = await go2ts(["run", "in.go"], { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^panic: no\n[^]*main\.fail\(.*\n\t.*in\.go:4\b.*\nmain\.main\(.*\n\t.*in\.go:8\b/);
});

test.each([
  ["at once", ""],
  ["after waiting", "runtime.Gosched();"],
])("a call inside a long statement has its own line, %s", async (_, wait) => {
  const cwd = scratchDir({
    "in.go": `package main
import ("fmt"; "runtime")
type chain struct{ lines []int }
func line() int { _, _, n, _ := runtime.Caller(1); return n }
func (c *chain) step() *chain { ${wait} _, _, n, _ := runtime.Caller(1); c.lines = append(c.lines, n); return c }
func main() {
	fmt.Println(new(chain).step().
		step().lines,
		line())
}`,
  });
  expect((await go2ts(["run", "in.go"], { cwd })).stdout).toBe("[7 8] 9\n");
});

test("a body-less function is implemented in native.ts", async () => {
  const cwd = scratchDir({
    "in.go":
      'package main\nimport "fmt"\nfunc shout(s string) string\nfunc main() { fmt.Println("first"); fmt.Println(shout("é")) }',
    "native.ts": `import * as $ from "go2ts/runtime";
import { mark } from "./lib/mark.ts";
export function shout(s: string): string { console.log("second"); return s.toUpperCase() + mark + $.len(s); }`,
    "lib/mark.ts": 'export const mark: string = "!";',
  });
  expect(await go2ts(["run", "."], { cwd })).toEqual({
    status: 0,
    stdout: "first\nsecond\nÉ!2\n",
    stderr: "",
  });
});

test("a module runs and passes its tests with no Go installed", async () => {
  const options = { cwd: shop(), env: withoutGo };
  expect((await go2ts(["run", "./..."], options)).stdout).toBe(receipt);
  const { status, stdout } = await go2ts(["test", "./..."], options);
  expect(stdout.replace(/\d+\.\d+s/g, "0s")).toBe(
    "?   \texample.com/shop/cmd/receipt\t[no test files]\n?   \texample.com/shop/internal/text\t[no test files]\n" +
      "ok  \texample.com/shop/money\t0s\nok  \texample.com/shop/rules\t0s\n",
  );
  expect(status).toBe(0);
});

test("a failing test, and one that go2ts refuses, fail without stopping the others", async () => {
  const cwd = scratchDir({
    "go.mod": "module example.com/p\n\ngo 1.26\n",
    "main.go":
      "package main\nfunc assembly() int\nfunc one() int { return 1 }\nfunc main() { panic(assembly()) }",
    "main_test.go": `package main
import "testing"
func TestWrong(t *testing.T) { t.Errorf("got %d", one()) }
func TestRefused(t *testing.T) { assembly() }
func TestRight(t *testing.T) {}`,
  });
  const { status, stdout } = await go2ts(["test", "-v"], { cwd });
  expect(stdout).toContain("    main_test.go:3: got 1\n--- FAIL: TestWrong");
  expect(stdout).toMatch(/go2ts cannot compile TestRefused: .*missing function body/);
  expect(stdout).toContain("--- PASS: TestRight");
  expect(stdout).toMatch(/FAIL\nexit status 1\nFAIL\texample.com\/p\t/);
  expect(status).toBe(1);
});

test("a test that does not compile is a build failure", async () => {
  const cwd = shop({ "money/bad_test.go": "package money\nvar _ = absent" });
  const { status, stdout, stderr } = await go2ts(["test", "./money"], { cwd });
  expect(stderr).toMatch(/^# example.com\/shop\/money\nmoney.bad_test.go:2:9: undefined: absent/);
  expect({ status, stdout }).toEqual({
    status: 1,
    stdout: "FAIL\texample.com/shop/money [build failed]\nFAIL\n",
  });
});

testWithGo(
  "Go's own tests run on a bundled package, and those that need its internals are listed",
  async () => {
    const { status, stdout } = await go2ts(["test", "-v", "container/list"], { cwd: scratchDir() });
    expect(stdout).toMatch(/--- LEFT OUT: TestList \(.+\)\n/);
    expect(stdout).toContain("--- PASS: Example ");
    expect(status).toBe(0);
  },
);

test("a dependency's method that only reflection could call is refused when it runs", async () => {
  const cwd = scratchDir({
    "go.mod": "module m\ngo 1.26\n",
    "dep/dep.go": `package dep
import "unsafe"
type T struct{ n int }
func (t *T) Safe() int { return 1 }
func (t *T) Peek() int { var b byte; return *(*int)(unsafe.Pointer(&b)) }`,
    "main.go": `package main
import ("fmt"; "m/dep"; "reflect")
func main() {
	defer func() { recover() }()
	for _, name := range []string{"Safe", "Peek"} {
		fmt.Println(reflect.ValueOf(&dep.T{}).MethodByName(name).Call(nil)[0])
	}
}`,
  });
  const { status, stdout, stderr } = await go2ts(["run", "."], { cwd });
  expect({ status, stdout }).toEqual({ status: 2, stdout: "1\n" });
  expect(stderr).toMatch(/1-byte variable.*is not supported by go2ts[^]*dep\.go:5/);
});

test("a test can run tests of its own, whose failure is not its own", async () => {
  const cwd = scratchDir({
    "go.mod": "module m\ngo 1.26\n",
    "m_test.go": `package m
import ("fmt"; "reflect"; "testing")
func TestOuter(t *testing.T) {
	inner := func(inner *testing.T) { inner.Error("alike:", reflect.DeepEqual(inner, t)) }
	all := func(_, _ string) (bool, error) { return true, nil }
	fmt.Println(testing.RunTests(all, []testing.InternalTest{{Name: "TestInner", F: inner}}))
}`,
  });
  const { status, stdout } = await go2ts(["test"], { cwd });
  expect(stdout).toMatch(/^--- FAIL: TestInner .*\n {4}m_test.go:4: alike: false\nfalse\nPASS\n/);
  expect(status).toBe(0);
});
