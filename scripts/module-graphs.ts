// npm run fuzz:modules -- [--cases N] [--seed N]
// On generated module graphs, go2ts must take each package from the folder that `go list` does, or refuse as it does.
// A seed names a case, and the files of one that fails are kept.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { Compilation } from "../src/compile/compilation.ts";
import { Random } from "./fuzz/random.ts";
import { makeProject, type Project } from "./module-graphs/project.ts";

/** The packages with their folders, or why there are none. */
type Listing = { packages: string } | { refusal: string };

function go(cwd: string, args: string[], env: Record<string, string> = {}): SpawnSyncReturns<string> {
  const GOFLAGS = `${process.env.GOFLAGS} -modcacherw`;
  return spawnSync("go", args, { cwd, env: { ...process.env, GOFLAGS, ...env }, encoding: "utf8" });
}

function listWithGo({ cwd, pattern }: Project): Listing {
  const { status, stdout, stderr } = go(cwd, ["list", "-deps", "-f", "{{.ImportPath}} {{.Dir}}", pattern]);
  if (status !== 0 || stdout === "") return { refusal: stderr };
  return { packages: stdout.trim().split("\n").sort().join("\n") };
}

async function listWithGo2ts({ cwd, pattern }: Project): Promise<Listing> {
  const compilation = new Compilation({ cwd, inputs: [pattern] }, () => {});
  const { value: loaded, diagnostics } = await compilation.run(() => compilation.load());
  if (!loaded) return { refusal: diagnostics[0].message };
  const lines = loaded.program.packages
    .map(loaded.sourceOf)
    .map(({ importPath, dir }) => `${importPath} ${dir}`);
  return { packages: lines.sort().join("\n") };
}

async function tryCase(seed: number): Promise<"same packages" | "both refuse" | "only Go refuses" | "wrong"> {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `go2ts-modules-${seed}-`)));
  Object.assign(process.env, {
    GOPROXY: pathToFileURL(path.join(root, "proxy")).href,
    GOMODCACHE: path.join(root, "cache"),
    ...{ GOSUMDB: "off", GOTOOLCHAIN: "local", GOENV: "off", GOFLAGS: "", GOWORK: "", GO2TS_CACHE: "off" },
  });
  const project = makeProject(new Random(seed), root, go);
  Object.assign(process.env, project.env);
  // Go goes first, since it downloads what is missing.
  const [want, got] = [listWithGo(project), await listWithGo2ts(project)];
  const isInternal = "refusal" in got && got.refusal.startsWith("internal error");
  if (
    "refusal" in want ? "refusal" in got && !isInternal : "packages" in got && got.packages === want.packages
  ) {
    fs.rmSync(root, { recursive: true });
    return "refusal" in want ? "both refuse" : "same packages";
  }
  console.log(`seed ${seed}:`, project, "\nGo:", want, "\ngo2ts:", got);
  return "refusal" in want && !isInternal ? "only Go refuses" : "wrong";
}

const { values } = parseArgs({
  options: { cases: { type: "string", default: "300" }, seed: { type: "string", default: "0" } },
});
const tally = { "same packages": 0, "both refuse": 0, "only Go refuses": 0, wrong: 0 };
for (let index = 0; index < Number(values.cases); index++)
  tally[await tryCase(Number(values.seed) + index)]++;
console.log(tally);
process.exitCode = tally.wrong + tally["only Go refuses"] > 0 ? 1 : 0;
