// Builds dist/. With --release, a broken library file is an error rather than a warning, and type
// declarations are written too.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { buildApis } from "./build/apis.js";
import { buildCompiler } from "./build/compiler.js";
import { buildLibrary } from "./build/library.js";
import { digestOf, dist, filesUnder, root, writeFiles } from "./build/shared.js";

const isRelease = process.argv.includes("--release");

function warn(message) {
  console.error(`${isRelease ? "error" : "warning"}: ${message}`);
  if (isRelease) process.exitCode = 1;
}

if (isRelease) fs.rmSync(dist, { recursive: true, force: true });
execFileSync(process.execPath, [path.join(root, "scripts/generate-grammar.js")], { stdio: "inherit" });

const parserDigest = digestOf(filesUnder("src/syntax").map((file) => fs.readFileSync(file)));
const [compiler, library, apis] = await Promise.all([
  buildCompiler(),
  buildLibrary(warn),
  buildApis(parserDigest, warn),
]).catch((error) => {
  // esbuild has printed its own errors.
  if (!error.errors) console.error(error);
  process.exit(1);
});
const manifest = {
  version: JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8")).version,
  compilerDigest: digestOf([...compiler.values(), ...apis.files.values()]),
  parserDigest,
  bundledPackages: apis.packages,
};
writeFiles(
  new Map([
    ...compiler,
    ...library,
    ...apis.files,
    [path.join(dist, "manifest.json"), JSON.stringify(manifest)],
  ]),
);
if (isRelease) await import("./build/declarations.js");
