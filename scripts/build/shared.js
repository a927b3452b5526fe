import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const dist = path.join(root, "dist");

export const ESBUILD_OPTIONS = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  target: "es2022",
  write: false,
};

export function digestOf(parts) {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, 32);
}

/** The absolute paths of all files under a folder of the project, sorted. */
export function filesUnder(folder) {
  const dir = path.resolve(root, folder);
  if (!fs.existsSync(dir)) return [];
  const entries = fs.readdirSync(dir, { recursive: true, withFileTypes: true });
  return entries.flatMap((entry) => (entry.isFile() ? path.join(entry.parentPath, entry.name) : [])).sort();
}

export function outputsOf({ outputFiles }) {
  return new Map(outputFiles.map((file) => [file.path, file.text]));
}

/** Makes dist/ hold these files, by absolute path, and nothing else but the type declarations. */
export function writeFiles(files) {
  for (const [file, text] of files) {
    if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
  for (const file of filesUnder(dist)) {
    if (!files.has(file) && !file.startsWith(path.join(dist, "types"))) fs.rmSync(file);
  }
}
