// Builds the runtime and the bundled packages as JavaScript. Shared code goes into chunks, so each module exists once.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import * as esbuild from "esbuild";
import { dist, ESBUILD_OPTIONS, filesUnder, outputsOf, root } from "./shared.js";

const sourceDir = path.join(root, "src");
const re2jsDir = path.dirname(createRequire(import.meta.url).resolve("re2js"));
const re2jsLicence = `/*! re2js\n\n${fs.readFileSync(path.join(re2jsDir, "../LICENSE"), "utf8")}*/\n`;
const re2jsCode =
  re2jsLicence +
  fs.readFileSync(path.join(re2jsDir, "index.js"), "utf8").replace(/^\/\/# sourceMappingURL.*/m, "");

/** The library files that the companions of shims import. */
function importedByShims() {
  return filesUnder("src/shims")
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      [...fs.readFileSync(file, "utf8").matchAll(/from "(\..*\.ts)"/g)].map(([, specifier]) =>
        path.resolve(file, "..", specifier),
      ),
    )
    .filter((file) => !file.startsWith(path.join(sourceDir, "shims")));
}

export function entryPoints() {
  const runtime = ["index.ts", "program.ts"].map((name) => path.join(sourceDir, "runtime", name));
  const packages = filesUnder("src/std")
    .filter((file) => path.basename(file) === "api.go")
    .map((file) => path.join(file, "../index.ts"));
  return [...new Set([...runtime, ...packages, ...importedByShims()])].filter((file) => fs.existsSync(file));
}

/** A file that does not build throws when it is loaded, so that work on one package does not stop the others. */
function substitutes(broken) {
  return {
    name: "substitutes",
    setup(build) {
      build.onLoad({ filter: /re2js.build.index\.js$/ }, () => ({ contents: re2jsCode }));
      if (broken.size === 0) return;
      build.onLoad({ filter: /\.ts$/ }, ({ path: file }) =>
        broken.has(file)
          ? { contents: `module.exports = {}; throw new Error(${JSON.stringify(broken.get(file))});` }
          : undefined,
      );
    },
  };
}

async function bundle(warn, broken = new Map()) {
  try {
    return await esbuild.build({
      ...ESBUILD_OPTIONS,
      entryPoints: entryPoints(),
      outbase: sourceDir,
      outdir: path.join(dist, "library"),
      chunkNames: "chunks/[hash]",
      platform: "neutral",
      splitting: true,
      plugins: [substitutes(broken)],
      logLevel: "silent",
    });
  } catch (error) {
    const known = broken.size;
    for (const { location, text } of error.errors ?? []) {
      const file = location && path.resolve(root, location.file);
      if (!file || broken.has(file)) continue;
      broken.set(file, `${location.file}:${location.line}: ${text}`);
      warn(broken.get(file));
    }
    if (broken.size === known) throw new Error(error.message, { cause: error });
    return bundle(warn, broken);
  }
}

export async function buildLibrary(warn) {
  return new Map([
    ...outputsOf(await bundle(warn)),
    // Copied beside output that uses `regexp`.
    [path.join(dist, "vendor/re2js.mjs"), re2jsCode],
    [path.join(dist, "vendor/re2js.d.mts"), fs.readFileSync(path.join(re2jsDir, "index.d.ts"), "utf8")],
  ]);
}
