import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import { distDir } from "../../src/load/installation.ts";
import { node } from "./command-line.ts";
import { scratchDir } from "./scratch.ts";

export const builtLibrary: esbuild.Plugin = {
  name: "built-library",
  setup(build) {
    build.onResolve({ filter: /^go2ts\// }, ({ path: specifier }) => {
      const base = path.join(distDir, "library", specifier.slice("go2ts/".length));
      const file = [path.join(base, "index.js"), `${base}.js`].find((candidate) => fs.existsSync(candidate))!;
      return { path: pathToFileURL(file).href, external: true };
    });
  },
};

/** Runs written TypeScript that imports the runtime from `go2ts`, as a user of esbuild would. */
export async function runWritten(entry: string) {
  const cwd = scratchDir();
  await esbuild.build({
    entryPoints: [entry],
    outfile: path.join(cwd, "main.mjs"),
    bundle: true,
    format: "esm",
    target: "es2022",
    tsconfigRaw: {},
    plugins: [builtLibrary],
  });
  return node(["main.mjs"], { cwd });
}
