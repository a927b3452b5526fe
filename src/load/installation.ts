// Where go2ts's own files are. The same code runs from `src` in tests and from `dist` otherwise.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(): string {
  let dir = path.dirname(fileURLToPath(import.meta.url));
  while (!fs.existsSync(path.join(dir, "package.json"))) {
    if (dir === path.dirname(dir)) throw new Error("the go2ts installation has no package.json");
    dir = path.dirname(dir);
  }
  return dir;
}

const root = findRoot();

/** The TypeScript of the runtime and the bundled packages, and the shims. */
export const sourceDir = path.join(root, "src");
export const distDir = path.join(root, "dist");

/** What the build records about itself. */
export interface Manifest {
  version: string;
  /** Changes whenever the compiler or a bundled package's declarations do. */
  compilerDigest: string;
  /** Changes whenever the parser does. */
  parserDigest: string;
  bundledPackages: string[];
}

let cached: Manifest | undefined;

export function manifest(): Manifest {
  return (cached ??= JSON.parse(fs.readFileSync(path.join(distDir, "manifest.json"), "utf8")) as Manifest);
}
