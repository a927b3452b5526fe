// Parses every .go file of the installed Go's src outside testdata, and reports failures and speed.
// Usage: npx tsx scripts/parse-goroot.js [N]    (with N, only every Nth file)
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { decodeSource } from "../src/syntax/decode.ts";
import { parseFile } from "../src/syntax/parse.ts";
import { SourceSet } from "../src/syntax/source.ts";

function* goFiles(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const name = path.join(folder, entry.name);
    if (entry.isDirectory()) {
      if (entry.name !== "testdata") yield* goFiles(name);
    } else if (name.endsWith(".go")) yield name;
  }
}

const every = Number(process.argv[2] ?? 1);
const root = path.join(execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim(), "src");
const files = [...goFiles(root)].sort().filter((_, index) => index % every === 0);

let lines = 0;
let failures = 0;
const before = process.cpuUsage();
for (const name of files) {
  const { text, problem } = decodeSource(readFileSync(name));
  const source = new SourceSet().add(name, text);
  const first = problem ? { ...problem, pos: source.base + problem.offset } : parseFile(source).problems[0];
  lines += source.lineStarts.length - 1;
  if (!first) continue;
  failures++;
  const { line, column } = source.locate(first.pos);
  console.error(`${name}:${line}:${column}: ${first.message}`);
}
const { user, system } = process.cpuUsage(before);
const speed = Math.round(lines / ((user + system) / 1e6));
const memory = Math.round(process.resourceUsage().maxRSS / 1024);
console.log(
  `${files.length} files, ${failures} failed, ${lines} lines, ${speed} lines per CPU second, ${memory} MB peak`,
);
process.exitCode = failures > 0 ? 1 : 0;
