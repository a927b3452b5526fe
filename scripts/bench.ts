// npm run bench [-- [--rounds N] [programs] [slow] [cliffs] [sizes]]
// Measures emitted code, and prints the tables of docs/performance.md. A wrong output fails the run.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { asJavaScript, asNative, asWebAssembly, type Cost, race, root, transpile } from "./bench/measure.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "3" } },
});
const rounds = Number(values.rounds);

const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const times = (ratio: number): string => `${ratio.toFixed(2)}x`;
const seconds = (cost: Cost): string => `${cost.seconds.toFixed(2)} s`;
const megabytes = (cost: Cost): string => `${cost.megabytes.toFixed(0)} MB`;

function heading(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

function goFiles(folder: string): [name: string, file: string][] {
  const dir = path.join(root, "bench", folder);
  return fs.readdirSync(dir).map((name) => [path.basename(name, ".go"), path.join(dir, name)]);
}

function requireSameOutput(name: string, expected: Cost, ...others: Cost[]): void {
  const wrong = others.find(({ stdout }) => stdout !== expected.stdout);
  if (wrong) throw new Error(`${name} printed\n${wrong.stdout}but Go printed\n${expected.stdout}`);
}

function speeds(folder: string): void {
  heading("Program", "Time", "Peak memory", "/ WebAssembly", "/ native", "/ `--int number`");
  const table = goFiles(folder).map(([name, file]) => {
    const builds = [asJavaScript(file), asJavaScript(file, ["--int", "number"]), asWebAssembly(file)];
    const [ours, plain, wasm, native] = race([...builds, asNative(file)], rounds);
    requireSameOutput(name, native, ours, plain, wasm);
    const ratios = [ours.seconds / wasm.seconds, ours.seconds / native.seconds, ours.seconds / plain.seconds];
    row(name, seconds(ours), megabytes(ours), ...ratios.map(times));
    return ratios;
  });
  const mean = (column: number): number =>
    Math.exp(table.reduce((sum, ratios) => sum + Math.log(ratios[column]), 0) / table.length);
  row("geometric mean", "", "", ...[0, 1, 2].map(mean).map(times));
}

function cliffs(): void {
  heading("Program", "Time", "Peak memory", "Time for 10x", "Peak memory for 10x", "Growth after start-up");
  for (const [name, file] of goFiles("cliffs")) {
    const command = asJavaScript(file);
    const [idle, small, large] = race(
      ["0", "1", "10"].map((scale) => [...command, scale]),
      rounds,
    );
    requireSameOutput(name, race([[...asNative(file), "10"]], 1)[0], large);
    const growth = (large.seconds - idle.seconds) / (small.seconds - idle.seconds);
    row(name, seconds(small), megabytes(small), seconds(large), megabytes(large), `${growth.toFixed(1)}x`);
  }
}

function gzippedSize(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length.toLocaleString("en");
}

function sizes(): void {
  heading("Code", "Bytes");
  const [hello, printf, library] = ["hello.go", "printf.go", "library.go"].map((name) =>
    path.join(root, "bench/sizes", name),
  );
  row("a `fmt.Println` program", gzippedSize(`import ${JSON.stringify(transpile(hello))};`));
  row("a `fmt.Printf` program", gzippedSize(`import ${JSON.stringify(transpile(printf))};`));
  const output = JSON.stringify(transpile(library));
  for (const [, signature, name] of fs.readFileSync(library, "utf8").matchAll(/^func ((\w+).*?) \{/gm))
    row(`\`${signature}\``, gzippedSize(`export { ${name} } from ${output};`));
}

const sections: Record<string, () => void> = {
  programs: () => speeds("programs"),
  slow: () => speeds("slow"),
  cliffs,
  sizes,
};
for (const name of positionals.length > 0 ? positionals : Object.keys(sections)) {
  if (!Object.hasOwn(sections, name))
    throw new Error(`${name} is not one of ${Object.keys(sections).join(", ")}`);
  sections[name]();
}
