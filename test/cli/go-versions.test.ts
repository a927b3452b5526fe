import { expect, test } from "vitest";
import { go2ts, withoutGo } from "../support/command-line.ts";
import { scratchDir } from "../support/scratch.ts";

const run = (goLine: string, files: Record<string, string>) =>
  go2ts(["run", "."], {
    cwd: scratchDir({ "go.mod": `module m\n\ngo ${goLine}\n`, ...files }),
    env: withoutGo,
  });

test("a generic method is called across packages, with no Go installed", async () => {
  const result = await run("1.27", {
    "lib/lib.go": `package lib
      type size struct{ Depth int }
      type Cache struct{ size }
      func (c *Cache) Zero[V any]() (zero V, isNil bool) { return zero, c == nil }`,
    "main.go": `package main
      import ("fmt"; "m/lib")
      func main() {
        fmt.Println((&lib.Cache{Depth: 1}).Zero[[2]int]())
        fmt.Println((*lib.Cache).Zero[bool](nil))
      }`,
  });
  expect(result).toEqual({ status: 0, stdout: "[0 0] false\nfalse true\n", stderr: "" });
});

test("a newer go line is mentioned when the build fails", async () => {
  const main = (body: string) => ({ "main.go": `package main\nfunc main() { ${body} }` });
  expect(await run("1.99", main(""))).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(await run("1.99", main("future()"))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/undefined: future[^]*go.mod:3:1: note: this module is for Go 1.99/),
  });
});
