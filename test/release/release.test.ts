// What worked with a release keeps working. The files in a release's folder are frozen: when a test here fails,
// the compiler or the runtime has to change.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { formatDiagnostic, transpile } from "../../src/index.ts";
import { runWritten } from "../support/bundled.ts";
import { projectRoot } from "../support/command-line.ts";
import { scratchDir, writeTree } from "../support/scratch.ts";
import { typeFaults } from "../support/type-check.ts";
import { surfaceOf } from "./surface.ts";

describe("0.1.0", () => {
  const file = (name: string) => path.join(projectRoot, "test/release/0.1.0", name);
  const read = (name: string) => fs.readFileSync(file(name), "utf8");
  const printing = (name: string) => ({ status: 0, stdout: read(name), stderr: "" });
  const programs = fs.readdirSync(file("emitted")).filter((name) => name.endsWith(".ts"));
  const toTypeCheck = [
    ...programs.map((name) => file(`emitted/${name}`)),
    file("library/caller.ts"),
    file("library/stock.ts"),
  ];

  // Of the members of the runtime's types, surface.txt lists those that emitted code or the manual uses.
  test("its flags, entry points, options and exports are all still there", async () => {
    const today = await surfaceOf(projectRoot);
    const lines = read("surface.txt").trimEnd().split("\n");
    const lost = lines.flatMap((line) => {
      const [heading, names] = line.split(":");
      if (!today[heading]) return [heading];
      return (names.match(/\S+/g) ?? [])
        .filter((name) => !today[heading].includes(name))
        .map((name) => `${heading}: ${name}`);
    });
    expect(lost).toEqual([]);
  });

  // NAME.MODE.ts is what it emitted for its fixture NAME.go with `--int MODE --runtime package`. NAME.out is from Go.
  test.each(programs)("what it emitted runs on today's runtime: %s", async (name) => {
    expect(await runWritten(file(`emitted/${name}`))).toEqual(printing(`emitted/${name.split(".")[0]}.out`));
  });

  // caller.out is what the same calls print from Go, in caller/main.go.
  test("a library that it emitted runs on today's runtime", async () => {
    expect(await runWritten(file("library/caller.ts"))).toEqual(printing("library/caller.out"));
  });

  test.each([{}, { int: "number" }] as const)(
    "a caller of its exports works with today's, given %j",
    async (options) => {
      const cwd = scratchDir({
        "stock.go": read("library/stock.go"),
        "caller.ts": read("library/caller.ts"),
      });
      const { files, diagnostics } = await transpile({
        ...options,
        cwd,
        inputs: ["stock.go"],
        output: "stock.ts",
        runtime: "package",
        format: false,
      });
      expect(diagnostics.map(formatDiagnostic)).toEqual([]);
      writeTree(cwd, { "stock.ts": files[0].text });
      toTypeCheck.push(path.join(cwd, "caller.ts"));
      expect(await runWritten(path.join(cwd, "caller.ts"))).toEqual(printing("library/caller.out"));
    },
  );

  test("all of that passes tsc --strict", () => expect(typeFaults(toTypeCheck)).toEqual([]));
});
