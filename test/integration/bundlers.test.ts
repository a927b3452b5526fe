import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import type { Stats } from "webpack";
import { node, projectRoot } from "../support/command-line.ts";
import { edit } from "../support/shop.ts";
import { plugin, project, REPORT } from "./project.ts";

const PANIC_LINE = /rules\.go:38\b/;

function webpackLike(name: string, load) {
  return async (dir: string, entry: string, options?: object) => {
    const compiler = (await load())({
      context: dir,
      mode: "production",
      target: "node",
      devtool: "source-map",
      // Inlining would remove the stack frames that the tests look for.
      optimization: { minimize: false },
      entry: `./${entry}`,
      output: { path: path.join(dir, "dist"), filename: "bundle.cjs" },
      plugins: [(await plugin(name))(options)],
    });
    const stats = await new Promise<Stats>((resolve, reject) =>
      compiler.run((error, result) => (error ? reject(error) : resolve(result))),
    );
    await new Promise((resolve) => compiler.close(resolve));
    if (stats.hasErrors()) throw new Error(stats.toString({ all: false, errors: true }));
  };
}

/** Each writes dist/bundle.cjs with a source map, or throws. */
const bundlers = {
  async vite(dir: string, entry: string, options?: object) {
    const lib = { entry, formats: ["cjs" as const], fileName: () => "bundle.cjs" };
    const plugins = [(await plugin("vite"))(options)];
    await (
      await import("vite")
    ).build({ root: dir, configFile: false, logLevel: "silent", plugins, build: { lib, sourcemap: true } });
  },
  async rollup(dir: string, entry: string, options?: object) {
    // Rollup has no root of its own.
    process.chdir(dir);
    const bundle = await (
      await import("rollup")
    ).rollup({ input: path.join(dir, entry), plugins: [(await plugin("rollup"))(options)] });
    await bundle.write({ file: path.join(dir, "dist/bundle.cjs"), format: "cjs", sourcemap: true });
    await bundle.close();
    process.chdir(projectRoot);
  },
  async esbuild(dir: string, entry: string, options?: object) {
    const settings = {
      absWorkingDir: dir,
      entryPoints: [entry],
      outfile: "dist/bundle.cjs",
      bundle: true,
      sourcemap: true,
    };
    await (
      await import("esbuild")
    ).build({ ...settings, logLevel: "silent", plugins: [(await plugin("esbuild"))(options)] });
  },
  webpack: webpackLike("webpack", async () => (await import("webpack")).default),
  rspack: webpackLike("rspack", async () => (await import("@rspack/core")).rspack),
};

const runBundle = (cwd: string) => node(["--enable-source-maps", "dist/bundle.cjs"], { cwd });

describe.each(Object.entries(bundlers))("%s", (_name, bundle) => {
  test("gives Go's results, with each package once", async () => {
    const dir = project();
    await bundle(dir, "main.js");
    expect(await runBundle(dir)).toEqual({ status: 0, stdout: `${REPORT}\n`, stderr: "" });
  });

  test("maps a panic back to its Go line", async () => {
    const dir = project();
    await bundle(dir, "panic.js", { declarations: false });
    const { stderr } = await runBundle(dir);
    expect(stderr).toContain("nobody to pay");
    expect(stderr).toMatch(PANIC_LINE);
    expect(fs.readdirSync(path.join(dir, "rules")).filter((name) => name.endsWith(".ts"))).toEqual([]);
  });

  test("reports a Go error with its position", async () => {
    const dir = project();
    edit(path.join(dir, "internal/text/text.go"), "TrimSpace(s)", "TrimSpace(absent)");
    await expect(bundle(dir, "main.js")).rejects.toThrow(/text\.go:7:43: undefined: absent/);
  });

  test("bundles a companion, and ignores a broken package that only another entry imports", async () => {
    const dir = project({
      "native/native.go": "package native\nfunc twice(n int) int\nfunc Four() int { return twice(2) }",
      "native/native.ts": "export function twice(n: number): number { return 2 * n; }",
      "four.js": 'import { Four } from "./native/native.go";\nconsole.log(String(Four()));',
      "broken/broken.go": "package broken\nvar _ = absent",
      "other.js": 'import "./broken/broken.go";',
    });
    await bundle(dir, "four.js", { declarations: false });
    expect((await runBundle(dir)).stdout).toBe("4\n");
  });
});

test("tsc accepts a right call and refuses a wrong one", async () => {
  const header =
    'import { Validate } from "./rules/rules.go";\nimport { Price, Rounding } from "./money/money.go";\n';
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    allowArbitraryExtensions: true,
    types: [],
  };
  const cwd = project({
    "right.ts": `${header}export const name: string = Validate("a", new Price())[0];\nexport const up: boolean = Rounding().Up;`,
    "wrong.ts": `${header}Validate(1, new Price());\nRounding().Down;`,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["right.ts", "wrong.ts"] }),
  });
  await bundlers.esbuild(cwd, "main.js");
  const { stdout } = await node([path.join(projectRoot, "node_modules/typescript/bin/tsc")], { cwd });
  expect(stdout.match(/^\S+: error TS\d+/gm)).toEqual([
    "wrong.ts(3,10): error TS2345",
    "wrong.ts(4,12): error TS2339",
  ]);
  expect(fs.readFileSync(path.join(cwd, "money/money.d.go.ts"), "utf8")).toContain(
    "Percent takes n percent of the price.",
  );
});

test("node --import go2ts/register", async () => {
  const cwd = project();
  const run = (entry: string) => node(["--import", "go2ts/register", entry], { cwd });
  expect(await run("main.js")).toEqual({ status: 0, stdout: `${REPORT}\n`, stderr: "" });
  expect((await run("panic.js")).stderr).toMatch(PANIC_LINE);
});

test("Vitest", async () => {
  const cwd = project({
    "vitest.config.js":
      'import go from "go2ts/vite";\nexport default { plugins: [go()], test: { globals: true } };',
    "app.test.js": `import { report } from "./app.js";\ntest("report", async () => expect(await report()).toBe("${REPORT}"));`,
  });
  const { status, stdout, stderr } = await node(
    [path.join(projectRoot, "node_modules/vitest/vitest.mjs"), "run"],
    { cwd, env: { NO_COLOR: "1" } },
  );
  expect(stdout + stderr).toContain("Tests  1 passed");
  expect(status).toBe(0);
});
