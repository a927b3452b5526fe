import fs from "node:fs";
import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { transpile } from "../../src/index.ts";
import { scratchDir, writeTree } from "../support/scratch.ts";

const source = `package greet

// Greet greets.
func Greet(firstVeryLongParameterName, secondVeryLongParameterName, thirdVeryLongParameterName string) string {
	text := "héllo "
	text += firstVeryLongParameterName
	return text
}
`;

test("source text gives files and writes none", async () => {
  const cwd = scratchDir();
  const { ok, files, diagnostics } = await transpile({ source, cwd });
  expect({ ok, diagnostics }).toEqual({ ok: true, diagnostics: [] });
  expect(files[0]).toEqual({
    path: path.join(cwd, "out.ts"),
    kind: "module",
    text: expect.stringContaining("export function Greet("),
  });
  expect(fs.readdirSync(cwd)).toEqual([]);
});

test("faults in the Go are diagnostics, and faults in the options reject", async () => {
  const { ok, files, diagnostics } = await transpile({
    source: "package p\nvar _ int = x",
    filename: "p.go",
    cwd: scratchDir(),
  });
  expect({ ok, files }).toEqual({ ok: false, files: [] });
  expect(diagnostics).toMatchObject([
    { message: "undefined: x", location: { file: "p.go", line: 2, column: 13 } },
  ]);
  await expect(transpile({})).rejects.toThrow("either inputs or source");
  await expect(transpile({ source, int: "wide" })).rejects.toThrow("int must be one of");
});

test("the source map leads from formatted statements to Go's", async () => {
  const { files } = await transpile({ source, cwd: scratchDir(), output: "dist/out.ts", sourceMap: true });
  const map = new TraceMap(files.find(({ kind }) => kind === "sourceMap")!.text);
  const lines = files[0].text.split("\n");
  const origin = (text: string) => {
    const index = lines.findIndex((line) => line.includes(text));
    return originalPositionFor(map, { line: index + 1, column: lines[index].indexOf(text) });
  };
  expect([origin("let text"), origin("return text")]).toMatchObject([
    { source: "../main.go", line: 5 },
    { line: 7 },
  ]);
});

test("the user's prettier configuration is honoured, and so is a change to it", async () => {
  const cwd = scratchDir({ ".prettierrc": '{ "singleQuote": true }', "in.go": source });
  const text = async () => (await transpile({ inputs: ["in.go"], cwd })).files[0].text;
  expect(await text()).toContain("'héllo ';");
  writeTree(cwd, { ".prettierrc": '{ "semi": false }' });
  expect(await text()).toContain('"héllo "\n');
});

test("output that uses regexp needs nothing installed", async () => {
  const { files } = await transpile({
    source: 'package p\nimport "regexp"\nvar R = regexp.MustCompile("a")',
    cwd: scratchDir(),
  });
  const paths = new Set(files.map((file) => file.path));
  const missing = files.flatMap((file) =>
    [...file.text.matchAll(/^(?:import|export|\}).* from "(.*)";$/gm)].filter(
      ([, name]) => !paths.has(path.resolve(file.path, "..", name)),
    ),
  );
  expect(missing.map(([line]) => line)).toEqual([]);
});

test("optimisations can be left out, all or by name", async () => {
  const cwd = scratchDir();
  const textWith = async (options: object) =>
    (
      await transpile({
        source: "package p\ntype P struct{ X int }\nfunc F(p P) int { return p.X }",
        cwd,
        ...options,
      })
    ).files[0].text;
  expect(await textWith({})).not.toContain("p.clone()");
  expect(await textWith({ optimize: false })).toContain("p.clone()");
  expect(await textWith({ skipOptimizations: ["copies"] })).toContain("p.clone()");
  expect(await textWith({ skipOptimizations: ["idioms"] })).not.toContain("p.clone()");
  const { diagnostics } = await transpile({ source, cwd, skipOptimizations: ["copy"] });
  expect(diagnostics).toMatchObject([
    { message: 'there is no optimisation named "copy"', hint: expect.stringContaining("copies") },
  ]);
});
