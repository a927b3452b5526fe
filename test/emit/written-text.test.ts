import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compiler } from "../../src/compile/compiler.ts";
import { fingerprintsOf, fingerprintsOfText } from "../../src/emit/fingerprints.ts";
import { transpile } from "../../src/index.ts";
import { runWritten } from "../support/bundled.ts";
import { go2ts } from "../support/command-line.ts";
import { fixturesDir, listFixtures } from "../support/fixtures.ts";
import { scratchDir } from "../support/scratch.ts";

test.each([
  ["let x = (0X10 + .50) * 1_0n;;", "let x = (16 + 0.5) * 10n"],
  ["a && (b && c)", "(a && b) && c"],
  ["f({ 'p': 'q' })", 'f({ p: "q", })'],
])("%s reads as %s", (a, b) => expect(fingerprintsOfText(a)).toEqual(fingerprintsOfText(b)));

test.each([
  ["a * (b * c)", "a * b * c"],
  ["a && (b || c)", "(a && b) || c"],
  ["f((x < lo), x > (a))", "f(x < lo, x > (a))"],
  ["let x = -a", "let x = ~a"],
  ["let x = 1", "const x = 1"],
  ["f(a)", "f(a"],
  ["f(`a b`)", "f(`a  b`)"],
  ["[, a] = b", "[a] = b"],
  ["function f() { return a }", "function f() { return\na }"],
])("%s does not read as %s", (a, b) => expect(fingerprintsOfText(a)).not.toEqual(fingerprintsOfText(b)));

test("text that does not read back is an error at the Go declaration, and is not written", async () => {
  const cwd = scratchDir({
    "main.go":
      "package main\n\nfunc one() int { return 1 }\n\nfunc two() int { return 22 }\n\nfunc main() { println(one(), two()) }\n",
    ".prettierrc": '{ "plugins": ["./damage.mjs"] }',
    "damage.mjs": `import { createRequire } from "node:module";
      const { parsers: known } = createRequire(${JSON.stringify(import.meta.url)})("prettier/plugins/babel");
      export const parsers = { "babel-ts": { ...known["babel-ts"], preprocess: (text) => text.replace("22", "23") } };`,
  });
  // The second time, the module comes from the cache.
  for (let run = 0; run < 2; run++) {
    const { status, stderr } = await go2ts(["main.go", "-o", "out.ts"], { cwd });
    expect(stderr).toMatch(/^main\.go:5:\d+: internal error: TypeScript would misread/);
    expect(status).not.toBe(0);
    expect(fs.existsSync(path.join(cwd, "out.ts"))).toBe(false);
  }
});

test("a package that is imported only for a type is still initialised", async () => {
  const cwd = scratchDir({
    "go.mod": "module m\n\ngo 1.26\n",
    "unit/unit.go": 'package unit\nimport "fmt"\ntype Metres float64\nfunc init() { fmt.Println("unit") }\n',
    "main.go":
      'package main\nimport "m/unit"\nfunc twice(m unit.Metres) unit.Metres { return m * 2 }\nfunc main() { twice(1) }\n',
  });
  await go2ts([".", "-o", "out.ts", "--runtime", "package"], { cwd });
  expect((await runWritten(path.join(cwd, "out.ts"))).stdout).toBe("unit\n");
});

/** Undoes the two forms that only one language has: `() => { return x }`, and `true && x`. */
function fingerprintsOfJavaScript(code: string): number[] {
  const plain = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, plain, undefined);
    if (
      ts.isBinaryExpression(node) &&
      node.left.kind === ts.SyntaxKind.TrueKeyword &&
      node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken
    )
      return node.right;
    if (!ts.isArrowFunction(node) || ts.isBlock(node.body)) return node;
    const body = ts.factory.createBlock([ts.factory.createReturnStatement(node.body)]);
    return ts.factory.updateArrowFunction(
      node,
      node.modifiers,
      undefined,
      node.parameters,
      undefined,
      node.equalsGreaterThanToken,
      body,
    );
  };
  return fingerprintsOf(
    ts.createSourceFile("out.js", code, ts.ScriptTarget.ES2022).statements.map(plain) as ts.Statement[],
  );
}

test.each(listFixtures().filter(({ name }) => name.startsWith("pitfalls/")))(
  "what runs of $name is what is written, without its types",
  async ({ file }) => {
    const request = { cwd: fixturesDir, inputs: [file(".go")] };
    const { files } = await transpile({ ...request, runtime: "package", format: false });
    const { value } = await compiler.call("mainExecutable", request);
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
    const stripped = ts.transpileModule(files[0].text, { compilerOptions }).outputText;
    expect(fingerprintsOfJavaScript(value!.modules[0].code)).toEqual(fingerprintsOfJavaScript(stripped));
  },
);
