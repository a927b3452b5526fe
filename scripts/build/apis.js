// Parses each bundled package's api.go, so that no run has to.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import * as esbuild from "esbuild";
import { digestOf, dist, ESBUILD_OPTIONS, filesUnder, root } from "./shared.js";

async function loadParser() {
  const contents = `export { parseFile } from "./src/syntax/parse.ts"; export { SourceSet } from "./src/syntax/source.ts";`;
  const { outputFiles } = await esbuild.build({
    ...ESBUILD_OPTIONS,
    stdin: { contents, resolveDir: root },
    format: "cjs",
    platform: "node",
    packages: "external",
  });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

function parse({ parseFile, SourceSet }, name, text) {
  const source = new SourceSet().add(name, text);
  const { file, problems } = parseFile(source);
  if (problems.length > 0) throw new Error(`line ${source.lineOf(problems[0].pos)}: ${problems[0].message}`);
  return { text, base: source.base, file };
}

export async function buildApis(parserDigest, warn) {
  const files = new Map();
  const packages = [];
  let parser;
  for (const source of filesUnder("src/std").filter((file) => path.basename(file) === "api.go")) {
    const importPath = path
      .relative(path.join(root, "src/std"), path.dirname(source))
      .replaceAll(path.sep, "/");
    const target = path.join(dist, "api", `${importPath}.json`);
    const text = fs.readFileSync(source, "utf8");
    const digest = digestOf([parserDigest, text]);
    let json = fs.existsSync(target) ? fs.readFileSync(target, "utf8") : "";
    if (!json.startsWith(`{"digest":"${digest}"`)) {
      parser ??= await loadParser();
      try {
        json = JSON.stringify({ digest, ...parse(parser, source, text) });
      } catch (error) {
        warn(`src/std/${importPath}/api.go: ${error.message}`);
        continue;
      }
    }
    files.set(target, json);
    packages.push(importPath);
  }
  return { files, packages };
}
