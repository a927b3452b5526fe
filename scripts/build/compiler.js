// Bundles the compiler and its shells into a few files, which start much sooner than hundreds would.
import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { dist, ESBUILD_OPTIONS, outputsOf, root } from "./shared.js";

export const ENTRIES = {
  index: "src/index.ts",
  cli: "src/cli/main.ts",
  "compiler-thread": "src/compile/compiler-thread.ts",
  "program-thread": "src/run/program-thread.ts",
  "program-process": "src/run/program-process.ts",
  "node-hooks": "src/plugin/node-hooks.ts",
  register: "src/plugin/register.ts",
  vite: "src/plugin/vite.ts",
  rollup: "src/plugin/rollup.ts",
  esbuild: "src/plugin/esbuild.ts",
  webpack: "src/plugin/webpack.ts",
  rspack: "src/plugin/rspack.ts",
};

const quickTypeScript = {
  name: "quick-typescript",
  setup(build) {
    build.onResolve({ filter: /^typescript$/ }, () => ({
      path: path.join(root, "src/compile/typescript-loader.ts"),
    }));
  },
};

/** Stands in for the stages that are not written yet. */
export const missingStages = {
  name: "missing-stages",
  setup(build) {
    build.onResolve({ filter: /\/(lower-program|emit-program|check-package|parse|decode)\.ts$/ }, (args) => {
      const file = path.resolve(args.resolveDir, args.path);
      return fs.existsSync(file) ? undefined : { path: path.basename(file), namespace: "missing" };
    });
    build.onLoad({ filter: /./, namespace: "missing" }, (args) => ({
      contents: `const missing = () => { throw new Error("${args.path} is not written yet"); };
        export { missing as emitProgram, missing as checkPackage, missing as parseFile, missing as decodeSource };
        export const passNames = [], lowerProgram = () => ({ problems: [] });`,
    }));
  },
};

export async function buildCompiler() {
  const result = await esbuild.build({
    ...ESBUILD_OPTIONS,
    entryPoints: ENTRIES,
    outdir: dist,
    chunkNames: "chunks/[name]-[hash]",
    platform: "node",
    packages: "external",
    splitting: true,
    plugins: [quickTypeScript, missingStages],
    logLevel: "warning",
  });
  return outputsOf(result);
}
