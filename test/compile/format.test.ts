import * as prettier from "prettier";
import { expect, test } from "vitest";
import { excerpt } from "../../src/compile/diagnostic.ts";
import { formatModule } from "../../src/compile/format.ts";
import { moveMarks } from "../../src/compile/source-map.ts";

function moduleOf(code: string, isStatement: RegExp) {
  const marks = code
    .split("\n")
    .flatMap((text, line) => (isStatement.test(text) ? [[line, text.search(/\S/), 0, line, 0]] : []));
  return { path: "out.ts", code, marks, goFiles: [] };
}

test.each([{}, { semi: false, useTabs: true, endOfLine: "crlf" }])(
  "formatting in pieces equals formatting the whole, with %j",
  async (options) => {
    const declaration = (n: number) =>
      `${n % 3 ? "\n" : ""}${n % 2 ? `/**\n * Doc ${n}.\n */\n` : ""}export function f${n}( a:number ) {\n    return \`\nconst inText = ${n}\`; } // after\n`;
    const code = Array.from({ length: 200 }, (_, n) => declaration(n)).join("");
    expect(await formatModule(moduleOf(code, /^export/), options)).toBe(
      await prettier.format(code, { ...options, parser: "babel-ts" }),
    );
  },
);

test("marks follow their statements through prettier", async () => {
  const long = "someLongName, ".repeat(9);
  const code = `function f() {\n    let x = (1.50e+0 + .5), o = { 'key': 0XAB };\n    call(${long}x => x);\n    [a, b] = g();\n    return x;\n}\n`;
  const module = moduleOf(code, /^ {4}/);
  const formatted = await formatModule(module, {});
  const lines = formatted.split("\n");
  expect(moveMarks(module, formatted).map(([line, column]) => lines[line].slice(column, column + 5))).toEqual(
    ["let x", "call(", "[a, b", "retur"],
  );
});

test("the caret allows for tabs and multi-byte characters, and a long line is cut", () => {
  expect(excerpt({ file: "", line: 1, column: 7, lineText: '\t"é" x' })).toBe('\t"é" x\n\t    ^');
  const [line, caret] = excerpt({
    file: "",
    line: 1,
    column: 5001,
    lineText: `${"a".repeat(5000)}X${"b".repeat(5000)}`,
  }).split("\n");
  expect(line.length).toBeLessThan(200);
  expect(line[caret.length - 1]).toBe("X");
});
