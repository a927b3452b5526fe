// Rewrites the table in docs/third-party.md. Usage: npm run docs:modules [-- module path...]
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import * as prettier from "prettier";
import { measure, run } from "./measure.js";

const TARGET = 0.95;
const page = fileURLToPath(new URL("../../docs/third-party.md", import.meta.url));
const fixture = fileURLToPath(new URL("../../fixtures/dependencies", import.meta.url));
const reasons = JSON.parse(fs.readFileSync(path.join(fixture, "reasons.json"), "utf8"));

function fail(message, status) {
  console.error(message);
  process.exit(status);
}

function requiredModules() {
  const download = run(fixture, "go", "mod", "download");
  if (!download.ok) fail(download.output, 1);
  const { Require } = JSON.parse(run(fixture, "go", "mod", "edit", "-json").stdout);
  return Require.filter(({ Indirect }) => !Indirect);
}

function rowFor({ Path, Version }) {
  const { total, failures, typeErrors } = measure(fixture, Path);
  const passed = total - failures.length;
  console.log([`${Path}: ${passed} of ${total}`, ...typeErrors].join("\n"));
  if (passed < TARGET * total || typeErrors.length > 0) process.exitCode = 1;
  const explained = failures.map(({ name, reason }) => `\`${name}\`: ${reasons[Path]?.[name] ?? reason}`);
  const cells = [
    `\`${Path}\``,
    Version,
    total,
    passed,
    `${((100 * passed) / total).toFixed(1)}%`,
    typeErrors.length === 0 ? "passes" : "fails",
    explained.join("<br>").replaceAll("|", "\\|"),
  ];
  return `| ${cells.join(" | ")} |`;
}

const modules = requiredModules();
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !modules.some(({ Path }) => Path === name));
if (unknown) fail(`${unknown} is not required by fixtures/dependencies/go.mod`, 2);

const [introduction, oldTable = ""] = fs.readFileSync(page, "utf8").split(/(?<=^## Table\n)/m);
const oldRows = new Map([...oldTable.matchAll(/^\| `(.+?)`.*/gm)].map(([row, name]) => [name, row]));
const table = [
  "| Module | Version | `go test` | `go2ts test` | Share | `tsc` | Failures |",
  "| --- | --- | --: | --: | --: | --- | --- |",
  ...modules.flatMap((module) =>
    chosen.length === 0 || chosen.includes(module.Path) ? rowFor(module) : (oldRows.get(module.Path) ?? []),
  ),
];
const options = { ...(await prettier.resolveConfig(page)), filepath: page };
fs.writeFileSync(page, await prettier.format(`${introduction}\n${table.join("\n")}\n`, options));
