// Bundles the compiler and its shells into a few files, which start much sooner than hundreds would.
import path from "node:path";
import * as esbuild from "esbuild";
import { dist, ESBUILD_OPTIONS, outputsOf, root } from "./shared.js";

export const ENTRIES = {
  index: "src/index.ts",
  cli: "src/cli/main.ts",
  "compiler-thread": "src/compile/compiler-thread.ts",
  "program-thread": "src/run/program-thread.ts",
  "program-process": "src/run/program-process.ts",
  "stand-in-process": "src/run/stand-in-process.ts",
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

/** These load several times faster as the one CommonJS file that each ships than as their many ES modules. */
const quickDependencies = {
  name: "quick-dependencies",
  setup(build) {
    const exported = {
      "ohm-js": "export const { makeRecipe, pexprs } = loaded;",
      "yargs/yargs": "export default loaded;",
    };
    build.onResolve({ filter: /^(ohm-js|yargs\/yargs)$/ }, (args) => ({
      path: args.path,
      namespace: "required",
    }));
    build.onLoad({ filter: /./, namespace: "required" }, (args) => ({
      contents: `import { createRequire } from "node:module";
        const loaded = createRequire(import.meta.url)(${JSON.stringify(args.path)});
        ${exported[args.path]}`,
    }));
  },
};

/** esbuild's helpers define each property, for the sake of getters and setters that the compiler never spreads. */
function withPlainSpread(code) {
  return code.replace(/\b__spread(Values|Props)\((?!a, b\))/g, "Object.assign(");
}

export async function buildCompiler() {
  const result = await esbuild.build({
    ...ESBUILD_OPTIONS,
    entryPoints: ENTRIES,
    outdir: dist,
    chunkNames: "chunks/[name]-[hash]",
    platform: "node",
    packages: "external",
    splitting: true,
    // V8 gives each result of `{ ...node, extra }` a hidden class of its own, which slows every walk of a tree.
    supported: { "object-rest-spread": false },
    plugins: [quickTypeScript, quickDependencies],
    logLevel: "warning",
  });
  return new Map([...outputsOf(result)].map(([file, code]) => [file, withPlainSpread(code)]));
}
