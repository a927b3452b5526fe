import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { execute, node, projectRoot, withoutGo } from "../support/command-line.ts";
import { scratchDir } from "../support/scratch.ts";
import { receipt, shop } from "../support/shop.ts";
import { FILES, REPORT } from "./project.ts";

async function succeed(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await execute(command, args, { cwd });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

let packed: { filename: string; files: { path: string }[] };
const packDir = scratchDir();
const tarball = () => path.join(packDir, packed.filename);

beforeAll(async () => {
  [packed] = JSON.parse(await succeed(projectRoot, "npm", "pack", "--json", "--pack-destination", packDir));
});

/** A repository of the working tree, so that what is not yet committed is tested too. */
async function repository(): Promise<string> {
  const dir = scratchDir();
  const names = await succeed(
    projectRoot,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  for (const name of names
    .split("\0")
    .filter((name) => name && fs.existsSync(path.join(projectRoot, name)))) {
    fs.cpSync(path.join(projectRoot, name), path.join(dir, name));
  }
  await succeed(dir, "git", "init", "-q");
  await succeed(dir, "git", "add", "-A");
  await succeed(
    dir,
    "git",
    "-c",
    "user.name=go2ts",
    "-c",
    "user.email=go2ts@localhost",
    "commit",
    "-qm",
    "Snapshot",
  );
  return `git+${pathToFileURL(dir)}`;
}

test("the package holds only what users need, and publint is clean", async () => {
  const expected = /^(bin\/|dist\/|src\/(runtime|std|shims)\/|package\.json$|README|CHANGELOG|LICENSE)/;
  expect(packed.files.map((file) => file.path).filter((name) => !expected.test(name))).toEqual([]);
  expect(await succeed(projectRoot, "npx", "publint", "--strict", tarball())).toContain("All good");
});

test.each([
  ["the tarball", tarball],
  ["git", repository],
])("an install from %s transpiles and bundles with no Go", async (_name, source) => {
  const cwd = shop({
    ...FILES,
    "build.js": `import * as esbuild from "esbuild";
import go from "go2ts/esbuild";
await esbuild.build({ entryPoints: ["main.js"], outfile: "bundle.js", bundle: true, plugins: [go()] });`,
  });
  await succeed(cwd, "npm", "install", "--prefer-offline", await source(), "esbuild", "tsx");
  const run = async (...args: string[]) => {
    const { status, stdout, stderr } = await node(args, { cwd, env: withoutGo });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
  for (const runtime of ["copy", "package"]) {
    await run("node_modules/.bin/go2ts", "./cmd/receipt", "-o", `${runtime}/out.ts`, "--runtime", runtime);
    expect(await run("node_modules/.bin/tsx", `${runtime}/out.ts`)).toBe(receipt);
  }
  await run(
    "node_modules/.bin/tsc",
    "--strict",
    "--noEmit",
    "--allowImportingTsExtensions",
    "--module",
    "nodenext",
    "package/out.ts",
  );
  await run("build.js");
  expect(await run("bundle.js")).toBe(`${REPORT}\n`);
});
