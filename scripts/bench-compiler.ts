// npm run bench:compiler [-- REGEX]
// Times the compiler against what it is built on. Times are processor time, which a busy machine disturbs least.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { writeModule } from "./bench/generated-module.ts";

interface Cost {
  seconds: number;
  megabytes: number;
}

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-bench-"));
const usageFile = path.join(scratch, "usage.json");
const probe = path.join(scratch, "probe.cjs");
fs.writeFileSync(
  probe,
  `process.on("exit", () => require("fs").writeFileSync(${JSON.stringify(usageFile)}, JSON.stringify(process.resourceUsage())));`,
);
const newDir = (): string => fs.mkdtempSync(path.join(scratch, "case-"));

function node(cwd: string, args: string[], cache = newDir()): Cost & { stdout: string } {
  const env = { ...process.env, GO2TS_CACHE: cache };
  const stdout = execFileSync(process.execPath, ["-r", probe, ...args], {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  const usage = JSON.parse(fs.readFileSync(usageFile, "utf8")) as NodeJS.ResourceUsage;
  return { stdout, seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
}

const go2ts = (cwd: string, args: string[], cache?: string): Cost =>
  node(cwd, [path.join(root, "bin/go2ts.js"), ...args], cache);
const best = (measure: () => Cost): number => Math.min(...Array.from({ length: 5 }, () => measure().seconds));

function report(name: string, ours: number, reference: number, extra = ""): void {
  console.log(
    `${name}: ${(ours / reference).toFixed(2)}x (${ours.toFixed(2)} s against ${reference.toFixed(2)} s)${extra}`,
  );
}

function transpileModule(lines: number): Cost & { dir: string } {
  const dir = newDir();
  writeModule(dir, lines, 1);
  return { ...go2ts(dir, [".", "-o", "out.ts"]), dir };
}

function rebuild(through: "watch" | "plugin", packages: number): void {
  const dir = newDir();
  const edited = writeModule(dir, 20_000, packages);
  const { cold, warm } = JSON.parse(
    node(dir, [path.join(root, "scripts/bench/rebuild.js"), through, edited]).stdout,
  );
  for (const kind of ["processor", "clock"])
    report(
      `${through} rebuild of 20,000 lines in ${packages} packages / cold build, ${kind} time`,
      warm[kind],
      cold[kind],
    );
}

const benchmarks: Record<string, () => void> = {
  hello() {
    const [dir, cache] = [newDir(), newDir()];
    let version = 0;
    const hello = (): Cost => {
      fs.writeFileSync(
        path.join(dir, "hello.go"),
        `package main\n\nimport "fmt"\n\nfunc main() {\n\tfmt.Println(${version++})\n}\n`,
      );
      return go2ts(dir, ["hello.go", "-o", "out.ts"], cache);
    };
    report(
      "a new hello.go / loading typescript",
      best(hello),
      best(() => node(root, ["-e", 'require("typescript")'])),
    );
  },
  prettier() {
    const { seconds, dir } = transpileModule(20_000);
    report(
      "20,000 lines / prettier on the output",
      seconds,
      node(dir, [path.join(root, "node_modules/prettier/bin/prettier.cjs"), "--parser=babel-ts", "out.ts"])
        .seconds,
    );
  },
  scale() {
    const [small, large] = [10_000, 100_000].map(transpileModule);
    report(
      "100,000 lines / 10,000",
      large.seconds,
      small.seconds,
      `, peak ${Math.round(large.megabytes)} MB`,
    );
  },
  watch: () => rebuild("watch", 10),
  "watch, one package": () => rebuild("watch", 1),
  plugin: () => rebuild("plugin", 10),
};

try {
  for (const [name, run] of Object.entries(benchmarks))
    if (new RegExp(process.argv[2] ?? "").test(name)) run();
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
