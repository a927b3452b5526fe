// npm run conformance [-- --suite run|reject] [--match REGEX] [--every N] [--int MODE] [--no-optimize] [--jobs N]
// Runs Go's own compiler tests. It fails on any result that conformance/known-failures.txt does not predict.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { Compiler } from "../src/compile/compiler.ts";
import { INT_MODES } from "../src/compile/options.ts";
import { findGoRoot } from "../src/load/go-environment.ts";
import { faultOf, listCases } from "./conformance/suite.ts";

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

function knownFailures(mode: string): Set<string> {
  const text = fs.readFileSync(new URL("conformance/known-failures.txt", import.meta.url), "utf8");
  const lines = text.split(/\r?\n/).filter((line) => !/^(#|$)/.test(line));
  return new Set(
    lines.flatMap((line) => {
      const [, name, modes] =
        /^(\S+\.go)(?: \[([a-z ]+)\])?: \S/.exec(line) ?? stop(`known-failures.txt: no reason in: ${line}`);
      return !modes || modes.split(" ").includes(mode) ? [name] : [];
    }),
  );
}

process.env.GO2TS_VERIFY = "1";

const { values } = parseArgs({
  options: {
    suite: { type: "string" },
    match: { type: "string", default: "" },
    every: { type: "string", default: "1" },
    "no-optimize": { type: "boolean" },
    int: { type: "string", default: "exact" },
    jobs: { type: "string", default: String(os.availableParallelism()) },
  },
});
const int =
  INT_MODES.find((mode) => mode === values.int) ?? stop(`--int must be one of ${INT_MODES.join(", ")}`);
const testDir = process.env.GO_TEST_DIR ?? path.join(findGoRoot() ?? stop("this needs Go on PATH"), "test");
const known = knownFailures(int);
const cases = listCases(testDir)
  .filter(({ name, kind }) => kind === (values.suite ?? kind) && new RegExp(values.match).test(name))
  .filter((_, index) => index % Number(values.every) === 0);
if (cases.length === 0) stop("no case matches");

const workDir = fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-conformance-"));
const passed = { run: 0, reject: 0 };
let surprises = 0;
const queue = cases.values();
async function work(): Promise<void> {
  const compiler = new Compiler();
  for (const testCase of queue) {
    const fault = await faultOf(testCase, compiler, workDir, { int, optimize: !values["no-optimize"] });
    if (!fault) passed[testCase.kind]++;
    if (Boolean(fault) === known.has(testCase.name)) continue;
    surprises++;
    console.log(
      fault
        ? `FAIL ${testCase.name}: ${fault.slice(0, 200)}`
        : `PASS ${testCase.name}: listed as a known failure`,
    );
  }
}
await Promise.all(Array.from({ length: Number(values.jobs) }, work));
fs.rmSync(workDir, { recursive: true, force: true });

for (const kind of ["run", "reject"] as const) {
  const total = cases.filter((testCase) => testCase.kind === kind).length;
  if (total > 0)
    console.log(
      `${kind}: ${passed[kind]} of ${total} behave as in Go (${((100 * passed[kind]) / total).toFixed(1)}%)`,
    );
}
console.log(`${surprises} unexpected`);
process.exitCode = surprises > 0 ? 1 : 0;
