// Building a Go program three ways, and timing whole processes.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

export type Command = [program: string, ...args: string[]];

export interface Cost {
  /** Processor time, user and system, which a busy machine disturbs least. */
  seconds: number;
  /** Peak resident memory. Known only for Node. */
  megabytes: number;
  stdout: string;
}

export const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

const newFile = (name: string): string => path.join(fs.mkdtempSync(path.join(scratch, "case-")), name);

const memoryFile = newFile("memory");
const probe = newFile("probe.cjs");
fs.writeFileSync(
  probe,
  `process.on("exit", () => require("fs").writeFileSync(${JSON.stringify(memoryFile)}, String(process.resourceUsage().maxRSS)));`,
);

function go(args: string[], env: Record<string, string> = {}): string {
  return execFileSync("go", args, { env: { ...process.env, ...env }, encoding: "utf8" }).trim();
}

export function transpile(file: string, flags: string[] = []): string {
  const output = newFile("out.ts");
  execFileSync(process.execPath, [path.join(root, "bin/go2ts.js"), file, "-o", output, ...flags]);
  return output;
}

export function asJavaScript(file: string, flags: string[] = []): Command {
  const outfile = newFile("out.mjs");
  const entryPoints = [transpile(file, flags)];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", target: "es2022" });
  return [process.execPath, "-r", probe, outfile];
}

export function asWebAssembly(file: string): Command {
  const binary = newFile("out.wasm");
  go(["build", "-o", binary, file], { GOOS: "js", GOARCH: "wasm" });
  const loader = `
    globalThis.fs = require("fs");
    require(${JSON.stringify(path.join(go(["env", "GOROOT"]), "lib/wasm/wasm_exec.js"))});
    const go = new Go();
    go.exit = process.exit;
    WebAssembly.instantiate(fs.readFileSync(process.argv[1]), go.importObject).then((r) => go.run(r.instance));`;
  return [process.execPath, "-r", probe, "-e", loader, binary];
}

export function asNative(file: string): Command {
  const binary = newFile("out");
  go(["build", "-o", binary, file]);
  return [binary];
}

function measure(command: Command): Cost {
  fs.writeFileSync(memoryFile, "NaN");
  const timed = ["-c", 'TIMEFORMAT="%U %S"; time "$@"', "bash", ...command];
  const env = { ...process.env, LC_ALL: "C" };
  const { status, stdout, stderr } = spawnSync("bash", timed, { env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  const [user, system] = stderr.trim().split(/\s/).slice(-2).map(Number);
  return { seconds: user + system, megabytes: Number(fs.readFileSync(memoryFile, "utf8")) / 1024, stdout };
}

/** Takes the commands in turn, so that a slow spell of the machine falls on all, and gives the best of each. */
export function race(commands: Command[], rounds: number): Cost[] {
  const results = Array.from({ length: rounds }, () => commands.map(measure));
  return commands.map((_, index) =>
    results.map((round) => round[index]).reduce((best, cost) => (cost.seconds < best.seconds ? cost : best)),
  );
}
