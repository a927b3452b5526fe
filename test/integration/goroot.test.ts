// Programs over the packages that are compiled from the Go installation, judged by Go itself.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { go2ts } from "../support/command-line.ts";
import { runGo, testWithGo, testWithNewestGo } from "../support/go.ts";
import { newestGo } from "../support/newest-go.ts";
import { scratchDir } from "../support/scratch.ts";
import { typeFaults } from "../support/type-check.ts";

const programs = fileURLToPath(new URL("goroot", import.meta.url));

const NEEDS_NEWEST = "go1.27.go";
/** Between them they reach nearly every overlay, which is what another release can break. */
const TRIED_WITH_BOTH = ["ciphers.go", "encodings.go", "https.go"];

async function expectSameOutput(source: string, env: Record<string, string>) {
  const expected = runGo(source, { env });
  expect(expected.status).toBe(0);
  expect(await go2ts(["run", "main.go"], { cwd: scratchDir({ "main.go": source }), env })).toEqual(expected);
}

for (const name of fs.readdirSync(programs)) {
  const source = fs.readFileSync(path.join(programs, name), "utf8");
  const [test, env] = name === NEEDS_NEWEST ? [testWithNewestGo, newestGo] : [testWithGo, {}];

  test(`${name} prints what it does in Go`, () => expectSameOutput(source, env));
  if (TRIED_WITH_BOTH.includes(name))
    testWithNewestGo(`${name} does so in ${newestGo.GOTOOLCHAIN} too`, () =>
      expectSameOutput(source, newestGo),
    );

  test(`${name} and the packages that it reaches pass tsc --strict`, async () => {
    const cwd = scratchDir({ "main.go": source });
    const args = ["main.go", "--no-format", "--runtime", "package", "-o", "out/main.ts"];
    expect(await go2ts(args, { cwd, env })).toMatchObject({ status: 0 });
    const files = fs.readdirSync(cwd, { recursive: true, encoding: "utf8" }).filter((f) => f.endsWith(".ts"));
    expect(typeFaults(files.map((file) => path.join(cwd, file)))).toEqual([]);
  });
}
