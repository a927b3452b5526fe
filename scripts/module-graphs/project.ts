// A random project: published modules, main modules that use them, and edits that leave its records stale.
import fs from "node:fs";
import path from "node:path";
import type { Random } from "../fuzz/random.ts";
import { type Files, publish, writeFiles } from "./proxy.ts";

/** A package imports only later ones. Requirements go both ways. */
const MODULES = ["a", "B", "c", "c/sub", "d", "e", "f"].map((name) => `ex.test/${name}`);
const VERSIONS = ["v1.0.0", "v1.2.0", "v1.10.0-rc.1", "v1.10.0"];

export type Go = (dir: string, args: string[], env?: Record<string, string>) => void;

export interface Project {
  cwd: string;
  pattern: string;
  env: Record<string, string>;
}

const some = <T>(random: Random, choices: T[], probability: number): T[] =>
  choices.filter(() => random.chance(probability));

const goFile = (name: string, imports: string[]): string =>
  `package ${name}\n${imports.map((imported) => `import _ "${imported}"\n`).join("")}`;

function moduleFiles(random: Random, name: string, goLines: string[], others = MODULES): Files {
  const isMain = !MODULES.includes(name);
  const required = some(random, others, isMain ? 0.4 : 0.25).filter((other) => other !== name);
  const importable = required.filter((other) => MODULES.indexOf(other) > MODULES.indexOf(name));
  const requirements = required.map((other) => `require ${other} ${random.pick(VERSIONS)}\n`);
  return {
    "go.mod": `module ${name}\n${random.pick(goLines)}\n${requirements.join("")}`,
    "p.go": goFile("p", some(random, importable, 0.7)),
    "p_test.go": goFile("p", some(random, importable, 0.3)),
    "extra/p.go": goFile("p", some(random, importable, 0.5)),
    ...(name === "ex.test/c" && random.chance(0.1) ? { "sub/p.go": goFile("p", []) } : {}),
  };
}

const DEPENDENCY_GO_LINES = ["", "go 1.16", "go 1.17", "go 1.20", "go 1.20"];
const MAIN_GO_LINES = ["go 1.13", "go 1.16", "go 1.17", "go 1.22", "go 1.25", "go 1.25"];

function replacement(random: Random, root: string): string {
  const name = random.pick(MODULES);
  const from = random.chance(0.5) ? name : `${name} ${random.pick(VERSIONS)}`;
  if (random.chance(0.5)) return `replace ${from} => ${name} ${random.pick(VERSIONS)}\n`;
  const fork = `fork${random.below(1e6)}`;
  writeFiles(path.join(root, fork), moduleFiles(random, name, DEPENDENCY_GO_LINES));
  return `replace ${from} => ../${fork}\n`;
}

function directives(random: Random, root: string): string {
  const makers = [
    (): string => replacement(random, root),
    (): string => replacement(random, root),
    (): string => `exclude ${random.pick(MODULES)} ${random.pick(VERSIONS)}\n`,
    (): string => `tool ${random.pick(MODULES)}/extra\n`,
    (): string => `ignore ${random.pick(["./extra", "extra/", "./ext", "./extra/more"])}\n`,
  ];
  return some(random, makers, 0.3)
    .map((make) => make())
    .join("");
}

function spoil(random: Random, root: string, dir: string): void {
  const edit = (name: string, pattern: RegExp, change: () => string): void => {
    const file = path.join(dir, name);
    const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0) return;
    const { index, 0: found } = random.pick(matches);
    fs.writeFileSync(file, text.slice(0, index) + change() + text.slice(index + found.length));
  };
  random.oneOf(
    () => edit("go.mod", /v1\.\S+/g, () => random.pick(VERSIONS)),
    () => edit("go.mod", /^(\t|require |replace )ex.*\n/gm, () => ""),
    () => edit("go.sum", /.*\n/g, () => ""),
    () => edit("go.sum", /h1:..../g, () => "h1:AAAA"),
    () => fs.appendFileSync(path.join(dir, "go.mod"), directives(random, root)),
  );
}

export function makeProject(random: Random, root: string, go: Go): Project {
  for (const name of MODULES) {
    for (const version of VERSIONS)
      publish(path.join(root, "proxy"), name, version, moduleFiles(random, name, DEPENDENCY_GO_LINES));
  }
  const isWorkspace = random.chance(0.5);
  // A workspace often holds a module that its others require by version.
  const mains = ["ex.test/main", ...(isWorkspace ? some(random, ["ex.test/other", "ex.test/d"], 0.6) : [])];
  const dirs = mains.map((name) => path.join(root, path.basename(name)));
  mains.forEach((name, index) => {
    const files = moduleFiles(random, name, MAIN_GO_LINES);
    writeFiles(dirs[index], { ...files, "go.mod": files["go.mod"] + directives(random, root) });
    go(dirs[index], ["mod", "tidy", "-e"], { GOWORK: "off" });
    if (random.chance(0.25)) go(dirs[index], ["mod", "vendor"], { GOWORK: "off" });
  });
  if (isWorkspace) {
    const uses = dirs.map((dir) => `use ./${path.basename(dir)}\n`).join("");
    const override = random.chance(0.3) ? replacement(random, root).replace("../", "./") : "";
    writeFiles(root, { "go.work": `go 1.25\n${uses}${override}` });
    if (random.chance(0.25)) go(root, ["work", "vendor"]);
  }
  if (random.chance(0.4)) spoil(random, root, random.pick(dirs));
  // Unlike its documentation, Go's `work` also matches vendored packages.
  const work = [root, ...dirs].some((dir) => fs.existsSync(path.join(dir, "vendor"))) ? "." : "work";
  return {
    cwd: dirs[0],
    pattern: random.pick([
      ".",
      ".",
      "./...",
      "all",
      "all",
      work,
      "tool",
      random.pick(MODULES),
      "ex.test/c/...",
    ]),
    env: {
      GOWORK: random.pick(["", "", "auto", "off"]),
      GOFLAGS: random.pick(["", "", "", "-mod=readonly"]),
    },
  };
}
