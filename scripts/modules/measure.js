// Runs a module's tests under Go and under go2ts, and type-checks what go2ts emits for it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const cli = fileURLToPath(new URL("../../bin/go2ts.js", import.meta.url));
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const TSC_FLAGS =
  "--strict --erasableSyntaxOnly --noEmit --allowImportingTsExtensions --target es2022 --module preserve";

export function run(cwd, command, ...args) {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    input: "",
    maxBuffer: 1 << 30,
  });
  if (error) throw new Error(`cannot run ${command}: ${error.message}`);
  return { ok: status === 0, stdout, output: stdout + stderr };
}

/** A verdict follows on the same line when a test's own output lacks a final newline. */
function passedIn(output) {
  return new Set(
    [...output.matchAll(/(?<! )--- PASS: ((?:Test|Example|Fuzz)[^\s/]*) /g)].map(([, name]) => name),
  );
}

/** The last thing that a test said, which is usually why it failed or was left out. */
function lastWords(output, name) {
  const leftOut = new RegExp(`^--- LEFT OUT: ${name}\\b\\W*(.*)`, "m").exec(output);
  const log = new RegExp(`^=== RUN +${name}\\n([^]*?)^--- \\w+: ${name} `, "m").exec(output);
  const said = log?.[1].split("\n").findLast((line) => /^\s+\S/.test(line));
  return leftOut?.[1] ?? said?.trim() ?? "It did not finish.";
}

function typeErrors(cwd, importPath) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-module-"));
  try {
    const emitted = run(cwd, process.execPath, cli, importPath, "--no-format", "-o", dir + path.sep);
    if (!emitted.ok) return emitted.output.trim().split("\n");
    const files = fs.readdirSync(dir, { recursive: true }).filter((name) => name.endsWith(".ts"));
    const checked = run(dir, process.execPath, tsc, ...TSC_FLAGS.split(" "), ...files);
    return checked.ok ? [] : checked.output.split("\n").filter((line) => /^\S/.test(line));
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}

export function measure(cwd, importPath) {
  const byGo = run(cwd, "go", "test", "-v", "-vet=off", importPath);
  const expected = [...passedIn(byGo.stdout)];
  if (expected.length === 0) throw new Error(`go test ${importPath} passed nothing:\n${byGo.output}`);
  const ours = run(cwd, process.execPath, cli, "test", "-v", "-timeout", "30m", importPath);
  if (ours.stdout.includes("[build failed]")) console.error(ours.output);
  const passed = passedIn(ours.stdout);
  const failures = expected
    .filter((name) => !passed.has(name))
    .map((name) => ({ name, reason: lastWords(ours.stdout, name) }));
  return { total: expected.length, failures, typeErrors: typeErrors(cwd, importPath) };
}
