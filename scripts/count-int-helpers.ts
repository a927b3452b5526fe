// npx tsx scripts/count-int-helpers.ts MODULE_FOLDER PACKAGE... [--show]
// Transpiles each package as a library, and counts the helpers for `+` and `-` in its own formatted module.
import { parseArgs } from "node:util";
import { formatDiagnostic, transpile } from "../src/index.ts";

const HELPER = /\$\.u?(add|sub)\(/g;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { show: { type: "boolean" } } });
const [cwd, ...packages] = positionals;

function report(name: string, lines: number, helpers: number): void {
  console.log(`| ${name} | ${lines} | ${helpers} | ${((100 * helpers) / lines).toFixed(2)} |`);
}

console.log("| Package | Lines | Helpers | In 100 lines |\n| --- | --- | --- | --- |");
let [allLines, allHelpers] = [0, 0];
for (const name of packages) {
  const { ok, files, diagnostics } = await transpile({ cwd, inputs: [name], runtime: "package" });
  if (!ok) throw new Error(diagnostics.map(formatDiagnostic).join("\n"));
  const lines = files[0].text.split("\n");
  const helpers = files[0].text.match(HELPER)?.length ?? 0;
  if (values.show) for (const line of lines) if (line.match(HELPER)) console.log(line.trim());
  report(name, lines.length, helpers);
  allLines += lines.length;
  allHelpers += helpers;
}
report("all", allLines, allHelpers);
