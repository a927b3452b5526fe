import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { binary, go2ts, node, projectRoot, withoutGo } from "../support/command-line.ts";
import { scratchDir, writeTree } from "../support/scratch.ts";
import { edit, receipt, shop } from "../support/shop.ts";

const program = (body: string) => `package main\n\nimport "fmt"\n\nfunc main() {\n\t${body}\n}\n`;
const hello = program('fmt.Println("hello")');
const read = (cwd: string, name: string) => fs.readFileSync(path.join(cwd, name), "utf8");
const tsx = (cwd: string, file: string) =>
  node([path.join(projectRoot, "node_modules/tsx/dist/cli.mjs"), file], { cwd });

test("output runs in an empty folder, and is the same however the input is given", async () => {
  const cwd = scratchDir({ "a b/é.go": hello, "stdin.go": hello });
  expect(await go2ts(["a b/é.go", "-o", "new/out.ts"], { cwd, env: withoutGo })).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect((await tsx(cwd, "new/out.ts")).stdout).toBe("hello\n");
  expect((await go2ts(["é.go"], { cwd: path.join(cwd, "a b") })).stdout).toBe(read(cwd, "new/out.ts"));
  expect((await go2ts(["-"], { cwd, input: hello })).stdout).toContain('fmt.Println("hello");');
});

test("a module becomes one file for each package, with no Go installed", async () => {
  const cwd = shop();
  expect(
    (await go2ts(["./...", "-o", "dist/", "--import-extension", "js"], { cwd, env: withoutGo })).stderr,
  ).toBe("");
  expect(read(cwd, "dist/rules/index.ts")).toContain('"../money/index.js"');
  expect(read(cwd, "dist/go2ts/deps/example.org/Round/index.ts")).not.toContain("Unused");
  expect((await tsx(cwd, "dist/cmd/receipt/index.ts")).stdout).toBe(receipt);
});

test("--check prints a diff and writes nothing", async () => {
  const cwd = scratchDir({ "in.go": hello });
  await go2ts(["in.go", "-o", "out.ts"], { cwd });
  expect((await go2ts(["in.go", "-o", "out.ts", "--check"], { cwd })).status).toBe(0);
  edit(path.join(cwd, "in.go"), "hello", "goodbye");
  const { status, stdout } = await go2ts(["in.go", "-o", "out.ts", "--check"], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^--- out\.ts\n\+\+\+ out\.ts\n@@[^]*\n- .*hello.*\n\+ .*goodbye/);
  expect(read(cwd, "out.ts")).toContain("hello");
});

test("errors have a position and a caret, and leave the output alone", async () => {
  const cwd = scratchDir({ "in.go": program("fmt.Println(x, y)"), "out.ts": "old" });
  const { status, stderr } = await go2ts(["in.go", "-o", "out.ts"], { cwd });
  expect(status).toBe(1);
  expect(stderr).toContain(
    "in.go:6:14: undefined: x\n\tfmt.Println(x, y)\n\t            ^\nin.go:6:17: undefined: y\n",
  );
  expect(read(cwd, "out.ts")).toBe("old");
  const json = (await go2ts(["check", "--json", "in.go"], { cwd })).stderr.trim().split("\n");
  expect(JSON.parse(json[1])).toMatchObject({
    severity: "error",
    message: "undefined: y",
    location: { file: "in.go", line: 6, column: 17 },
  });
});

test("-o never overwrites an input, under any name", async () => {
  const cwd = scratchDir({ "in.go": hello });
  fs.linkSync(path.join(cwd, "in.go"), path.join(cwd, "alias.ts"));
  for (const output of ["in.go", "alias.ts"]) {
    expect(await go2ts(["in.go", "-o", output], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("refusing to overwrite"),
    });
  }
  expect(fs.readdirSync(cwd)).toEqual(["alias.ts", "in.go"]);
  expect(read(cwd, "in.go")).toBe(hello);
});

test("a write that fails leaves the old output and no stray file", async () => {
  const cwd = scratchDir({ "in.go": hello, "out.ts": "old", go2ts: "a file where the runtime should go" });
  expect(await go2ts(["in.go", "-o", "out.ts"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^go2ts: cannot write /),
  });
  expect(fs.readdirSync(cwd)).toEqual(["go2ts", "in.go", "out.ts"]);
  expect(read(cwd, "out.ts")).toBe("old");
});

test("--watch follows an error and its repair", async () => {
  const cwd = scratchDir({ "in.go": hello });
  const child = spawn(process.execPath, [binary, ".", "-o", "out.ts", "--watch"], { cwd });
  let log = "";
  child.stderr.on("data", (data) => (log += data));
  const until = (check: () => void) => vi.waitFor(check, { timeout: 60_000 });
  try {
    await until(() => expect(log).toContain("watching"));
    edit(path.join(cwd, "in.go"), '"hello"', "greeting");
    await until(() => expect(log).toMatch(/undefined: greeting[^]*watching/));
    writeTree(cwd, { "more.go": 'package main\n\nvar greeting = "hi"\n' });
    await until(() => expect(read(cwd, "out.ts")).toContain('"hi"'));
  } finally {
    child.kill();
  }
});
