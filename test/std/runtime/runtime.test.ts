// What a program learns of its own running. Each `.out` is Go's output, built with -gcflags=-l.
import fs from "node:fs";
import { expect, test } from "vitest";
import { go2ts } from "../../support/command-line.ts";
import { scratchDir } from "../../support/scratch.ts";

const read = (name: string) => fs.readFileSync(new URL(name, import.meta.url), "utf8");
const withoutTimes = (text: string) => text.replace(/\d+\.\d+s/g, "");
const run = (name: string) => go2ts(["run", name], { cwd: scratchDir({ [name]: read(name) }) });

test("frames, function values and goroutines have Go's names and numbers", async () => {
  expect(await run("frames.go")).toEqual({ status: 0, stdout: read("frames.out"), stderr: "" });
});

test("a request for a profile is told that there is none", async () => {
  expect((await run("profiles.go")).stdout.split("\n")).toEqual([
    "pprof: go2ts records no cpu profile: unsupported operation",
    "pprof: go2ts records no heap profile: unsupported operation",
    "trace: go2ts records no execution trace: unsupported operation",
    "value true",
    "501 pprof: go2ts records no goroutine profile: unsupported operation",
    "",
  ]);
});

test("testing/synctest keeps Go's time", async () => {
  const cwd = scratchDir({
    "go.mod": "module bubbles\n\ngo 1.26\n",
    "bubbles_test.go": read("bubbles_test.go"),
  });
  const { stdout, status } = await go2ts(["test", "-v", "."], { cwd });
  expect([status, withoutTimes(stdout)]).toEqual([1, withoutTimes(read("bubbles.out"))]);
});

test("debug.ReadBuildInfo names the modules of the build, even to a dependency's initialiser", async () => {
  const cwd = scratchDir({
    "go.mod":
      "module example.com/app\n\ngo 1.26\n\nrequire example.com/lib v1.2.3\n\nreplace example.com/lib => ./lib\n",
    "lib/go.mod": "module example.com/lib\n\ngo 1.26\n",
    "lib/lib.go":
      'package lib\nimport "runtime/debug"\nvar read = debug.ReadBuildInfo\nvar Info, _ = read()\n',
    "cmd/main.go": `package main
import ("example.com/lib"; "fmt"; "runtime/debug")
func main() {
	info, ok := debug.ReadBuildInfo()
	fmt.Println(ok, info.String() == lib.Info.String())
	info.GoVersion, info.Settings = "", nil
	fmt.Print(info)
}`,
  });
  expect((await go2ts(["run", "./cmd"], { cwd })).stdout).toBe(
    "true true\npath\texample.com/app/cmd\nmod\texample.com/app\t(devel)\t\n" +
      "dep\texample.com/lib\tv1.2.3\n=>\t./lib\t(devel)\t\n\n",
  );
});

test("os.Exit fails one test when the tests keep going, but ends a helper process", async () => {
  const cwd = scratchDir({
    "go.mod": "module exits\n\ngo 1.26\n",
    "exit_test.go": `package exits
import ("os"; "os/exec"; "testing")
func TestExit(t *testing.T) { go os.Exit(7); select {} }
func TestHelper(t *testing.T) { t.Log(exec.Command(os.Args[0], "-test.run=TestExit").Run()) }`,
  });
  const { stdout } = await go2ts(["test", "-v", "."], { cwd, env: { GO2TS_TEST_KEEP_GOING: "1" } });
  expect(stdout).toMatch(/--- FAIL: TestExit[^]*exit status 7\n--- PASS: TestHelper/);
});
