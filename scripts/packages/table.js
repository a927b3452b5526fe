// Rewrites the table in docs/packages.md. Needs Go and a build.
// Usage: npm run docs:packages [-- PACKAGE...]    (with packages, the other rows are kept)
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import * as prettier from "prettier";
import { runGoTests } from "./go-tests.js";

const fromRoot = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const page = fromRoot("docs/packages.md");
const library = fromRoot("src/std");

/** Their tests drive the operating system, the network or Go's own runtime, so only their examples are run. */
const partial = /^(net|net\/http.*|os|os\/.*|runtime|runtime\/.*|syscall|testing)$/;

const heading =
  "| Package | API | Tests: pass | fail | left out | Examples: pass | fail | left out | Failing |";
const outcomes = ["pass", "fail", "left out"];

function bundledPackages() {
  return fs
    .readdirSync(library, { recursive: true })
    .filter((file) => path.basename(file) === "api.go")
    .map((file) => path.dirname(file).replaceAll(path.sep, "/"))
    .filter((importPath) => !importPath.split("/").includes("internal") && importPath !== "unsafe")
    .sort();
}

function apiCoverage(packages) {
  const args = ["run", fromRoot("scripts/packages/api-coverage.go"), library, ...packages];
  return JSON.parse(
    execFileSync("go", args, { env: { ...process.env, CGO_ENABLED: "0" }, maxBuffer: 1 << 26 }),
  );
}

function measure(importPath, { total, missing, different }) {
  const isPartial = partial.test(importPath);
  const results = [...runGoTests(importPath, isPartial ? "^Example" : ".")];
  const named = (outcome) => results.filter(([, result]) => result === outcome).map(([name]) => name);
  const counts = (examples) =>
    outcomes.map(
      (outcome) => named(outcome).filter((name) => name.startsWith("Example") === examples).length,
    );
  const absent = [...missing, ...different];
  console.error(
    `${importPath}: ${outcomes.map((outcome) => `${named(outcome).length} ${outcome}`).join(", ")}`,
  );
  if (different.length > 0) console.error(`  declared differently: ${different.join(" ")}`);
  if (missing.length > 0 && !isPartial) console.error(`  missing: ${missing.join(" ")}`);
  return [
    `\`${importPath}\``,
    `${Math.floor((100 * (total - absent.length)) / total)}%`,
    ...(isPartial ? ["", "", ""] : counts(false)),
    ...counts(true),
    named("fail")
      .map((name) => `\`${name}\``)
      .join(", "),
  ];
}

function totals(rows) {
  const sums = [2, 3, 4, 5, 6, 7].map((column) => rows.reduce((sum, row) => sum + Number(row[column]), 0));
  const share = (pass, fail) => `${(Math.floor((1000 * pass) / (pass + fail || 1)) / 10).toFixed(1)}%`;
  return {
    row: ["**All**", "", ...sums, ""],
    sentence: `Of those that run, ${share(sums[0], sums[1])} of the tests and ${share(sums[3], sums[4])} of the examples pass.`,
  };
}

const all = bundledPackages();
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((importPath) => !all.includes(importPath));
if (unknown) {
  console.error(`${unknown} is not a bundled package`);
  process.exit(2);
}

const [introduction, oldTable = ""] = fs.readFileSync(page, "utf8").split(/(?<=^## Table\n)/m);
const rows = new Map();
for (const [line, importPath] of oldTable.matchAll(/^\| `(.+?)`.*/gm)) {
  rows.set(
    importPath,
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}
const coverage = apiCoverage(chosen);
for (const importPath of chosen) {
  try {
    rows.set(importPath, measure(importPath, coverage[importPath]));
  } catch (error) {
    console.error(error.message);
    rows.delete(importPath);
    process.exitCode = 1;
  }
}

const body = all.flatMap((importPath) => (rows.has(importPath) ? [rows.get(importPath)] : []));
const { row, sentence } = totals(body);
const table = [
  heading,
  `| --- |${" --: |".repeat(7)} --- |`,
  ...[...body, row].map((cells) => `| ${cells.join(" | ")} |`),
];
const options = { ...(await prettier.resolveConfig(page)), filepath: page };
fs.writeFileSync(
  page,
  await prettier.format(`${introduction}\n${sentence}\n\n${table.join("\n")}\n`, options),
);
