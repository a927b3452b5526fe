// npm run fuzz -- mutations|programs|sharing|calls [--seconds N] [--cases N] [--seed N]
// `mutations`: damaged fixtures must give a diagnostic or valid output, never a crash or a hang.
// `programs`: generated programs must print what they print under Go.
// `sharing`: the same, for programs about who shares a slice or a struct.
// `calls`: the same, for programs that reach a function by a roundabout way.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { transformSync } from "esbuild";
import { Compiler } from "../src/compile/compiler.ts";
import { spawnProgram } from "../src/run/spawn.ts";
import { listFixtures } from "../test/support/fixtures.ts";
import { generateCallsProgram } from "./fuzz/calls.ts";
import { mutate } from "./fuzz/mutate.ts";
import { generateProgram } from "./fuzz/programs.ts";
import { Random } from "./fuzz/random.ts";
import { generateSharingProgram } from "./fuzz/sharing.ts";

const TIME_LIMIT = 60_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: { type: "string", default: "600" },
    cases: { type: "string", default: "Infinity" },
    seed: { type: "string", default: "0" },
  },
});
// Every case is new, so a cache would only fill the disk.
process.env.GO2TS_CACHE = "off";
const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-fuzz-"));
const compiler = new Compiler();
const originals = listFixtures()
  .filter((fixture) => fixture.hasGolden)
  .map((fixture) => fixture.read(".go")!);
let compiled = 0;

async function compile(
  file: string,
  int: "exact" | "number",
): Promise<Awaited<ReturnType<typeof compiler.call<"mainExecutable">>>> {
  const timer = setTimeout(() => void compiler.stop(), TIME_LIMIT);
  const reply = await compiler.call("mainExecutable", { cwd, inputs: [file], int });
  clearTimeout(timer);
  if (reply.value) compiled++;
  return reply;
}

async function tryMutation(file: string, random: Random): Promise<string | undefined> {
  fs.writeFileSync(file, mutate(random.pick(originals), random));
  const { value, diagnostics } = await compile(file, random.pick(["exact", "number"]));
  const crash = diagnostics.find(({ message }) => /^(internal error|the compiler )/.test(message));
  if (crash) return crash.message;
  if (!value) return diagnostics.length > 0 ? undefined : "no output and no diagnostic";
  try {
    for (const { code } of value.modules) transformSync(code, { format: "esm" });
  } catch (error) {
    return `invalid output: ${(error as Error).message}`;
  }
  return undefined;
}

function tryProgram(file: string, random: Random): Promise<string | undefined> {
  const wide = random.chance(0.5);
  fs.writeFileSync(file, generateProgram(random, wide));
  return compareWithGo(file, wide, "-l");
}

function trySharing(file: string, random: Random): Promise<string | undefined> {
  fs.writeFileSync(file, generateSharingProgram(random));
  // With optimisation, Go gives other capacities to slices on its stack.
  return compareWithGo(file, random.chance(0.2), "-l -N");
}

function tryCalls(file: string, random: Random): Promise<string | undefined> {
  fs.writeFileSync(file, generateCallsProgram(random));
  return compareWithGo(file, false, "-l");
}

async function compareWithGo(file: string, wide: boolean, flags: string): Promise<string | undefined> {
  const judged = spawnSync("go", ["run", `-gcflags=${flags}`, file], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (judged.status !== 0) return `Go did not run it: ${judged.error?.message ?? judged.stderr}`;
  const { value: executable, diagnostics } = await compile(file, wide ? "exact" : "number");
  if (!executable) return diagnostics[0].message;
  const chunks: Buffer[] = [];
  const onOutput = (data: Buffer): void => void chunks.push(data);
  await spawnProgram(
    { executable, name: "main", args: [] },
    { cwd, input: "", timeLimit: TIME_LIMIT, onOutput },
  );
  const [got, want] = [Buffer.concat(chunks).toString(), judged.stdout].map((text) => text.split("\n"));
  const at = [...want, undefined].findIndex((line, index) => line !== got[index]);
  return at < 0 ? undefined : `line ${at + 1}\n  got  ${got[at]}\n  want ${want[at]}`;
}

const attempt = { mutations: tryMutation, programs: tryProgram, sharing: trySharing, calls: tryCalls }[
  positionals[0]
];
if (!attempt) {
  console.error("say mutations, programs, sharing or calls");
  process.exit(1);
}
const deadline = Date.now() + Number(values.seconds) * 1000;
let [count, failures] = [0, 0];
for (; count < Number(values.cases) && Date.now() < deadline; count++) {
  const seed = Number(values.seed) + count;
  const file = path.join(cwd, `seed${seed}.go`);
  const fault = await attempt(file, new Random(seed));
  if (fault) console.log(`FAIL ${file}: ${fault.slice(0, 1500)}`);
  else fs.rmSync(file);
  failures += Number(fault !== undefined);
}
if (failures === 0) fs.rmSync(cwd, { recursive: true });
console.log(`${count} cases, ${compiled} compiled, ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
