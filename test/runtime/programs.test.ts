// How whole programs end. The expected text is Go's own.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { go2ts, projectRoot } from "../support/command-line.ts";
import { scratchDir } from "../support/scratch.ts";

const withoutTimes = (text: string) => text.replace(/\d+\.\d+s/g, "0s");
const sample = path.join(projectRoot, "fixtures/modules/testing");

test.each([
  ["verbose", ["-v"]],
  ["quiet", []],
  ["filtered", ["-v", "-run", "Nested/a_b|Par", "-skip", "Nested/.*01"]],
])("package testing gives the %s report of go test", async (name, flags) => {
  const { stdout, status } = await go2ts(["test", ...flags], { cwd: sample });
  expect(withoutTimes(stdout)).toBe(fs.readFileSync(path.join(sample, `${name}.out`), "utf8"));
  expect(status).toBe(1);
});

test("a crash ends the tests, unless they are told to keep going", async () => {
  const cwd = scratchDir({
    "go.mod": "module crash\n\ngo 1.26\n",
    "crash_test.go": `package crash
import ("sync"; "testing")
func TestPanic(t *testing.T) { t.Run("inner", func(*testing.T) { panic("boom") }) }
func TestGoroutine(t *testing.T) { go panic("elsewhere"); select {} }
func TestDeadlock(t *testing.T) { select {} }
func TestFatal(t *testing.T) { new(sync.Mutex).Unlock() }
func TestLast(t *testing.T) {}
`,
  });
  const verdicts = async (env: Record<string, string>) =>
    (await go2ts(["test", "-v"], { cwd, env })).stdout.match(/--- \w+: \S+|(panic|fatal error): .*/g);
  expect(await verdicts({})).toEqual([
    "--- FAIL: TestPanic",
    "--- FAIL: TestPanic/inner",
    "panic: boom [recovered, repanicked]",
  ]);
  expect(await verdicts({ GO2TS_TEST_KEEP_GOING: "1" })).toEqual([
    "panic: boom",
    "--- FAIL: TestPanic",
    "--- FAIL: TestPanic/inner",
    "panic: elsewhere",
    "--- FAIL: TestGoroutine",
    "fatal error: all goroutines are asleep - deadlock!",
    "--- FAIL: TestDeadlock",
    "fatal error: sync: unlock of unlocked mutex",
    "--- FAIL: TestFatal",
    "--- PASS: TestLast",
  ]);
});

test("an uncaught panic lists the panics before it, and then the Go frames", async () => {
  const cwd = scratchDir({
    "main.go": `package main
type S string
func main() {
	defer func() { panic(S("a\\nb")) }()
	defer func() { panic(recover()) }()
	panic(1.5)
}
`,
  });
  const { stderr, status } = await go2ts(["run", "main.go"], { cwd });
  const [report, trace] = stderr.split("\n\ngoroutine 1 [running]:\n");
  expect(report).toBe('panic: 1.5 [recovered, repanicked]\n\tpanic: main.S("a\n\tb")');
  expect(trace).toMatch(/^main\.main\.func1\(\.\.\.\)\n\t.*main\.go:4\n/);
  expect(status).toBe(2);
});

test("callers leave out the functions that only pass a call on", async () => {
  const cwd = scratchDir({
    "main.go": `package main
import ("fmt"; "reflect"; "runtime")
type T struct{ n int }
type Outer struct{ *T }
func (*T) Report() { pc, _, line, _ := runtime.Caller(1); fmt.Println(runtime.FuncForPC(pc).Name(), line) }
func main() {
	var i interface{ Report() } = Outer{}
	i.Report()
	value := i.Report
	value()
	fmt.Println(runtime.FuncForPC(reflect.ValueOf(func() int { return 1 }).Pointer()).Name())
}
`,
  });
  const { stdout } = await go2ts(["run", "main.go"], { cwd });
  expect(stdout).toBe("main.main 8\nmain.main 10\nmain.main.func1\n");
});

test("a test that meets a limit which Go lacks fails alone", async () => {
  const cwd = scratchDir({
    "go.mod": "module limit\n\ngo 1.26\n",
    "limit_test.go": `package limit
import "testing"
var wide int64 = 1<<62 + 1
var next, done = make(chan bool), make(chan bool)
func TestDirect(t *testing.T) { t.Log(int(wide)) }
func TestGoroutines(t *testing.T) {
	go func() { <-next; close(done); t.Log(int(wide)) }()
	go func() { t.Log(int(wide)) }()
	select {}
}
func TestLast(t *testing.T) { close(next); <-done }
`,
  });
  const { stdout } = await go2ts(["test", "-v", "--int", "number"], { cwd });
  expect(stdout.match(/--- \w+: \S+/g)).toEqual([
    "--- FAIL: TestDirect",
    "--- FAIL: TestGoroutines",
    "--- PASS: TestLast",
  ]);
});
