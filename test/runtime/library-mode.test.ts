// What only a TypeScript caller can see. Go programs cover the rest, in fixtures.
import { spawnSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import * as $ from "../../src/runtime/index.ts";

function bundle(code: string): string {
  const stdin = {
    contents: `import * as $ from "../../src/runtime/index.ts";\n${code}`,
    resolveDir: import.meta.dirname,
  };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0].text;
}

function run(code: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    input: bundle(code),
    encoding: "utf8",
    timeout: 60_000,
  });
  return { status, stdout, stderr };
}

test("a bundle holds only the parts of the runtime that it uses", () => {
  const size = (expression: string) => gzipSync(bundle(`export const f = (a, b) => ${expression};`)).length;
  expect(bundle("")).toBe("");
  expect(size("$.byteAt(a, $.div($.len(a), b))")).toBeLessThan(2048);
  expect(size("$.variadic(a).append(b).at(0)")).toBeLessThan(2048);
  expect(size("$.copy($.makeInts(a), b)")).toBeLessThan(2048);
  expect(size("$.fromRunes($.toRunes(a))")).toBeLessThan(2048);
  expect(bundle("export const f = (a) => $.int.slice.assert(a);")).not.toContain("missing method");
});

test("blocked goroutines and their timers neither keep the host alive nor report a deadlock", () => {
  const result = run(`
    $.go(() => $.nilChan.receive());
    $.go(() => $.park((wake) => $.startTimer(3_600_000, wake)));`);
  expect(result).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("a call that waits for a goroutine's timer keeps the host alive", () => {
  const result = run(`
    const done = $.makeChan($.string);
    $.go(async () => {
      await $.park((wake) => $.startTimer(30, wake));
      await done.send("done");
    });
    console.log(await done.receive());`);
  expect(result).toEqual({ status: 0, stdout: "done\n", stderr: "" });
});

test("a goroutine's panic is reported, and the host goes on", () => {
  const result = run(`$.go(() => { throw $.panic("lost"); }); setTimeout(() => console.log("alive"), 10);`);
  expect(result).toMatchObject({
    status: 0,
    stdout: "alive\n",
    stderr: expect.stringContaining("Panic: lost"),
  });
});

test("an escaping panic is an Error with Go's message", () => {
  expect(() => $.nilSlice.at(0)).toThrow(
    new $.Panic("runtime error: index out of range [0] with length 0").message,
  );
  expect($.toError({ Error: () => "no such user" }).message).toBe("no such user");
});

test("a deferred callback that returns a promise where Go cannot wait is refused", () => {
  const defers = new $.Defers();
  defers.push(async () => {});
  expect(() => defers.run()).toThrow("a callback returned a promise");
});

test("select is fair", () => {
  const channels = [0, 1, 2].map(() => $.makeChan($.int));
  const counts = [0, 0, 0];
  for (const channel of channels) channel.close();
  for (let i = 0; i < 9000; i++) counts[$.trySelect(channels.map((channel) => channel.receiving())).index]++;
  expect(Math.min(...counts)).toBeGreaterThan(2500);
});
