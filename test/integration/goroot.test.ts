// Programs over the packages that are compiled from the Go installation, judged by Go itself.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { go2ts } from "../support/command-line.ts";
import { runGo, testWithGo } from "../support/go.ts";
import { scratchDir } from "../support/scratch.ts";
import { typeFaults } from "../support/type-check.ts";

const programs = fileURLToPath(new URL("goroot", import.meta.url));

for (const name of fs.readdirSync(programs)) {
  const source = fs.readFileSync(path.join(programs, name), "utf8");

  testWithGo(`${name} prints what it does in Go`, async () => {
    const expected = runGo(source);
    expect(expected.status).toBe(0);
    expect(await go2ts(["run", "main.go"], { cwd: scratchDir({ "main.go": source }) })).toEqual(expected);
  });

  testWithGo(`${name} and the packages that it reaches pass tsc --strict`, async () => {
    const cwd = scratchDir({ "main.go": source });
    const args = ["main.go", "--no-format", "--runtime", "package", "-o", "out/main.ts"];
    expect(await go2ts(args, { cwd })).toMatchObject({ status: 0 });
    const files = fs.readdirSync(cwd, { recursive: true, encoding: "utf8" }).filter((f) => f.endsWith(".ts"));
    expect(typeFaults(files.map((file) => path.join(cwd, file)))).toEqual([]);
  });
}
