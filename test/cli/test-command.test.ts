import { expect, test } from "vitest";
import { execute, go2ts } from "../support/command-line.ts";
import { testWithGo } from "../support/go.ts";
import { scratchDir } from "../support/scratch.ts";

test("a test that starts its binary, or a copy, gives it a name of its choice", async () => {
  const cwd = scratchDir({
    "p_test.go": `package p
import ("fmt"; "os"; "os/exec"; "path/filepath"; "strings"; "testing")
var early = testing.Testing()
func TestAgain(t *testing.T) {
	self, _ := os.Executable()
	if os.Getenv("HELPER") != "" {
		leaks := strings.Contains(strings.Join(os.Environ(), " "), "ARGV0")
		fmt.Println(filepath.Base(os.Args[0]), filepath.Base(self), early, leaks)
		os.Exit(3)
	}
	data, _ := os.ReadFile(self)
	copied := filepath.Join(t.TempDir(), "copy")
	os.WriteFile(copied, data, 0o755)
	for _, command := range []*exec.Cmd{{Path: self, Args: []string{"a token"}}, exec.Command(copied)} {
		command.Env = append(os.Environ(), "HELPER=1")
		command.Stdout = os.Stdout
		fmt.Println(command.Run())
	}
}`,
  });
  expect((await go2ts(["test"], { cwd })).stdout).toContain(
    "a token command-line-arguments.test true false\nexit status 3\ncopy copy true false\nexit status 3\nPASS\n",
  );
});

testWithGo("-json and -shuffle give Go's events, also for a main package without main", async () => {
  const cwd = scratchDir({
    "go.mod": "module m\ngo 1.26\n",
    "a_test.go": `package main
import ("fmt"; "strings"; "testing")
func TestLog(t *testing.T) { t.Log("one\\ntwo"); t.Attr("key", "a value"); fmt.Print("--- FAIL: no newline") }
func TestSkip(t *testing.T) { t.Skip("é") }
func TestLong(t *testing.T) { fmt.Println(strings.Repeat("€", 400)) }
func TestSub(t *testing.T) {
	t.Run("a b", func(t *testing.T) { t.Error("wrong") })
	t.Run("waits", func(t *testing.T) { t.Parallel(); t.Log("woken") })
	fmt.Println("after")
}
func FuzzSeed(f *testing.F) { f.Add(1); f.Fuzz(func(*testing.T, int) {}) }
func Example() {
	fmt.Println("got")
	// Output: want
}`,
    "none/none.go": "package main",
    "broken/a_test.go": "package broken\nvar _ = absent",
  });
  const eventsOf = ({ stdout, status }) => {
    const events = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line.replace(/\d+\.\d+s/, "Ns")))
      .filter(({ Action }) => Action !== "build-output")
      .map((event) => ({ ...event, Time: typeof event.Time, Elapsed: typeof event.Elapsed }));
    const packageOf = (event) => event.Package ?? event.ImportPath;
    return { status, events: events.sort((a, b) => packageOf(a).localeCompare(packageOf(b))) };
  };
  const flags = ["-json", "-shuffle=7", "./..."];
  const [want, got] = await Promise.all([
    execute("go", ["test", "-vet=off", ...flags], { cwd }),
    go2ts(["test", ...flags], { cwd }),
  ]);
  expect(eventsOf(got)).toEqual(eventsOf(want));
  expect(got.stdout).toMatch(/"build-output","Output":"broken.a_test.go:2:9: undefined: absent/);
});
