// Type-checks, from source, every package of the installed Go that builds for js/wasm. Go accepts them
// all, so any error is ours. Also makes sure that the side tables cover the code.
// Usage: npx tsx scripts/check-goroot.js [patterns]    (default: std)
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { checkPackage } from "../src/check/check-package.ts";
import { parseFile } from "../src/syntax/parse.ts";
import { SourceSet } from "../src/syntax/source.ts";
import { gapsIn } from "../test/check/coverage.ts";

/** Each comes after its imports. */
function listPackages(patterns) {
  const fields = "-json=ImportPath,Dir,GoFiles,ImportMap,Incomplete";
  const output = execFileSync("go", ["list", "-e", "-deps", fields, ...patterns], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    env: { ...process.env, GOOS: "js", GOARCH: "wasm", CGO_ENABLED: "0" },
  });
  const all = JSON.parse(`[${output.replaceAll(/^}\n{/gm, "},{")}]`);
  return all.filter((each) => each.GoFiles && !each.Incomplete && each.ImportPath !== "unsafe");
}

const sources = new SourceSet();
const checked = new Map();
let failures = 0;
let milliseconds = 0;

function report({ pos, message }) {
  const { file, line, column } = sources.fileOf(pos).locate(pos);
  console.error(`${file}:${line}:${column}: ${message}`);
  failures++;
}

const patterns = process.argv.length > 2 ? process.argv.slice(2) : ["std"];
for (const { ImportPath, Dir, GoFiles, ImportMap = {} } of listPackages(patterns)) {
  const files = GoFiles.map((name) => path.join(Dir, name)).flatMap((name) => {
    const { file, problems } = parseFile(sources.add(name, readFileSync(name, "utf8")));
    problems.forEach(report);
    return file ? [{ syntax: file, goVersion: 26 }] : [];
  });
  const importPackage = (name) => checked.get(ImportMap[name] ?? name);
  const start = performance.now();
  const { pkg, info, problems } = checkPackage({ path: ImportPath, files, sources, importPackage });
  milliseconds += performance.now() - start;
  checked.set(ImportPath, pkg);
  (problems.length > 0 ? problems : files.flatMap((file) => gapsIn(file.syntax, info))).forEach(report);
}

const lines = sources.files.reduce((sum, file) => sum + file.lineStarts.length - 1, 0);
const speed = Math.round((lines / milliseconds) * 1000);
console.log(
  `${checked.size} packages, ${lines} lines, ${failures} errors, ${speed} lines checked per second`,
);
process.exitCode = failures > 0 ? 1 : 0;
